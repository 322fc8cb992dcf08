function [u_minus, u_plus] = reconstruct(u, varargin)
%RECONSTRUCT WENO states on both sides of each face.
%   [U_MINUS, U_PLUS] = lopweno.reconstruct(U) takes cell averages, double or
%   single, along the first dimension of U that is not 1. A line of N + 5 cells
%   has N faces. Face K lies between cells K + 2 and K + 3; U_MINUS(K) is the
%   state on its low side and U_PLUS(K) the state on its high side.
%
%   lopweno.reconstruct(U, NAME, VALUE, ...) sets options:
%     'dim'        the dimension along which the lines run
%     'edges'      the N + 6 cell edges of a grid of unequal widths, or its
%                  lopweno.stretched_grid
%     'scheme'     'lop-z' (default), 'linear', 'js', 'm', 'zs', 'teno5', or one
%                  of these, with or without 'lop-' before it: 'z', 'zeta5',
%                  'zeta81', 'a', 'a-phi1', 'd', 'z-plus', 'z-plus-i', 'za',
%                  'nip', 'ns', 'yc', 'z-db'
%     'order'      5 (default), or 3 or 7 for 'linear', 'js', 'm', and 'z' or 'z-db'
%                  with or without LOP; a line of N faces then has N + ORDER cells
%     'data'       'averages' (default), or 'points' to interpolate point values
%     'weights'    has no effect
%     'bounds'     [LOWER, UPPER], within which the states are kept; either may be infinite
%     'relative_epsilon'  adds this times the stencil's greatest square to epsilon
%     'epsilon'    an absolute epsilon; by default it vanishes relative to U
%     'power'      the exponent p, 2 (default) or 1
%     'threshold'  the cut-off of 'teno5'
%     'lambda'     needed by 'z-plus', usually dx^(2/3)
%     'isa'        'scalar', 'portable', 'avx2' or 'avx512', to force one
%
%   Example:
%     [u_minus, u_plus] = lopweno.reconstruct(rand(20, 30), 'dim', 2, 'scheme', 'js');
%
%   See also lopweno.edges, lopweno.weights, lopweno.step.
if nargout < 2
    u_minus = lopweno.internal.gateway('reconstruct', u, varargin{:});
else
    [u_minus, u_plus] = lopweno.internal.gateway('reconstruct', u, varargin{:});
end
end
