function q = sod(n)
% Sod's shock tube, in conserved variables.
q = [1; 0; 2.5] * (1:n <= n / 2) + [0.125; 0; 0.25] * (1:n > n / 2);
end
