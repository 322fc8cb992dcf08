function [flux, report] = fluxes(q, spacing, axis, varargin)
%FLUXES The numerical fluxes of the Euler equations across one axis.
%   FLUX = lopweno.fluxes(Q, SPACING, AXIS) takes the state and the options of
%   lopweno.step. FLUX has one more face than Q has cells along AXIS, which is 1,
%   2 or 3. Two more options are:
%     'dt'     the time step for which the limiter keeps the flow positive. By
%              default it guards only the face states
%     'areas'  on a body-fitted grid, each face's normal times its area, with a row
%              for each dimension. FLUX is then that through the whole face, and
%              only the length of SPACING matters
%
%   See also lopweno.step.
[flux, report] = lopweno.internal.gateway('fluxes', q, spacing, axis, varargin{:});
end
