//! Every example builds and runs against the installed tree, by CMake and by pkg-config, shared and
//! static. An example checks its own result, and says so with its exit status.

use crate::site::Site;
use crate::support::MPI_SETTINGS;

const TOOLS: [&str; 5] = ["gfortran", "pkg-config", "mpicc", "mpifort", "mpiexec"];

/// The shell command that sets up the examples' ranks and threads.
fn settings() -> String {
    let mpi: Vec<_> = MPI_SETTINGS.iter().map(|(name, value)| format!("{name}={value}")).collect();
    format!("export {} OMP_NUM_THREADS=2 OMP_WAIT_POLICY=passive", mpi.join(" "))
}

/// A site with a copy of the installed examples, and their file names.
fn site_with(folder: &str, how: &str) -> Option<(Site, Vec<String>)> {
    let site = Site::installed(&format!("{folder}-{how}"), &TOOLS)?;
    site.shell(&format!("cp -R prefix/share/doc/lopweno/{folder} source"));
    let listing = site.shell("ls source");
    let is_source = |name: &&str| [".c", ".f", ".f90"].iter().any(|end| name.ends_with(end));
    let sources: Vec<_> = listing.lines().filter(is_source).map(String::from).collect();
    assert!(sources.len() >= 5, "{listing}");
    Some((site, sources))
}

fn stem(source: &str) -> &str {
    source.split_once('.').unwrap().0
}

fn by_cmake(folder: &str) {
    let settings = settings();
    let Some((site, sources)) = site_with(folder, "cmake") else { return };
    for is_static in [false, true] {
        let said = site.shell(&format!(
            "{settings}
            cmake -S source -B build -DCMAKE_PREFIX_PATH=/opt/lopweno -DLOPWENO_STATIC={is_static}
            cmake --build build
            cd build; ctest --output-on-failure"
        ));
        assert!(said.contains(&format!(" 0 tests failed out of {}\n", sources.len())), "{said}");
        for source in &sources {
            site.assert_linked(&format!("build/{}", stem(source)), is_static);
        }
    }
}

/// `compilers` are the plain one and MPI's.
fn by_pkg_config(folder: &str, compilers: [&str; 2]) {
    let settings = settings();
    let Some((site, sources)) = site_with(folder, "pkg-config") else { return };
    let start = format!("{settings} PKG_CONFIG_PATH=/opt/lopweno/lib/pkgconfig");
    let module = if compilers[0] == "gfortran" {
        site.shell(&format!(
            "{start}; gfortran -c $(pkg-config --variable=fortran_source lopweno)"
        ));
        "lopweno.o"
    } else {
        ""
    };
    for source in &sources {
        let (name, is_mpi) = (stem(source), stem(source) == "mpi");
        let compiler = compilers[usize::from(is_mpi)];
        let flags = if name == "openmp" { "-fopenmp" } else { "" };
        let launcher = if is_mpi { "mpiexec -n 2" } else { "" };
        site.shell(&format!(
            "{start}; {compiler} {flags} $(pkg-config --cflags lopweno) -c source/{source}"
        ));
        for (package, is_static) in [("lopweno", false), ("lopweno-static", true)] {
            site.shell(&format!(
                "{start}
                {compiler} {flags} {name}.o {module} $(pkg-config --libs {package}) -lm \
                    -Wl,-rpath,$(pkg-config --variable=libdir {package}) -o {name}
                {launcher} ./{name}"
            ));
            site.assert_linked(name, is_static);
        }
    }
}

#[test]
fn c_by_cmake() {
    by_cmake("c_examples");
}

#[test]
fn fortran_by_cmake() {
    by_cmake("fortran_examples");
}

#[test]
fn c_by_pkg_config() {
    by_pkg_config("c_examples", ["cc", "mpicc"]);
}

#[test]
fn fortran_by_pkg_config() {
    by_pkg_config("fortran_examples", ["gfortran", "mpifort"]);
}
