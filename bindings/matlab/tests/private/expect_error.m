function message = expect_error(identifier, call, outputs)
% Checks that call, asked for some outputs (by default 1), raises lopweno:identifier.
if nargin < 3
    outputs = 1;
end
results = cell(1, outputs);
try
    [results{1:outputs}] = call(); %#ok<NASGU>
catch failure
    message = failure.message;
    assert(strcmp(failure.identifier, ['lopweno:', identifier]), '%s raised %s: %s', ...
           func2str(call), failure.identifier, message);
    return
end
error('%s raised no error', func2str(call));
end
