% Sod's shock tube at t = 0.2, with the default scheme beside WENO-JS.
n = 200;
x = ((1:n) - 0.5) / n;
start = lopweno.to_conserved([1; 0; 1] * (x < 0.5) + [0.125; 0; 0.1] * (x >= 0.5));
lop_z = lopweno.to_primitive(lopweno.advance(start, 1 / n, 0.2));
js = lopweno.to_primitive(lopweno.advance(start, 1 / n, 0.2, 'scheme', 'js'));

names = {'density', 'velocity', 'pressure'};
for m = 1:3
    subplot(3, 1, m);
    plot(x, lop_z(m, :), '.-', x, js(m, :), '-');
    ylabel(names{m});
end
xlabel('x');
legend('lop-z', 'js');
