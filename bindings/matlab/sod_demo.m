% Solves Sod's shock tube and plots it.
n = 200;
x = ((1:n) - 0.5) / n;
before = [1; 0; 1] * (x < 0.5) + [0.125; 0; 0.1] * (x >= 0.5);
q = lopweno.advance(lopweno.to_conserved(before), 1 / n, 0.2);
after = lopweno.to_primitive(q);

names = {'density', 'velocity', 'pressure'};
for m = 1:3
    subplot(3, 1, m);
    plot(x, before(m, :), '--', x, after(m, :), '.-');
    ylim([-0.1, 1.1]);
    ylabel(names{m});
end
xlabel('x');
legend('t = 0', 't = 0.2');
