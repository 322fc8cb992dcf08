# shellcheck shell=bash
# Sourced by .ci/run: installs what is missing, and puts the Python tools on the PATH.

packages=(
    binutils cmake flang-19 fonts-freefont-otf g++ gfortran git gnuplot-nox libopenmpi-dev make ninja-build
    octave octave-dev openmpi-bin pkg-config shellcheck valgrind
)
source .ci/apt.sh
install_packages "${packages[@]}"

# Outside the checkout, so that a fresh clone finds it ready.
venv=${XDG_CACHE_HOME:-$HOME/.cache}/lopweno/venv
if ! cmp -s .ci/requirements.txt "$venv/requirements.txt" || ! [[ -x $venv/bin/python3 ]]; then
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --requirement .ci/requirements.txt
    cp .ci/requirements.txt "$venv/"
fi
PATH=$venv/bin:$PATH
