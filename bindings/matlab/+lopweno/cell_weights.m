function [smoothness, low, high] = cell_weights(u, varargin)
%CELL_WEIGHTS Each cell's smoothness indicators, and the scheme's weights at its edges.
%   [SMOOTHNESS, LOW, HIGH] = lopweno.cell_weights(U) returns arrays of the size of
%   the edges, with one more dimension for the (ORDER + 1) / 2 substencils, which are
%   in the order of their cells. A column of N cells gives N by 3. The indicators have
%   no epsilon, and the weights add up to 1.
%
%   The options are those of lopweno.edges, but without a mask, bounds or reduced ends.
%
%   Example:
%     [smoothness, low, high] = lopweno.cell_weights(rand(20, 1), 'scheme', 'z');
%
%   See also lopweno.weighted_edges, lopweno.edges.
if nargout < 2
    smoothness = lopweno.internal.gateway('cell_weights', u, varargin{:});
else
    [smoothness, low, high] = lopweno.internal.gateway('cell_weights', u, varargin{:});
end
end
