function test_weights()
z = @(s) 1 + (abs(s(:, 1) - s(:, end)) ./ (s + 1e-40)) .^ 2;
for u = {rough(40, 1), rough(1, 40), rough(9, 12, 8)}
    for options = {{}, {'dim', 2, 'ends', 'periodic', 'order', 7}, {'ends', 'ghosts', 'order', 3, 'data', 'points'}}
        for lop = [false, true]
            names = {'z', 'lop-z'};
            [low, high] = lopweno.edges(u{1}, 'scheme', names{1 + lop}, options{1}{:});
            [own_low, own_high] = lopweno.edges(u{1}, 'Scheme', z, options{1}{:}, 'lop', lop);
            expect_near([own_low, own_high], [low, high], 1e-13);
        end
    end
end

[smoothness, low, high] = lopweno.cell_weights(single(2:2:18)', 'ends', 'ghosts');
assert(isa(low, 'single'));
expect_near([smoothness, low, high], repmat([4, 4, 4, 0.3, 0.6, 0.1, 0.1, 0.6, 0.3], 5, 1), 1e-6);
assert(isequal(size(lopweno.cell_weights(rough(1, 9), 'order', 7)), [1, 9, 4]));
[low, high] = lopweno.weighted_edges([0; 0; 0; 6; 6], [0, 5, 0], [0, 5, 0], 'ends', 'ghosts');
expect_near([low, high], [-1, 2], 1e-15);

u = rough(9, 1);
expect_error('size', @() lopweno.weighted_edges(u, ones(3, 9), ones(3, 9)));
expect_error('size', @() lopweno.edges(u, 'scheme', @(s) 1));
expect_error('value', @() lopweno.cell_weights(u, 'ends', 'reduce'));
expect_error('option', @() lopweno.edges(u, 'scheme', z, 'mask', u > 0));
expect_error('option', @() lopweno.edges(u, 'lop', true));
expect_error('type', @() lopweno.reconstruct(u, 'scheme', z));
end
