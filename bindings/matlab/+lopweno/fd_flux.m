function [flux, report] = fd_flux(q, varargin)
%FD_FLUX The numerical flux of finite differences for an ideal gas, from its state alone.
%   [FLUX, REPORT] = lopweno.fd_flux(Q) takes point values Q(m,i,j,k) of the conserved
%   state, not times a Jacobian, and has the faces of lopweno.upwind_flux. Each wave is
%   split with its own speed, and a uniform stream is kept on any grid. It has the options
%   of lopweno.reconstruct from 'scheme' on, and:
%     'axis'          1 (default), 2 or 3 for i, j or k
%     'ends'          'extend' (default), 'periodic' or 'ghosts', as in lopweno.edges
%     'metrics'       each cell's area vector across the axis, with a row for each momentum,
%                     or one column for all cells. By default it is a unit vector along the axis
%     'least_speeds'  floors for the speeds of u - c, u and u + c, in the units of the metrics
%     'up', 'down'    the parts of a flux that you have split yourself. The result is then that
%                     of lopweno.euler_split_flux with the metrics as normals. Nothing is
%                     limited, and 'least_speeds' is refused
%     'chosen'        a logical or a whole number for each face, as CHOSEN(i,j,k) or
%                     CHOSEN(1,i,j,k). Only the cells that chosen faces read need be valid
%     'others'        goes with 'chosen', and has the size of FLUX. A face that is not chosen
%                     gets its flux from here
%     'gamma', 'tolerance', 'positivity'
%                     as in lopweno.step, whose other options this function does not take
%
%   Example:
%     q = lopweno.to_conserved(ones(4, 20, 10));
%     [flux, report] = lopweno.fd_flux(q, 'axis', 2, 'ends', 'periodic', 'order', 7);
%
%   See also lopweno.euler_split_flux, lopweno.fluxes.
[flux, report] = lopweno.internal.gateway('fd_flux', q, varargin{:});
end
