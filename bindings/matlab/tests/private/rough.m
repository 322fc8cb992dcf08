function u = rough(varargin)
% Data of a given size with no smoothness, the same on every run.
u = reshape(sin(0.7 * (1:prod([varargin{:}])) .^ 2), varargin{:});
end
