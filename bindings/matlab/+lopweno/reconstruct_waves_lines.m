function [u_minus, u_plus] = reconstruct_waves_lines(u, left, right, varargin)
%RECONSTRUCT_WAVES_LINES WENO states of any system, wave by wave, on every line of a block.
%   [U_MINUS, U_PLUS] = lopweno.reconstruct_waves_lines(U, LEFT, RIGHT) takes a system
%   U(m,i,j,k), and has the faces of lopweno.upwind_flux. The eigenvectors are
%   LEFT(row,column,i,j,k) and RIGHT at the faces, or one matrix each for all faces. The
%   left ones are rows, and the right ones columns. It has the options of
%   lopweno.reconstruct from 'scheme' on, and:
%     'axis'            1 (default), 2 or 3 for i, j or k
%     'ends'            as in lopweno.edges. With 'reduce' both results are 0 at the two
%                       faces at the ends
%     'flux', 'speeds'  the cells' fluxes, of the size of U, and each wave's speed, of the
%                       size of a result or as one column for all faces. The results are
%                       then the two split fluxes, whose sum is the numerical flux
%
%   Example:
%     right = [1, 1; -1, 1];
%     [u_minus, u_plus] = lopweno.reconstruct_waves_lines(rand(2, 8, 20), inv(right), right, 'axis', 2);
%
%   See also lopweno.reconstruct_waves, lopweno.split_flux.
if nargout < 2
    u_minus = lopweno.internal.gateway('reconstruct_waves_lines', u, left, right, varargin{:});
else
    [u_minus, u_plus] = lopweno.internal.gateway('reconstruct_waves_lines', u, left, right, varargin{:});
end
end
