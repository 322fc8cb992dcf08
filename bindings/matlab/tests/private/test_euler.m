function test_euler()
converts();
solves_sod();
steps_like_an_advance();
runs_along_each_axis();
takes_boundaries_and_gravity();
loses_nothing_on_failure();

% Roe's flux needs a safeguard at so strong a jump.
tube = lopweno.to_conserved([repmat([1; 0; 1], 1, 20), repmat([1e-4; 0; 1e-4], 1, 20)]);
[guarded, on] = lopweno.advance(tube, 0.025, 0.02, 'flux', 'roe');
[published, off] = lopweno.advance(tube, 0.025, 0.02, 'flux', 'roe', 'safeguards', false);
assert(on.safeguarded_faces > 0 && off.safeguarded_faces == 0 && ~isequal(guarded, published));
end

function converts()
w = repmat([2; 3; 4; 5], [1, 2, 3]);
q = repmat([2; 6; 8; 5 / 0.25 + 25], [1, 2, 3]);
expect_near(lopweno.to_conserved(w, 'gamma', 1.25), q, 1e-13);
expect_near(lopweno.to_primitive(single(q), 'gamma', 1.25), w, 1e-5);
assert(isa(lopweno.to_conserved(single(w)), 'single'));
end

function solves_sod()
% The exact states on the two sides of the contact.
exact = [0.42632, 0.26557; 0.92745, 0.92745; 0.30313, 0.30313];
variants = {{}, {'flux', 'llf'}, {'flux', 'hllc'}, {'form', 'fd'}, {'variables', 'component'}, ...
            {'scheme', 'js'}, {'cfl', 0.3}};
results = zeros(numel(variants), 600);
for k = 1:numel(variants)
    for start = {single(sod(200)), sod(200)}
        [q, report] = lopweno.advance(start{1}, 1 / 200, 0.2, variants{k}{:});
        w = lopweno.to_primitive(q);
        expect_near(w(:, [120, 155]), exact, 3e-3);
        assert(report.time == 0.2 && isa(q, class(start{1})));
    end
    results(k, :) = q(:);
end
assert(size(unique(results, 'rows'), 1) == numel(variants), 'an option was ignored');

vacuum = lopweno.to_conserved(kron([1, 1; -4, 4; 0.4, 0.4], ones(1, 50)));
[~, report] = lopweno.advance(vacuum, 0.01, 0.05);
assert(report.limited_faces > 0);
[~, report, ~] = lopweno.advance(vacuum, 0.01, 0.05, 'positivity', false, 'max_steps', 100);
assert(report.limited_faces == 0);
end

function steps_like_an_advance()
q = sod(50);
dt = lopweno.time_step(q, 0.02);
expect_near(dt, 0.5 * 0.02 / sqrt(1.4), 1e-16);
expect_near(lopweno.time_step(single(q), 0.02, 'cfl', 0.25), dt / 2, 1e-8);
for k = 1:4
    [q, report] = lopweno.step(q, 0.02, dt);
    dt = report.time_step;
end
[advanced, report, failure] = lopweno.advance(sod(50), 0.02, 1, 'max_steps', 4);
assert(isequal(advanced, q) && report.steps == 4 && strcmp(failure.identifier, 'lopweno:stepLimit'));
[resumed, ~, failure] = lopweno.advance(q, 0.02, [report.time, 0.2]);
assert(isempty(failure) && isequal(resumed, lopweno.advance(sod(50), 0.02, 0.2)));
end

function runs_along_each_axis()
expected = lopweno.step(sod(32), 0.1, 0.002);
for axis = 1:3
    variables = [1, 1 + axis, 5];
    order = [1, 1 + circshift(1:3, axis - 1)];
    q = zeros(5, 32, 9, 10);
    q(variables, :, :, :) = repmat(sod(32), [1, 1, 9, 10]);
    q = permute(q, order);
    spacing = circshift([0.1, 0.2, 0.3], axis - 1);
    [serial, report] = lopweno.step(q, spacing, 0.002);
    assert(isequal(size(report.wave_speeds), [1, 3]));
    for threads = [2, 2, 3]
        assert(isequal(lopweno.step(q, spacing, 0.002, 'threads', threads), serial));
    end
    serial = ipermute(serial, order);
    expect_near(serial(variables, :, 4, 7), expected, 1e-12);
end
% A last axis of one cell is lost from the size, but not from the spacing.
planar = lopweno.step([1, 0, 0; 0, 1, 0; 0, 0, 0; 0, 0, 1] * sod(32), [0.1, 1], 0.002);
expect_near(planar([1, 2, 4], :), expected, 1e-12);
end

function takes_boundaries_and_gravity()
q = sod(40);
closed = lopweno.advance(q, 1 / 40, 1, 'boundary', 'reflecting');
expect_near(sum(closed([1, 3], :), 2), sum(q([1, 3], :), 2), 1e-11);
expect_near(sum(lopweno.advance(q, 1 / 40, 1, 'boundary', 'periodic'), 2), sum(q, 2), 1e-11);

% A supersonic inflow from the top washes out what was there.
q = repmat(lopweno.to_conserved([1; 0; -3; 1]), [1, 4, 10]);
inflow = [2, 0.5, -3, 1];
sides = {'periodic', 'periodic', 'transmissive', inflow};
w = lopweno.to_primitive(lopweno.advance(q, [0.1, 0.1], 4, 'boundary', sides));
expect_near(w, repmat(inflow', [1, 4, 10]), 1e-6);

w = lopweno.to_primitive(lopweno.advance(q, [0.1, 0.1], 0.1, 'gravity', [1, -2]));
expect_near(w(2:3, 2, 2), [0.1; -3.2], 1e-12);
end

function loses_nothing_on_failure()
q = sod(32);
expect_error('stepTooLong', @() lopweno.step(q, 1 / 32, 1));
q(3, 17) = -1;
message = expect_error('notPositive', @() lopweno.step(q, 1 / 32, 1e-3));
assert(~isempty(strfind(message, 'q(:,17)')));
[kept, report, failure] = lopweno.advance(q, 1 / 32, [2, 3]);
assert(isequal(kept, q) && report.time == 2 && strcmp(failure.identifier, 'lopweno:notPositive'));
q = repmat([1; 0; 0; 2.5], [1, 6, 7]);
q(1, 4, 5) = NaN;
message = expect_error('notFinite', @() lopweno.advance(q, [1, 1], 1), 2);
assert(~isempty(strfind(message, 'q(:,4,5)')));
end
