function test_waves_lines()
right = [1, 2; -1, 1] + rough(2, 2, 3, 13) / 5;
left = right;
for k = 1:39
    left(:, :, k) = inv(right(:, :, k));
end
speeds = 2 + rough(2, 3, 13);
cells = mod(-3:14, 12) + 1;
for precision = {@double, @single; 1e-12, 1e-4}
    [convert, tolerance] = precision{:};
    u = convert(rough(2, 3, 12));
    options = {'axis', 2, 'ends', 'periodic'};
    [minus, plus] = lopweno.reconstruct_waves_lines(u, left, right, options{:});
    [up, down] = lopweno.reconstruct_waves_lines(u, left, right, options{:}, 'flux', u .^ 2, 'speeds', speeds);
    assert(isa(minus, class(u)));
    for i = 1:3
        on_line = {squeeze(u(:, i, cells)), squeeze(left(:, :, i, :)), squeeze(right(:, :, i, :))};
        [low, high] = lopweno.reconstruct_waves(on_line{:});
        expect_near(squeeze([minus(:, i, :); plus(:, i, :)]), [low; high], tolerance);
        [low, high] = lopweno.reconstruct_waves(on_line{:}, 'flux', on_line{1} .^ 2, 'speeds', squeeze(speeds(:, i, :)));
        expect_near(squeeze([up(:, i, :); down(:, i, :)]), [low; high], tolerance);
    end
    turned = {permute(u, [1, 3, 2]), permute(left, [1, 2, 4, 3]), permute(right, [1, 2, 4, 3])};
    expect_near(lopweno.reconstruct_waves_lines(turned{:}, 'ends', 'periodic'), permute(minus, [1, 3, 2]), tolerance);
end

% One matrix and one column of speeds serve all faces.
u = rough(2, 9, 3);
swap = [0, 1; 1, 0];
minus = lopweno.reconstruct_waves_lines(u, swap, swap, 'ends', 'ghosts', 'flux', 0 * u, 'speeds', [2; 4]);
expect_near(minus, [2; 1] .* lopweno.reconstruct(u, 'dim', 2), 1e-12);

expect_error('option', @() lopweno.reconstruct_waves_lines(u, swap, swap, 'flux', u));
expect_error('option', @() lopweno.reconstruct_waves_lines(u, swap, swap, 'dim', 2, 'axis', 1));
expect_error('size', @() lopweno.reconstruct_waves_lines(u, swap, ones(2, 2, 10, 3)));
expect_error('size', @() lopweno.reconstruct_waves_lines(u, ones(2, 2, 10), ones(2, 2, 10)));
expect_error('size', @() lopweno.reconstruct_waves_lines(u, swap, swap, 'flux', u, 'speeds', u));
expect_error('type', @() lopweno.reconstruct_waves_lines(int8(u), swap, swap));
end
