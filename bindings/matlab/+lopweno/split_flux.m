function flux = split_flux(up, down, varargin)
%SPLIT_FLUX The numerical flux of finite differences, from a flux that you have split.
%   FLUX = lopweno.split_flux(UP, DOWN) takes the parts UP(m,i,j,k) and DOWN that travel
%   up and down an axis, and has the faces of lopweno.upwind_flux. It has the options of
%   lopweno.reconstruct from 'scheme' on, 'ends' as in lopweno.edges, and:
%     'axis'           1 (default), 2 or 3 for i, j or k
%     'dim'            instead of 'axis', the dimension of UP along which the lines run
%     'scalar'         true for a scalar law, whose arrays UP(i,j,k) have no dimension for
%                      the variables. The lines then run as in lopweno.edges
%     'left', 'right'  the eigenvectors, as LEFT(row,column,i,j,k) at the faces or as one
%                      matrix for all. Without them each variable stands alone
%
%   Example:
%     u = rand(20, 1);
%     flux = lopweno.split_flux((u .^ 2 / 2 + u) / 2, (u .^ 2 / 2 - u) / 2, 'scalar', true);
%
%   See also lopweno.euler_split_flux.
flux = lopweno.internal.gateway('split_flux', up, down, varargin{:});
end
