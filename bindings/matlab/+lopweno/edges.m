function [low, high] = edges(u, varargin)
%EDGES WENO values at both edges of each cell.
%   [LOW, HIGH] = lopweno.edges(U) takes cell averages without ghosts, along the
%   first dimension of U that is not 1, and returns arrays of the size of U.
%
%   lopweno.edges(U, NAME, VALUE, ...) sets 'dim', the options of
%   lopweno.reconstruct from 'scheme' on, and:
%     'ends'  what lies beyond the ends: 'extend' (default) repeats the last cell,
%             'periodic' wraps round, 'reduce' lowers the order towards them, and
%             'ghosts' returns only the cells that have a whole stencil
%     'mask'  an array of the size of U that is 0 or false in solid cells. They
%             get edges of 0, and the order falls towards them
%
%   Here 'scheme' may also be a rule of your own, with LOP if 'lop' is true. That is
%   a function that gets the indicators, with a row for each cell and a column for
%   each substencil, and returns the factors of the ideal weights in the same size.
%   It takes no mask, bounds or reduced ends.
%
%   Example:
%     [low, high] = lopweno.edges(rand(20, 30), 'ends', 'periodic');
%     cubed = @(s) 1 + (abs(s(:, 1) - s(:, 3)) ./ (s + 1e-40)) .^ 3;
%     [low, high] = lopweno.edges(rand(20, 1), 'scheme', cubed, 'lop', true);
%
%   See also lopweno.reconstruct, lopweno.upwind_flux.
if any(cellfun('isclass', varargin(2:2:end), 'function_handle'))
    [low, high] = lopweno.internal.edges_by_rule(u, varargin{:});
elseif nargout < 2
    low = lopweno.internal.gateway('edges', u, varargin{:});
else
    [low, high] = lopweno.internal.gateway('edges', u, varargin{:});
end
end
