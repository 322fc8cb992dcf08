//! The run-time choice of instruction set.

use std::ffi::{CStr, c_char};
use std::sync::OnceLock;

use super::{Float, Lanes};
use crate::codes::*;
use crate::error::{Error, require};
use crate::named::named;

named! {
    /// An instruction set that the kernel can run on.
    ///
    /// All give the same bits, except [`Isa::Portable`] on x86, which has no fused multiply-add and
    /// agrees to rounding.
    pub enum Isa (unknown: UnknownIsa) {
        /// One lane at a time, on any CPU.
        Scalar = LOPWENO_ISA_SCALAR, c"scalar";
        /// 128-bit vectors (SSE2 or NEON), on any CPU.
        Portable = LOPWENO_ISA_PORTABLE, c"portable";
        /// AVX2 with FMA.
        Avx2 = LOPWENO_ISA_AVX2, c"avx2";
        /// AVX-512 F and DQ.
        Avx512 = LOPWENO_ISA_AVX512, c"avx512";
    }
}

/// A table of loops that exists for each lane type.
pub trait OnLanes<T: Float>: 'static {
    fn on<V: Lanes<Float = T>>() -> &'static Self;
}

/// Gives a table of loops the function `of`, which finds it for an instruction set that the CPU has.
///
/// The tables are built by functions that are not generic, so a crate that depends on this one links to
/// the loops and does not compile them again.
macro_rules! compiled {
    ($table:ident) => {
        impl<T: $crate::simd::Float> $table<T> {
            #[inline(always)]
            pub fn of(isa: $crate::simd::Isa) -> &'static Self {
                #[inline(never)]
                fn double(isa: $crate::simd::Isa) -> &'static $table<f64> {
                    isa.select()
                }
                #[inline(never)]
                fn single(isa: $crate::simd::Isa) -> &'static $table<f32> {
                    isa.select()
                }
                let table: &dyn std::any::Any =
                    if size_of::<T>() == 8 { double(isa) } else { single(isa) };
                table.downcast_ref().expect("there are two precisions")
            }
        }
    };
}
pub(crate) use compiled;

impl Isa {
    /// Whether calls can use the instruction set: this CPU has it, and `LOPWENO_BACKENDS` has not left it out of
    /// this build.
    #[inline]
    pub fn is_supported(self) -> bool {
        self.is_built() && self.is_on_this_cpu()
    }

    #[inline]
    fn is_built(self) -> bool {
        match self {
            Self::Scalar => cfg!(backend = "scalar"),
            Self::Portable => cfg!(backend = "portable"),
            Self::Avx2 => cfg!(backend = "avx2"),
            Self::Avx512 => cfg!(backend = "avx512"),
        }
    }

    #[inline]
    fn is_on_this_cpu(self) -> bool {
        match self {
            Self::Scalar | Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => super::avx2::is_supported(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => super::avx512::is_supported(),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 | Self::Avx512 => false,
        }
    }

    /// The instruction set, or why a call cannot use it.
    #[inline]
    pub(crate) fn checked(self) -> Result<Self, Error> {
        require(self.is_on_this_cpu(), Error::IsaUnsupported)?;
        require(self.is_built(), Error::IsaNotBuilt).map(|()| self)
    }

    /// The instruction set of calls that force none: the one that the environment variable
    /// `LOPWENO_ISA` names, or else the widest that is [supported](Isa::is_supported). It is chosen once.
    #[inline]
    pub fn active() -> Result<Self, Error> {
        static CHOICE: OnceLock<Result<Isa, Error>> = OnceLock::new();
        *CHOICE.get_or_init(|| {
            unsafe extern "C" {
                fn getenv(name: *const c_char) -> *const c_char;
            }
            // SAFETY: `getenv` returns null or a C string, which is read at once. It is called
            // directly because `std::env` allocates.
            let forced = unsafe {
                let value = getenv(c"LOPWENO_ISA".as_ptr());
                (!value.is_null()).then(|| CStr::from_ptr(value))
            };
            let mut widest_first =
                Self::ALL.iter().copied().rev().filter(|isa| isa.is_on_this_cpu());
            match forced.filter(|name| !name.is_empty()) {
                Some(name) => widest_first
                    .find(|isa| name == isa.c_name())
                    .ok_or(Error::IsaEnvironment)?
                    .checked(),
                None => widest_first.find(|isa| isa.is_built()).ok_or(Error::IsaNotBuilt),
            }
        })
    }

    /// The table `M` for the lanes of this instruction set.
    ///
    /// # Panics
    /// If it is not supported.
    #[inline]
    pub(crate) fn select<T: Float, M: OnLanes<T>>(self) -> &'static M {
        assert!(self.is_supported());
        match self {
            #[cfg(backend = "scalar")]
            Self::Scalar => M::on::<super::Scalar<T>>(),
            #[cfg(backend = "portable")]
            Self::Portable => M::on::<T::Portable>(),
            #[cfg(backend = "avx2")]
            Self::Avx2 => M::on::<T::Avx2>(),
            #[cfg(backend = "avx512")]
            Self::Avx512 => M::on::<T::Avx512>(),
            #[allow(unreachable_patterns, reason = "most builds have every backend")]
            _ => unreachable!(),
        }
    }
}
