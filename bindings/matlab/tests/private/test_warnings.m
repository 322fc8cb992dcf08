function test_warnings()
q = lopweno.to_conserved(2 + rough(5, 6, 5, 4));
step = @(gravity) lopweno.step(q, [1, 1, 1], 0.01, 'gravity', gravity);
expect_warnings(1, @() step([0, -1]), step([0, -1, 0]));
expect_warnings(1, @() step(-1), step([-1, 0, 0]));
expect_warnings(0, @() step(0), step([0, 0, 0]));
state = warning('off', 'lopweno:gravity');
expect_warnings(0, @() step(-1), step([-1, 0, 0]));
warning(state);

% This advance has two pieces. It warns once, and leaves the warning on.
q = lopweno.to_conserved(ones(4, 400, 400));
advance = @(gravity) lopweno.advance(q, [1, 1], 0.4, 'gravity', gravity);
[expected, report] = advance([-1, 0]);
assert(report.steps > 3);
expect_warnings(1, @() advance(-1), expected);
state = warning('query', 'lopweno:gravity');
assert(strcmp(state.state, 'on'));

% A column is read as variables, as its size says, unless it is said to be a scalar field.
u = rough(20, 1);
printed = evalc('flux = lopweno.split_flux(u, u);');
assert(isequal(size(flux), [20, 2]) && ~isempty(strfind(printed, 'up is read as 20 variables')));
assert(isempty(strfind(printed, 'gateway:')));
assert(isempty(evalc('lopweno.split_flux(u, u, ''scalar'', false);')));
end

function expect_warnings(count, call, expected) %#ok<INUSL>
found = [];
printed = evalc('found = call();');
assert(isequal(found, expected));
assert(numel(strfind(printed, 'the rest are 0')) == count);
end
