function test_blocks()
two_blocks_with_halos_give_the_bits_of_one();
an_advance_in_pieces_is_one_run();
q = lopweno.to_conserved(2 + rough(4, 8, 6));
expect_error('size', @() lopweno.rhs(q, [1, 1], 'ghosts', 3));
expect_error('size', @() lopweno.rhs(q, [1, 1], 'wave_speeds', 9));
expect_error('value', @() lopweno.rhs(q, [1, 1], 'boundary', 'host'));
expect_error('option', @() lopweno.stage(q, [1, 1], 0.1, 2));
end

function two_blocks_with_halos_give_the_bits_of_one()
whole = lopweno.to_conserved(2 + rough(4, 20, 6));
sides = {'boundary', {'periodic', 'periodic', 'transmissive', 'transmissive'}};
cells = {mod(-3:10, 20) + 1, mod(5:22, 20) + 1};
ghosts = {'ghosts', [3, 0]};
low = {whole(:, cells{1}, :), [1, 1]};
high = {whole(:, cells{2}, :), [1, 1]};
speeds = max(lopweno.wave_speeds(low{:}, ghosts{:}), lopweno.wave_speeds(high{:}, ghosts{:}));
shared = [ghosts, {'wave_speeds', speeds}];
dt = lopweno.time_step(low{:}, shared{:});
assert(dt == lopweno.time_step(whole, [1, 1], sides{:}));
assert(isequal([lopweno.rhs(low{:}, shared{:}), lopweno.rhs(high{:}, shared{:})], ...
               lopweno.rhs(whole, [1, 1], sides{:})));
below = lopweno.fluxes(low{:}, 1, shared{:});
above = lopweno.fluxes(high{:}, 1, shared{:});
assert(isequal(below(:, end, :), above(:, 1, :)));
q = whole;
for number = 1:3
    [below, first] = lopweno.stage(q(:, cells{1}, :), [1, 1], dt, number, 'base', low{1}, shared{:});
    [above, second] = lopweno.stage(q(:, cells{2}, :), [1, 1], dt, number, 'base', high{1}, shared{:});
    q = [below(:, 4:end - 3, :), above(:, 4:end - 3, :)];
    shared{end} = max(first.wave_speeds, second.wave_speeds);
end
assert(isequal(q, lopweno.step(whole, [1, 1], dt, sides{:})));
low{1}(1, 2, 5) = -1;
assert(~isempty(strfind(expect_error('notPositive', @() lopweno.rhs(low{:}, ghosts{:})), 'q(:,2,5)')));
end

function an_advance_in_pieces_is_one_run()
% A piece of this grid has three steps.
q = lopweno.to_conserved(2 + rough(4, 400, 400));
[pieces, report, failure] = lopweno.advance(q, [1, 1], 9, 'max_steps', 4);
for k = 1:4
    [q, last] = lopweno.step(q, [1, 1], lopweno.time_step(q, [1, 1]));
end
assert(isequal(pieces, q) && strcmp(failure.identifier, 'lopweno:stepLimit'));
assert(report.steps == 4 && report.rough_faces == 4 * last.rough_faces);
end
