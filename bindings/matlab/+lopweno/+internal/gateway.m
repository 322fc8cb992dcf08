function varargout = gateway(varargin) %#ok<STOUT>
% The MEX file of this name takes precedence once it is built.
error('lopweno:build', 'The MEX file has not been built: call lopweno.build.');
end
