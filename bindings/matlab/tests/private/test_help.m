function test_help()
% Runs the example in the help of each function.
files = dir(fullfile(fileparts(which('lopweno.build')), '*.m'));
assert(numel(files) > 10);
contents = evalc('help lopweno.Contents');
for file = files(~ismember({files.name}, {'build.m', 'Contents.m'}))'
    assert(~isempty(strfind(contents, [' ', file.name(1:end - 2), ' '])));
    example = regexp(fileread(fullfile(file.folder, file.name)), 'Example:(.*)%   See also', 'tokens', 'once');
    assert(~isempty(strfind(example{1}, ['lopweno.', file.name(1:end - 2), '('])));
    eval(strrep(example{1}, '%', ''));
end
end
