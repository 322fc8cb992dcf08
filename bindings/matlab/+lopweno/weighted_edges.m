function [low, high] = weighted_edges(u, low_weights, high_weights, varargin)
%WEIGHTED_EDGES The values at both edges of each cell, from given weights.
%   [LOW, HIGH] = lopweno.weighted_edges(U, LOW_WEIGHTS, HIGH_WEIGHTS) takes weights
%   of the size that lopweno.cell_weights gives. They need not add up to 1.
%
%   It has the options of lopweno.cell_weights, of which 'scheme' does not count, and:
%     'lop'  whether an edge takes the weights of WENO-JS where yours are not ordered
%            as those are (false)
%
%   Example:
%     [~, low_weights, high_weights] = lopweno.cell_weights(rand(20, 1));
%     [low, high] = lopweno.weighted_edges(rand(20, 1), low_weights, high_weights);
%
%   See also lopweno.cell_weights, lopweno.edges.
[low, high] = lopweno.internal.gateway('weighted_edges', u, low_weights, high_weights, varargin{:});
end
