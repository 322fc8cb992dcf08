function build(prefix)
%BUILD Compile the MEX file behind the lopweno package.
%   lopweno.build() builds the package in an installed tree, where it lies in
%   share/lopweno/matlab. lopweno.build(PREFIX) builds a copy that lies elsewhere
%   against the tree in PREFIX. The MEX file holds the library, or on Windows
%   has a copy of the DLL beside it, so it needs nothing from the tree afterwards.
package = fileparts(mfilename('fullpath'));
root = fileparts(package);
if nargin < 1
    prefix = fileparts(fileparts(fileparts(root)));
end
prefix = char(prefix);
is_octave = exist('OCTAVE_VERSION', 'builtin') ~= 0;
pattern = 'liblopweno.a';
linked = pattern;
libraries = {'-lpthread', '-ldl'};
if ispc()
    pattern = '*lopweno.dll.*';
    libraries = {};
    if ~is_octave
        linked = 'lopweno.lib';
    end
end
archive = [dir(fullfile(prefix, 'lib*', pattern)); dir(fullfile(prefix, 'lib', '*', pattern))];
if isempty(archive)
    error('lopweno:build', ['%s is not an installed lopweno. Install it with CMake, ', ...
                            'then call lopweno.build(PREFIX).'], prefix);
end

% Octave's mex cannot take a path with a space, so it is given copies in a temporary folder.
work = tempname();
mkdir(work);
cleanup = onCleanup(@() remove_folder(work));
copyfile(fullfile(root, 'src', '*'), work);
copyfile(fullfile(prefix, 'include', 'lopweno.h'), work);
copyfile(fullfile(archive(1).folder, archive(1).name), fullfile(work, linked));

sources = dir(fullfile(work, '*.c'));
inputs = [fullfile(work, [{sources.name}, {linked}]), {['-I', work]}, libraries];
output = fullfile(work, ['gateway.', mexext()]);
if ~is_octave
    compiler = feval('mex.getCompilerConfigurations', 'C', 'Selected');
    if isempty(compiler) || ~strcmp(compiler(1).Manufacturer, 'Microsoft')
        inputs = [{'CFLAGS=$CFLAGS -std=c99'}, inputs];
    end
    mex('-output', output, inputs{:});
elseif mex('-o', output, inputs{:}) ~= 0
    error('lopweno:build', 'The compiler failed.');
end
movefile(output, fullfile(package, '+internal'));
if ispc()
    copyfile(fullfile(prefix, 'bin', 'lopweno.dll'), fullfile(package, '+internal'));
end
rehash();
end

function remove_folder(work)
delete(fullfile(work, '*'));
rmdir(work);
end
