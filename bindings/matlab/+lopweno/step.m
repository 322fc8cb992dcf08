function [q, report] = step(q, spacing, dt, varargin)
%STEP One third-order Runge-Kutta step of the Euler equations.
%   [Q, REPORT] = lopweno.step(Q, SPACING, DT) steps Q(m,i), Q(m,i,j) or
%   Q(m,i,j,k), double or single. The variables m are
%   density, 1 to 3 momenta and total energy. SPACING has the width of a cell
%   along each axis. REPORT.time_step is the stable DT for the next call, and
%   REPORT.limited_faces counts the work of the positivity limiter.
%
%   lopweno.step(Q, SPACING, DT, NAME, VALUE, ...) sets the options of
%   lopweno.reconstruct from 'scheme' on, and these:
%     'boundary'    'transmissive' (default), 'reflecting', 'periodic',
%                   'hydrostatic' or a fixed state [density, velocities, pressure];
%                   or a cell array of those for the sides x low, x high, y low, ...
%                   It is 'host' where you fill three layers of ghosts, which is the
%                   default on an axis that has ghosts
%     'ghosts'      the layers of ghost cells at both ends of all axes, or of each (0).
%                   They stay as they are during a step
%     'gamma'       the ratio of specific heats (1.4)
%     'variables'   'characteristic' (default), 'component' or 'primitive'
%     'flux'        'glf' (default), 'llf', 'hllc', 'hllc-lm' or 'roe'
%     'form'        'fv' for cell averages (default) or 'fd' for point values
%     'positivity'  whether to keep density and pressure positive (true)
%     'safeguards'  true (default), or false for the published methods as they are
%     'gravity'     the acceleration, with a component for each axis. Missing
%                   ones are 0, with the warning lopweno:gravity
%     'cfl'         the CFL number of the time steps that lopweno chooses (0.5)
%     'tolerance'   faces that are smoother than this take the linear scheme (0)
%     'threads'     how many share the work (1); the result is the same
%
%   Example:
%     q = lopweno.step(lopweno.to_conserved(ones(3, 50)), 0.02, 1e-3, 'boundary', 'periodic');
%
%   See also lopweno.advance, lopweno.time_step, lopweno.to_conserved.
[q, report] = lopweno.internal.gateway('step', q, spacing, dt, varargin{:});
end
