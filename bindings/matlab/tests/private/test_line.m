function test_line()
agrees_with_the_textbook();
takes_every_scheme();
runs_along_any_dimension();
takes_stretched_grids();
end

function [value, w] = textbook_js(u, epsilon)
% WENO-JS at the high edge of the middle one of five cells, in a column.
candidates = [2, -7, 11, 0, 0; 0, -1, 5, 2, 0; 0, 0, 2, 5, -1] * u / 6;
slopes = [1, -4, 3, 0, 0; 0, 1, 0, -1, 0; 0, 0, 3, -4, 1] * u;
smoothness = 13 / 12 * diff(u, 2) .^ 2 + slopes .^ 2 / 4;
w = [0.1; 0.6; 0.3] ./ (smoothness + epsilon) .^ 2;
w = w / sum(w);
value = w' * candidates;
end

function agrees_with_the_textbook()
u = rough(25, 1);
js = {'scheme', 'js', 'epsilon', 1e-2};
for precision = {@double, @single}
    data = precision{1}(u);
    tolerance = 50 * eps(class(data));
    [low, high] = lopweno.reconstruct(data, js{:});
    w_low = lopweno.weights(data, js{:});
    w_high = lopweno.weights(data, js{:}, 'side', 'plus');
    assert(isa(high, class(data)) && isa(w_low, class(data)) && isequal(size(low), [20, 1]));
    for k = 1:20
        [value, w] = textbook_js(u(k:k + 4), 1e-2);
        expect_near([low(k); w_low(:, k)], [value; w], tolerance);
        [value, w] = textbook_js(u(k + 5:-1:k + 1), 1e-2);
        expect_near([high(k); w_high(:, k)], [value; w], tolerance);
    end
end
% LOP departs from its base scheme just where the flag is set.
u = rough(1, 300);
[~, non_op] = lopweno.weights(u);
departs = abs(lopweno.reconstruct(u) - lopweno.reconstruct(u, 'scheme', 'z')) > 1e-13;
assert(any(non_op) && isequal(departs, non_op));
end

function takes_every_scheme()
z_type = {'z', 'zeta5', 'zeta81', 'a', 'a-phi1', 'd', 'z-plus', 'z-plus-i', 'za', 'nip', 'ns', 'yc'};
x = (1:20) / 100;
for name = [{'linear', 'js', 'm', 'zs', 'teno5'}, z_type, strcat('lop-', z_type)]
    options = {'scheme', name{1}};
    if ~isempty(regexp(name{1}, 'z-plus$', 'once'))
        options = [options, {'lambda', 0.05}]; %#ok<AGROW>
    end
    expect_near(lopweno.reconstruct(diff(exp(x)) * 100, options{:}), exp(x(4:17)), 1e-7);
end
u = rough(1, 40);
assert(~isequal(lopweno.reconstruct(u, 'power', 1), lopweno.reconstruct(u)));
teno = {'scheme', 'teno5'};
assert(~isequal(lopweno.reconstruct(u, teno{:}, 'threshold', 0.1), lopweno.reconstruct(u, teno{:})));
expect_near(lopweno.reconstruct(u, 'isa', 'scalar'), lopweno.reconstruct(u), 1e-13);
end

function runs_along_any_dimension()
u = rough(8, 9, 7, 6);
for dim = 1:4
    order = [dim, setdiff(1:4, dim)];
    for options = {{}, {'edges', (0:size(u, dim)) .^ 1.5}}
        [low, high] = lopweno.reconstruct(u, 'dim', dim, options{1}{:});
        lines = permute(u, order);
        low = permute(low, order);
        high = permute(high, order);
        for k = 1:numel(u) / size(u, dim)
            [one_low, one_high] = lopweno.reconstruct(lines(:, k), options{1}{:});
            assert(isequal([one_low, one_high], [low(:, k), high(:, k)]));
        end
    end
end
assert(isequal(size(lopweno.reconstruct(rough(1, 1, 9))), [1, 1, 4]));
end

function takes_stretched_grids()
edges = [0, 1, 3, 7, 15, 31, 63];
averages = diff(edges .^ 3 / 3) ./ diff(edges);
[low, high] = lopweno.reconstruct(averages, 'edges', edges);
expect_near([low, high], [49, 49], 1e-11);
expect_near(lopweno.reconstruct(single(averages), 'edges', int32(edges)), 49, 1e-3);
end
