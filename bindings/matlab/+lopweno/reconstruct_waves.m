function [u_minus, u_plus] = reconstruct_waves(u, left, right, varargin)
%RECONSTRUCT_WAVES WENO states of any system, wave by wave.
%   [U_MINUS, U_PLUS] = lopweno.reconstruct_waves(U, LEFT, RIGHT) takes M variables
%   in N + 5 cells as U(M, N + 5). The rows of LEFT(:, :, K) are the left
%   eigenvectors at face K, and the columns of RIGHT(:, :, K) the right ones. One
%   pair of matrices may serve all faces.
%
%   With the options 'flux', of the size of U, and 'speeds', M by N or M by 1, the
%   results are the two split fluxes, whose sum is the numerical flux. The other
%   options are those of lopweno.reconstruct from 'scheme' on.
%
%   Example:
%     u_minus = lopweno.reconstruct_waves(rand(2, 20), [1, -1; 1, 1] / 2, [1, 1; -1, 1]);
%
%   See also lopweno.reconstruct, lopweno.reconstruct_waves_lines.
if nargout < 2
    u_minus = lopweno.internal.gateway('reconstruct_waves', u, left, right, varargin{:});
else
    [u_minus, u_plus] = lopweno.internal.gateway('reconstruct_waves', u, left, right, varargin{:});
end
end
