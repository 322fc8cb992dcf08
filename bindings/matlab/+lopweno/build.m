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

% Octave's mex cannot take a path with a space, so it is given copies in a temporary folder.
work = tempname();
mkdir(work);
cleanup = onCleanup(@() remove_folder(work));
copyfile(fullfile(root, 'src', '*'), work);
copyfile(fullfile(prefix, 'include', 'lopweno.h'), work);
copyfile(fullfile(archive(1).folder, archive(1).name), work);

sources = dir(fullfile(work, '*.c'));
inputs = [fullfile(work, [{sources.name}, {'liblopweno.a'}]), {['-I', work], '-lpthread', '-ldl'}];
output = fullfile(work, ['gateway.', mexext()]);
if ~exist('OCTAVE_VERSION', 'builtin')
    mex('-output', output, 'CFLAGS=$CFLAGS -std=c99', inputs{:});
elseif mex('-o', output, inputs{:}) ~= 0
    error('lopweno:build', 'The compiler failed.');
end
movefile(output, fullfile(package, '+internal'));
rehash();
end

function remove_folder(work)
delete(fullfile(work, '*'));
rmdir(work);
end
