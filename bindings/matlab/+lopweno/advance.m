function [q, report, failure] = advance(q, spacing, time, varargin)
%ADVANCE Solve the Euler equations up to a time.
%   [Q, REPORT] = lopweno.advance(Q, SPACING, TIME) advances Q from 0 to TIME, or
%   from TIME(1) to TIME(2), in steps that the CFL number chooses. Q, SPACING and
%   the options are those of lopweno.step. The option 'max_steps' limits the
%   steps; the call cannot be interrupted.
%
%   [Q, REPORT, FAILURE] = lopweno.advance(...) raises no error if the flow
%   fails or the limit is reached. Q is then the last good step, REPORT.time its
%   time, and FAILURE has an identifier and a message. Otherwise it is empty.
%
%   See also lopweno.step, lopweno.to_conserved, lopweno.to_primitive.
if nargout < 3
    [q, report] = lopweno.internal.gateway('advance', q, spacing, time, varargin{:});
else
    [q, report, failure] = lopweno.internal.gateway('advance', q, spacing, time, varargin{:});
end
end
