function expect_near(got, expected, tolerance)
assert(isequal(size(got), size(expected)), 'the sizes differ');
difference = abs(double(got(:)) - double(expected(:)));
assert(all(difference <= tolerance), 'off by %g, above %g', max(difference), tolerance);
end
