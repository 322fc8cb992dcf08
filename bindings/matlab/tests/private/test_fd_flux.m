function test_fd_flux()
for precision = {@double, @single; 1e-10, 1e-2}
    agrees_with_a_split_flux(precision{:});
    keeps_a_uniform_stream(precision{1});
    keeps_faces_that_are_not_chosen(precision{1});
end
takes_its_options();
refuses();
end

function agrees_with_a_split_flux(convert, tolerance)
w = 2 + rough(4, 9, 7);
q = convert(lopweno.to_conserved(w));
normal = [0.6; 0.8];
normals = repmat(normal, [1, 9, 7]);
speed = sum(normals .* w(2:3, :, :), 1);
f = speed .* q + w(4, :, :) .* [0 * speed; normals; speed];
up = (f + 9 * q) / 2;
down = (f - 9 * q) / 2;
for axis = 1:2
    expected = lopweno.euler_split_flux(q, up, down, 'axis', axis, 'normals', normals);
    [flux, report] = lopweno.fd_flux(q, 'axis', axis, 'metrics', normal, 'least_speeds', [9, 9, 9], 'positivity', false);
    assert(isa(flux, class(q)) && report.rough_faces == numel(flux) / 4);
    expect_near(flux, expected, tolerance);
    expect_near(lopweno.fd_flux(q, 'axis', axis, 'metrics', normals, 'up', up, 'down', down), expected, tolerance);
end
end

function result = slope(values, dim)
apart = @(k) circshift(values, -k, dim) - circshift(values, k, dim);
result = (45 * apart(1) - 9 * apart(2) + apart(3)) / 60;
end

function keeps_a_uniform_stream(convert)
jitter = rough(2, 12, 10) / 5;
x = jitter(1, :, :);
y = jitter(2, :, :);
q = convert(lopweno.to_conserved(repmat([1; 0.7; -0.3; 2], [1, 12, 10])));
along_i = diff(lopweno.fd_flux(q, 'ends', 'periodic', 'metrics', [1 + slope(y, 3); -slope(x, 3)]), 1, 2);
along_j = diff(lopweno.fd_flux(q, 'ends', 'periodic', 'metrics', [-slope(y, 2); 1 + slope(x, 2)], 'axis', 2), 1, 3);
assert(max(along_i(:)) > 0.1);
expect_near(along_i, -along_j, 200 * eps(class(q)));
end

function keeps_faces_that_are_not_chosen(convert)
q = convert(lopweno.to_conserved(2 + rough(4, 12, 5)));
mask = rough(13, 5) > 0 & (1:5) ~= 3;
others = rough(4, 13, 5);
expected = lopweno.fd_flux(q);
expected(:, ~mask) = others(:, ~mask);
q(1, :, 3) = NaN;
for chosen = {mask, int32(-2 * mask), 2 ^ 32 * mask, uint8(mask), reshape(mask, 1, 13, 5)}
    [flux, report] = lopweno.fd_flux(q, 'chosen', chosen{1}, 'others', others);
    assert(isequal(flux, expected) && report.rough_faces == nnz(mask));
end
for chosen = {mask(:, 1), mask(:, 1)'}
    expect_near(lopweno.fd_flux(q(:, :, 1), 'chosen', chosen{1}, 'others', others(:, :, 1)), expected(:, :, 1), 0);
end
assert(isequal(others, rough(4, 13, 5)));
end

function takes_its_options()
[flux, report] = lopweno.fd_flux(repmat([1; 0; 3], 1, 8), 'gamma', 2, 'tolerance', 0.01);
expect_near(flux, repmat([0; 3; 0], 1, 9), 1e-14);
assert(report.smooth_faces == 9);
jump = lopweno.to_conserved(kron([1, 1e-6; 0, 0; 1e3, 1e-6], ones(1, 6)));
[~, limited] = lopweno.fd_flux(jump, 'scheme', 'linear');
[~, free] = lopweno.fd_flux(jump, 'scheme', 'linear', 'positivity', false);
assert(limited.limited_faces > 0 && free.limited_faces == 0);
end

function refuses()
q = lopweno.to_conserved(2 + rough(4, 8, 6));
faces = zeros(4, 9, 6);
for option = {'flux', 'variables', 'form', 'gravity', 'cfl'; 'glf', 'component', 'fd', [0, 0], 0.5}
    assert(~isempty(strfind(expect_error('option', @() lopweno.fd_flux(q, option{:})), option{1})));
end
expect_error('option', @() lopweno.fd_flux(q, 'up', q));
expect_error('option', @() lopweno.fd_flux(q, 'chosen', true(9, 6)));
expect_error('option', @() lopweno.fd_flux(q, 'others', faces));
expect_error('size', @() lopweno.fd_flux(q, 'chosen', true(6, 9), 'others', faces));
expect_error('size', @() lopweno.fd_flux(q, 'chosen', true(9, 6), 'others', q));
expect_error('size', @() lopweno.fd_flux(q, 'metrics', q));
expect_error('size', @() lopweno.fd_flux(q, 'least_speeds', [1, 1]));
expect_error('type', @() lopweno.fd_flux(q, 'chosen', cell(9, 6), 'others', faces));
expect_error('value', @() lopweno.fd_flux(q, 'chosen', ones(9, 6) / 2, 'others', faces));
expect_error('value', @() lopweno.fd_flux(q, 'ends', 'reduce'));
expect_error('notFinite', @() lopweno.fd_flux(q, 'metrics', [1; NaN]));
expect_error('value', @() lopweno.fd_flux(q, 'least_speeds', [1, 1, 1], 'up', q, 'down', q));
q(4, 4, 5) = 0;
assert(~isempty(strfind(expect_error('notPositive', @() lopweno.fd_flux(q)), 'q(:,4,5)')));
end
