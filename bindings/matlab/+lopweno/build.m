function build(prefix)
%BUILD Compile the MEX file behind the lopweno package.
%   lopweno.build() builds the package in an installed tree, where it lies in
%   share/lopweno/matlab. lopweno.build(PREFIX) builds a copy that lies elsewhere
%   against the tree in PREFIX. The MEX file holds the library, so it needs
%   nothing from the tree afterwards.
package = fileparts(mfilename('fullpath'));
root = fileparts(package);
if nargin < 1
    prefix = fileparts(fileparts(fileparts(root)));
end
prefix = char(prefix);
archive = [dir(fullfile(prefix, 'lib*', 'liblopweno.a')); ...
           dir(fullfile(prefix, 'lib', '*', 'liblopweno.a'))];
if isempty(archive)
    error('lopweno:build', ['%s is not an installed lopweno. Install it with CMake, ', ...
                            'then call lopweno.build(PREFIX).'], prefix);
end

sources = dir(fullfile(root, 'src', '*.c'));
inputs = [fullfile(root, 'src', {sources.name}), ...
          {fullfile(archive(1).folder, archive(1).name), ['-I', fullfile(prefix, 'include')], ...
           '-lpthread', '-ldl'}];
output = fullfile(package, '+internal', ['gateway.', mexext()]);
if exist('OCTAVE_VERSION', 'builtin')
    if mex('-o', output, inputs{:}) ~= 0
        error('lopweno:build', 'The compiler failed.');
    end
else
    mex('-output', output, 'CFLAGS=$CFLAGS -std=c99', inputs{:});
end
rehash();
end
