function [q, report, failure] = advance(q, spacing, time, varargin)
%ADVANCE Solve the Euler equations up to a time.
%   [Q, REPORT] = lopweno.advance(Q, SPACING, TIME) advances Q from 0 to TIME, or
%   from TIME(1) to TIME(2), in steps that the CFL number chooses. Q, SPACING and
%   the options are those of lopweno.step. The option 'max_steps' limits the
%   steps. Ctrl-C stops the call, and loses its result.
%
%   [Q, REPORT, FAILURE] = lopweno.advance(...) raises no error if the flow
%   fails or the limit is reached. Q is then the last good step, REPORT.time its
%   time, and FAILURE has an identifier and a message. Otherwise it is empty.
%
%   Example:
%     [q, report] = lopweno.advance(lopweno.to_conserved(ones(3, 50)), 0.02, 0.1);
%
%   See also lopweno.step, lopweno.to_conserved, lopweno.to_primitive.

% The run goes in pieces, which gives the same bits and lets the interpreter see Ctrl-C.
piece = max(1, floor(2^21 / max(1, numel(q))));
limit = 1e8;
for k = 1:2:numel(varargin) - 1
    if any(strcmpi(varargin{k}, {'max_steps', 'max-steps'}))
        limit = varargin{k + 1};
    end
end
first = {};
if isnumeric(limit) && isscalar(limit) && limit > piece && mod(numel(varargin), 2) == 0
    first = {'max_steps', piece};
end
[q, report, failure] = lopweno.internal.gateway('advance', q, spacing, time, varargin{:}, first{:});
while ~isempty(failure) && strcmp(failure.identifier, 'lopweno:stepLimit') && report.steps < limit
    if report.steps == piece
        % The first piece has given any warning.
        state = warning('off', 'lopweno:gravity');
        restore = onCleanup(@() warning(state)); %#ok<NASGU>
    end
    before = report;
    [q, report, failure] = lopweno.internal.gateway('advance', q, spacing, [before.time, double(time(end))], ...
                                                    varargin{:}, 'max_steps', min(piece, limit - before.steps));
    for count = {'steps', 'retries', 'limited_faces', 'safeguarded_faces', 'smooth_faces', 'rough_faces'}
        report.(count{1}) = report.(count{1}) + before.(count{1});
    end
end
if nargout < 3 && ~isempty(failure)
    error(failure.identifier, '%s', failure.message);
end
end
