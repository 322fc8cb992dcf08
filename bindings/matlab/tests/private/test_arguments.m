function test_arguments()
refuses_other_arrays();
refuses_bad_options();
leaves_inputs_alone();

% Names may have any case, and messages begin with their cause.
u = rough(20, 1);
assert(isequal(lopweno.edges(u, 'Ends', 'Periodic', 'SCHEME', 'LOP_Z'), lopweno.edges(u, 'ends', 'periodic')));
assert(strncmp(expect_error('value', @() lopweno.edges(u, 'ends', 'open')), 'unknown ends', 12));
end

function calls = every_call()
% Each function, with the number of its outputs. All accept a 3 by 8 state.
calls = {@(q) lopweno.reconstruct(q, 'dim', 2), 2
         @(q) lopweno.weights(q(:)), 2
         @(q) lopweno.step(q, 1, 0.1), 2
         @(q) lopweno.advance(q, 1, 0.1), 3
         @(q) lopweno.time_step(q, 1), 1
         @(q) lopweno.to_conserved(q), 1
         @(q) lopweno.to_primitive(q), 1};
end

function refuses_other_arrays()
q = sod(8);
calls = every_call();
for k = 1:size(calls, 1)
    call = calls{k, 1};
    for outputs = 0:calls{k, 2}
        for bad = {int32(q), q > 0, sparse(q), q + 1i, single(q + 1i), 'text', {q}, struct('q', q)}
            expect_error('type', @() call(bad{1}), outputs);
        end
        for empty = {[], zeros(3, 0), single([])}
            expect_error('size', @() call(empty{1}), outputs);
        end
    end
end
% No faces, or no lines, is no error.
[low, high] = lopweno.reconstruct(zeros(8, 0));
assert(isequal(size(low), size(high), [3, 0]));
assert(isequal(size(lopweno.reconstruct(1:5)), [1, 0]));
assert(isequal(size(lopweno.reconstruct(1:5, 'edges', 0:5)), [1, 0]));
[w, non_op] = lopweno.weights(1:5);
assert(isequal(size(w), [3, 0]) && isempty(non_op));
end

function refuses_bad_options()
u = rough(9, 1);
line = {'option', {'schem', 'js'}
        'option', {'scheme'}
        'option', {'flux', 'hllc'}
        'type', {3, 4}
        'type', {'scheme', 3}
        'type', {'scheme', ['js'; 'zs']}
        'type', {'epsilon', 'small'}
        'type', {'epsilon', sparse(1)}
        'value', {'scheme', ''}
        'value', {'scheme', 'lop-js'}
        'value', {'scheme', repmat('z', 1, 1e5)}
        'value', {'scheme', 'z-plus'}
        'value', {'epsilon', NaN}
        'value', {'threshold', 0.1}
        'value', {'isa', 'neon'}
        'value', {'power', 0}
        'value', {'dim', 1.5}
        'value', {'dim', Inf}
        'value', {'edges', 10:-1:1}
        'size', {'epsilon', []}
        'size', {'dim', 2}
        'size', {'dim', 1e9}
        'size', {'edges', 1:9}};
for k = 1:size(line, 1)
    expect_error(line{k, 1}, @() lopweno.reconstruct(u, line{k, 2}{:}));
end
expect_error('size', @() lopweno.weights(rough(8, 2)));

q = sod(8);
flow = {'option', {1, 0.1, 'max_steps', 3}
        'type', {'x', 0.1}
        'size', {1, 0.1, 'boundary', cell(1, 2)}
        'size', {[], 0.1}
        'size', {1, [0.1, 0.2]}
        'size', {1, 0.1, 'gravity', 1:4}
        'size', {1, 0.1, 'boundary', [1, 0]}
        'size', {1, 0.1, 'boundary', {'periodic'}}
        'value', {0, 0.1}
        'value', {[1, 1], 0.1}
        'value', {1, -0.1}
        'value', {1, 0.1, 'gamma', 0}
        'value', {1, 0.1, 'gamma', 1}
        'value', {1, 0.1, 'gravity', [0, 1]}
        'value', {1, 0.1, 'positivity', 2}
        'value', {1, 0.1, 'threads', 5000}
        'value', {1, 0.1, 'flux', 'hllc', 'form', 'fd'}
        'value', {1, 0.1, 'boundary', 'wall'}
        'value', {1, 0.1, 'boundary', [1, 0, -1]}
        'value', {1, 0.1, 'boundary', {'periodic', 'reflecting'}}};
for k = 1:size(flow, 1)
    expect_error(flow{k, 1}, @() lopweno.step(q, flow{k, 2}{:}));
end
expect_error('size', @() lopweno.step(q', 1, 0.1));
expect_error('size', @() lopweno.step(repmat(q, [1, 1, 2]), 1, 0.1));
expect_error('value', @() lopweno.advance(q, 1, [2, 1]), 3);
end

function leaves_inputs_alone()
calls = every_call();
for k = 1:size(calls, 1)
    for precision = {@double, @single}
        q = precision{1}(sod(8));
        for outputs = 0:calls{k, 2}
            results = cell(1, outputs);
            [results{1:outputs}] = calls{k, 1}(q); %#ok<NASGU>
            % A plain copy would share its memory with q, so the state is made anew.
            assert(isequal(q, precision{1}(sod(8))));
        end
    end
end
end
