function test_split()
q = lopweno.to_conserved(2 + rough(4, 9, 7));
w = lopweno.to_primitive(q);
speeds = lopweno.wave_speeds(q, [1, 1]);
right = [0, 2, 0, 0; 0, 0, 4, 0; 0, 0, 0, 8; 1, 0, 0, 0];
for axis = 1:2
    f = q .* w(1 + axis, :, :);
    f(1 + axis, :, :) = f(1 + axis, :, :) + w(4, :, :);
    f(4, :, :) = f(4, :, :) + w(4, :, :) .* w(1 + axis, :, :);
    parts = {(f + speeds(axis) * q) / 2, (f - speeds(axis) * q) / 2, 'axis', axis, 'scheme', 'js'};
    method = {q, [1, 1], axis, 'form', 'fd', 'positivity', false, 'scheme', 'js'};
    normals = repmat(5 * ([1; 2] == axis), [1, 9, 7]);
    expect_near(lopweno.euler_split_flux(q, parts{:}), lopweno.fluxes(method{:}), 1e-10);
    expect_near(lopweno.euler_split_flux(q, parts{:}, 'normals', normals), lopweno.fluxes(method{:}), 1e-10);
    expected = lopweno.fluxes(method{:}, 'variables', 'component');
    expect_near(lopweno.split_flux(parts{:}), expected, 1e-10);
    for copies = {[1, 1], [1, 1, size(expected, 2), size(expected, 3)]}
        matrices = {'left', repmat(inv(right), copies{1}), 'right', repmat(right, copies{1})};
        expect_near(lopweno.split_flux(parts{:}, matrices{:}), expected, 1e-10);
    end
end
expect_error('option', @() lopweno.split_flux(q, q, 'left', right));
expect_error('size', @() lopweno.split_flux(q, q(:, 1:8, :)));
q(4, 4, 5) = 0;
assert(~isempty(strfind(expect_error('notPositive', @() lopweno.euler_split_flux(q, q, q)), 'q(:,4,5)')));

edges = 1.1 .^ (0:20);
grid = lopweno.stretched_grid(edges);
saved = struct('double', 0, 'single', single(0), 'edges', edges, 'version', 1);
for u = {rough(20, 3), single(rough(20, 3))}
    for kept = {grid, saved}
        assert(isequal(lopweno.reconstruct(u{1}, 'edges', kept{1}), lopweno.reconstruct(u{1}, 'edges', edges)));
    end
end
expect_error('size', @() lopweno.reconstruct(rough(19, 1), 'edges', grid));

% A scalar law needs no dimension for its variable, and dim counts those of the array.
u = rough(20, 30);
with_variable = reshape(u, 1, 20, 30);
expected = squeeze(lopweno.split_flux(with_variable, -with_variable .^ 2, 'axis', 2));
assert(isequal(lopweno.split_flux(u, -u .^ 2, 'scalar', true, 'dim', 2), expected));
assert(isequal(lopweno.split_flux(u(3, :)', -u(3, :)' .^ 2, 'scalar', true), expected(3, :)'));
assert(isequal(squeeze(lopweno.split_flux(with_variable, -with_variable .^ 2, 'dim', 3)), expected));
expect_error('value', @() lopweno.split_flux(with_variable, with_variable, 'dim', 1));
expect_error('option', @() lopweno.split_flux(u, u, 'scalar', true, 'left', 1, 'right', 1));
end
