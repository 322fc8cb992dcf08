# shellcheck shell=bash
# Sourced by .ci/run: installs what is missing, and puts Julia and the Python tools on the PATH.

packages=(
    binutils clang-19 cmake flang-19 fonts-freefont-otf g++ gfortran git gnuplot-nox libopenmpi-dev make
    ninja-build octave octave-dev openmpi-bin pkg-config shellcheck valgrind
)
source .ci/apt.sh
install_packages "${packages[@]}"

# Outside the checkout, so that a fresh clone finds it ready.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/lopweno
venv=$cache/venv
if ! cmp -s .ci/requirements.txt "$venv/requirements.txt" || ! [[ -x $venv/bin/python3 ]]; then
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --requirement .ci/requirements.txt
    cp .ci/requirements.txt "$venv/"
fi

# Installs a version of a program that Debian lacks, into $cache/NAME-VERSION.
install_from_conda_forge() {
    [[ -x $cache/$1-$2/bin/$3 ]] && return
    command -v micromamba >/dev/null || { echo "Install micromamba, which fetches $1 $2." >&2 && return 1; }
    micromamba create --yes --quiet --prefix "$cache/$1-$2" --override-channels --channel conda-forge "$1=$2"
}

# The oldest Julia that the package accepts, and a current one.
mkdir -p "$cache/bin"
for version in 1.6 1.12; do
    install_from_conda_forge julia "$version" julia
    ln -sf "$cache/julia-$version/bin/julia" "$cache/bin/julia-$version"
done
ln -sf julia-1.12 "$cache/bin/julia"
PATH=$venv/bin:$cache/bin:$PATH

version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
install_from_conda_forge rust "$version" cargo
export oldest_rust=$cache/rust-$version/bin

# Unoptimised, since it runs for seconds. cargo-semver-checks would do its job too, but compiles for nine minutes.
version=0.50.1
if ! [[ -x $cache/public-api-$version/bin/cargo-public-api ]]; then
    CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root "$cache/public-api-$version" \
        "cargo-public-api@$version"
fi
PATH=$cache/public-api-$version/bin:$PATH
