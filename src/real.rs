//! The precisions of the public API, and the one place where the kernels are compiled.
//!
//! The tables are built by functions that are not generic, so a crate that depends on this one
//! links to the kernels and does not compile them again.

use crate::error::Error;
use crate::euler::Passes;
use crate::line::Kernels;
use crate::simd::{Float, Isa};

/// `f64` or `f32`. It cannot be implemented for other types.
pub trait Real: Compiled {
    /// Rounds to this precision.
    fn from_f64(x: f64) -> Self {
        Self::of(x)
    }

    /// The same number in double precision.
    fn to_f64(self) -> f64 {
        self.widen()
    }
}

#[doc(hidden)]
pub trait Compiled: Float {
    fn line_kernels(isa: Isa) -> Result<Kernels<Self>, Error>;
    /// The passes for 1, 2 and 3 velocity components.
    fn euler_passes(isa: Isa) -> Result<[Passes<Self>; 3], Error>;
}

macro_rules! real {
    ($($float:ty),+) => {$(
        impl Real for $float {}

        impl Compiled for $float {
            #[inline(never)]
            fn line_kernels(isa: Isa) -> Result<Kernels<Self>, Error> {
                isa.select()
            }
            #[inline(never)]
            fn euler_passes(isa: Isa) -> Result<[Passes<Self>; 3], Error> {
                isa.select()
            }
        }
    )+};
}

real!(f64, f32);
