function flux = euler_split_flux(q, up, down, varargin)
%EULER_SPLIT_FLUX A split flux in the waves of an ideal gas.
%   FLUX = lopweno.euler_split_flux(Q, UP, DOWN) is lopweno.split_flux with the eigenvectors
%   of the Roe average of the conserved states Q(m,i,j,k). In their place it takes:
%     'normals'  a vector at each cell with a row for each momentum, such as the metrics
%                of a curvilinear grid. By default it lies along the axis
%     'gamma'    the ratio of specific heats (1.4)
%
%   Example:
%     q = lopweno.to_conserved(ones(3, 20));
%     flux = lopweno.euler_split_flux(q, 2 * q, -q, 'order', 7);
%
%   See also lopweno.split_flux, lopweno.fd_flux.
flux = lopweno.internal.gateway('euler_split_flux', q, up, down, varargin{:});
end
