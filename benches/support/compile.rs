//! Compiles a C baseline while the benchmark runs, so that the library's build needs no C compiler.

use std::ffi::{CStr, CString, c_int, c_void};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Mutex};

use lopweno::Isa;

use super::Result;

/// How a baseline is compiled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flags {
    /// `-O2`.
    Plain,
    /// `-O3 -march=native -ffast-math`, on the widest vectors.
    Best,
    /// The same, with nothing wider or newer than AVX2 and FMA.
    Avx2,
}

impl Flags {
    /// What is added to `-O2`, for C and Fortran alike.
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Plain => &[],
            Self::Best if cfg!(target_arch = "x86_64") => {
                &["-O3", "-ffast-math", "-march=native", "-mprefer-vector-width=512"]
            }
            Self::Best => &["-O3", "-ffast-math", "-mcpu=native"],
            Self::Avx2 => &["-O3", "-ffast-math", "-mavx2", "-mfma", "-mtune=native"],
        }
    }
}

/// The compiler that `CC` names. Without it, GCC and clang as far as they are installed.
pub static COMPILERS: LazyLock<Vec<String>> = LazyLock::new(|| {
    if let Ok(name) = std::env::var("CC") {
        return vec![name];
    }
    let is_installed = |name: &&str| Command::new(name).arg("--version").output().is_ok();
    let clang = ["clang-19", "clang"].into_iter().find(is_installed);
    let gcc = Some("gcc").filter(is_installed);
    let names = if clang.or(gcc).is_some() { [gcc, clang] } else { [Some("cc"), None] };
    names.into_iter().flatten().map(String::from).collect()
});

/// A file of `benches/c`, and how to compile it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Build {
    pub source: &'static str,
    pub flags: Flags,
    /// A macro of `weno.h` to define.
    pub define: Option<&'static str>,
    /// One of `COMPILERS`, or the system's default.
    compiler: Option<&'static str>,
}

/// The standard output of a command that must succeed.
pub fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

impl Build {
    pub const fn new(source: &'static str, define: Option<&'static str>) -> Self {
        Self { source, flags: Flags::Plain, define, compiler: None }
    }

    pub const fn with(self, flags: Flags) -> Self {
        Self { flags, ..self }
    }

    /// A build by each compiler, with the best flags for vectors no wider than the library's.
    pub fn best(self) -> Result<Vec<Self>> {
        let is_held_back = Isa::active()? == Isa::Avx2 && Isa::Avx512.is_supported();
        let flags = if is_held_back { Flags::Avx2 } else { Flags::Best };
        Ok(COMPILERS.iter().map(|name| Self { flags, compiler: Some(name), ..self }).collect())
    }

    /// The address of a function. The file is compiled once in a run, and stays loaded.
    pub fn function(self, name: &CStr) -> Result<*mut c_void> {
        static LOADED: Mutex<Vec<(Build, usize)>> = Mutex::new(Vec::new());
        let mut loaded = LOADED.lock()?;
        let library = match loaded.iter().find(|(build, _)| *build == self) {
            Some(&(_, library)) => library as *mut c_void,
            None => {
                self.load(loaded.len()).inspect(|&library| loaded.push((self, library as usize)))?
            }
        };
        // SAFETY: the handle came from `dlopen` and is never closed.
        found(unsafe { libc::dlsym(library, name.as_ptr()) })
    }

    fn load(self, number: usize) -> Result<*mut c_void> {
        // A path that is already loaded would give the old code again.
        let name = format!("baseline-{}-{number}", std::process::id());
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::create_dir_all(&directory)?;
        let library = self.compile(&directory).and_then(|path| open(path, libc::RTLD_LOCAL));
        std::fs::remove_dir_all(&directory)?;
        library
    }

    fn compile(self, directory: &Path) -> Result<PathBuf> {
        let host = output_of(Command::new("rustc").args(["--print", "host-tuple"]))?;
        let mut build = cc::Build::new();
        build.host(host.trim()).target(host.trim()).out_dir(directory).cargo_metadata(false);
        build.file(Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/c").join(self.source));
        build.opt_level(2).debug(false).pic(true).flag("-fopenmp-simd");
        // The crate reads `CC` by itself, with any wrapper or flags in it.
        if let (Some(compiler), None) = (self.compiler, std::env::var_os("CC")) {
            build.compiler(compiler);
        }
        // Taken before -ffast-math is added: linking with it would turn on flush-to-zero for the
        // whole process.
        let mut linker = build.try_get_compiler()?.to_command();

        if let Some(name) = self.define {
            build.define(name, None);
        }
        build.flags(self.flags.words());
        let (objects, library) =
            (build.try_compile_intermediates()?, directory.join("baseline.so"));
        output_of(linker.arg("-shared").args(objects).arg("-lm").arg("-o").arg(&library))?;
        Ok(library)
    }
}

fn open(path: PathBuf, scope: c_int) -> Result<*mut c_void> {
    let path = CString::new(path.into_os_string().into_encoded_bytes())?;
    // SAFETY: neither the baselines nor the library run code as they are loaded.
    found(unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW | scope) })
}

/// A procedure of `benches/fortran/line.f90`, if there is a gfortran.
pub fn fortran_procedure(name: &CStr) -> Result<Option<*mut c_void>> {
    static LOADED: Mutex<Option<usize>> = Mutex::new(None);
    if Command::new("gfortran").arg("--version").output().is_err() {
        return Ok(None);
    }
    let mut loaded = LOADED.lock()?;
    let library = match *loaded {
        Some(library) => library,
        None => *loaded.insert(load_fortran()? as usize),
    };
    // SAFETY: the handle came from `dlopen` and is never closed.
    found(unsafe { libc::dlsym(library as *mut c_void, name.as_ptr()) }).map(Some)
}

fn load_fortran() -> Result<*mut c_void> {
    open(xtask::library::shared(!cfg!(debug_assertions))?, libc::RTLD_GLOBAL)?;
    let (root, directory) =
        (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let sources =
        ["bindings/fortran/lopweno.f90", "benches/fortran/line.f90"].map(|file| root.join(file));
    // Without the last flag a shared object, unlike a program, could not inline the module's procedures.
    let flags = ["-O2", "-shared", "-fPIC", "-o", "line.so", "-fno-semantic-interposition"];
    output_of(Command::new("gfortran").args(flags).args(sources).current_dir(directory))?;
    open(directory.join("line.so"), libc::RTLD_LOCAL)
}

/// A procedure of `benches/fortran/inline.F90`, which is compiled unless this run has done so.
pub fn fortran_loops(flags: Flags, define: Option<&str>, name: &CStr) -> Result<*mut c_void> {
    static LOADED: Mutex<Vec<(String, usize)>> = Mutex::new(Vec::new());
    let (mut loaded, stem) = (LOADED.lock()?, format!("inline{}", define.unwrap_or_default()));
    if !loaded.iter().any(|(known, _)| *known == stem) {
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let (object, library) =
            (directory.join(format!("{stem}.o")), directory.join(format!("{stem}.so")));
        let mut compiler = Command::new("gfortran");
        compiler.args(flags.words()).args([
            "-finline-limit=1000",
            "-ffree-line-length-none",
            "-fPIC",
            "-fno-semantic-interposition",
        ]);
        compiler.args(define.map(|name| format!("-D{name}"))).args(["-c", "-o"]).arg(&object);
        output_of(compiler.arg(xtask::repo("benches/fortran/inline.F90")).current_dir(directory))?;
        output_of(Command::new("gfortran").arg("-shared").arg(object).arg("-o").arg(&library))?;
        loaded.push((stem.clone(), open(library, libc::RTLD_LOCAL)? as usize));
    }
    let library = loaded.iter().find(|(known, _)| *known == stem).map_or(0, |it| it.1);
    // SAFETY: the handle came from `dlopen` and is never closed.
    found(unsafe { libc::dlsym(library as *mut c_void, name.as_ptr()) })
}

/// The result of `dlopen` or `dlsym`, or the reason why it is null.
fn found(address: *mut c_void) -> Result<*mut c_void> {
    if !address.is_null() {
        return Ok(address);
    }
    // SAFETY: after a failure `dlerror` returns a C string, which is copied at once.
    Err(unsafe { CStr::from_ptr(libc::dlerror()) }.to_string_lossy().into())
}
