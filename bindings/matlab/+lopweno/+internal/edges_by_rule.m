function [low, high] = edges_by_rule(u, varargin)
% lopweno.edges with a function as the scheme.
[rule, rest] = taken('scheme', varargin, []);
[lop, rest] = taken('lop', rest, false);
smoothness = lopweno.internal.gateway('cell_weights', u, rest{:});
% On constant data the weights are the ideal ones. Those of the low edge are their mirror image.
[~, ~, ideal] = lopweno.internal.gateway('cell_weights', 0, rest{:}, 'dim', 1, 'ends', 'extend');
indicators = reshape(smoothness, [], numel(ideal));
factors = rule(indicators);
if ~isequal(size(factors), size(indicators))
    error('lopweno:size', 'the scheme must return an array of the size of its argument');
end
low_weights = reshape(factors .* fliplr(ideal), size(smoothness));
high_weights = reshape(factors .* ideal, size(smoothness));
[low, high] = lopweno.internal.gateway('weighted_edges', u, low_weights, high_weights, 'lop', lop, rest{:});
end

function [value, rest] = taken(name, rest, value)
% The last value of an option, and the other options.
places = 2 * find(cellfun(@(given) strcmpi(given, name), rest(1:2:end - 1)));
if ~isempty(places)
    value = rest{places(end)};
    rest([places - 1, places]) = [];
end
end
