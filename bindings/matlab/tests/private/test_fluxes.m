function test_fluxes()
stream = lopweno.to_conserved(repmat([2; 3; -1; 5], [1, 6, 4]));
for name = {'glf', 'llf', 'hllc', 'hllc-lm', 'roe'}
    [flux, report] = lopweno.fluxes(stream, [1, 1], 2, 'flux', name{1}, 'variables', 'primitive', ...
                                    'tolerance', 1e-3, 'boundary', 'hydrostatic');
    expect_near(flux, repmat([-2; -6; 7; -27.5], [1, 6, 5]), 1e-13);
    assert(report.smooth_faces == 30 && report.rough_faces == 0);
end
flux = lopweno.fluxes(single(stream), [1, 1], 1, 'areas', repmat([3; 4], [1, 7, 4]), 'dt', 0.1);
expect_near(flux, repmat([10; 45; 10; 137.5], [1, 7, 4]), 1e-4);
expect_error('size', @() lopweno.fluxes(stream, [1, 1], 1, 'areas', ones(2, 6, 4)));
expect_error('value', @() lopweno.fluxes(stream, [1, 1], 1, 'areas', nan(2, 7, 4)));
expect_error('value', @() lopweno.fluxes(stream, [1, 1], 3));
end
