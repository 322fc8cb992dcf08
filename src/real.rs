//! The precisions of the public API, and the one place where the kernels are compiled.
//!
//! The tables are built by functions that are not generic, so a crate that depends on this one
//! links to the kernels and does not compile them again.

use crate::simd::{Float, Isa};
use crate::{euler, kernel, line};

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

/// Each function takes an instruction set that the CPU has.
#[doc(hidden)]
pub trait Compiled: Float {
    fn kernel_loops(isa: Isa) -> &'static kernel::Loops<Self>;
    /// Only `f64` has them.
    fn narrow_loops(isa: Isa) -> Option<&'static kernel::NarrowLoops<Self>>;
    fn line_loops(isa: Isa) -> &'static line::Loops<Self>;
    /// For 1, 2 and 3 velocity components.
    fn euler_loops(isa: Isa) -> &'static [euler::Loops<Self>; 3];
}

macro_rules! real {
    ($float:ty, |$isa:ident| $narrow_loops:expr) => {
        impl Real for $float {}

        impl Compiled for $float {
            #[inline(never)]
            fn kernel_loops(isa: Isa) -> &'static kernel::Loops<Self> {
                isa.select()
            }
            #[inline(never)]
            fn narrow_loops($isa: Isa) -> Option<&'static kernel::NarrowLoops<Self>> {
                $narrow_loops
            }
            #[inline(never)]
            fn line_loops(isa: Isa) -> &'static line::Loops<Self> {
                isa.select()
            }
            #[inline(never)]
            fn euler_loops(isa: Isa) -> &'static [euler::Loops<Self>; 3] {
                isa.select()
            }
        }
    };
}

real!(f64, |isa| Some(isa.select()));
real!(f32, |_isa| None);
