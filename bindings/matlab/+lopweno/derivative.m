function [backward, forward] = derivative(u, spacing, varargin)
%DERIVATIVE The one-sided derivatives of Hamilton-Jacobi WENO.
%   [BACKWARD, FORWARD] = lopweno.derivative(U, SPACING) takes point values and
%   returns arrays of the size of U. The options are those of lopweno.edges, but
%   for 'mask'. Here 'extend' repeats the last slope. To match a level-set code, set
%   'relative_epsilon' to its 1e-6, or to 1e-6 / 12 if its smoothness indicator has
%   the coefficients 13 and 3.
%
%   Example:
%     [backward, forward] = lopweno.derivative(abs(-1:0.1:1), 0.1);
%
%   See also lopweno.edges.
if nargout < 2
    backward = lopweno.internal.gateway('derivative', u, spacing, varargin{:});
else
    [backward, forward] = lopweno.internal.gateway('derivative', u, spacing, varargin{:});
end
end
