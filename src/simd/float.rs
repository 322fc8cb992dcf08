//! The two precisions.

use std::fmt::Debug;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Lanes, MAX_WIDTH, portable};
#[cfg(target_arch = "x86_64")]
use super::{avx2, avx512};

/// `f64` or `f32`, with its vector types.
pub trait Float:
    Copy
    + Debug
    + PartialOrd
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    type Portable: Lanes<Float = Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx2: Lanes<Float = Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Lanes<Float = Self>;

    const ZERO: Self;
    /// Enough for any vector. The library has no use for it, but programs can reach it through [`Real`].
    const ZEROS: &'static [Self];
    /// The gap between 1 and the next number.
    const ULP: f64;
    /// The least normal number.
    const TINY: f64;

    /// Rounds to this precision.
    fn of(x: f64) -> Self;
    fn widen(self) -> f64;
    fn fused_mul_add(self, b: Self, c: Self) -> Self;
    fn root(self) -> Self;
    fn bits(self) -> u64;
    /// The number with the given low bits.
    fn with_bits(bits: u64) -> Self;
}

/// `f64` or `f32`. It cannot be implemented for other types.
pub trait Real: Float {
    /// Rounds to this precision.
    fn from_f64(x: f64) -> Self {
        Self::of(x)
    }

    /// The same number in double precision.
    fn to_f64(self) -> f64 {
        self.widen()
    }
}

macro_rules! float {
    ($name:ident, $portable:ident, $avx2:ident, $avx512:ident) => {
        impl Real for $name {}

        impl Float for $name {
            type Portable = portable::$portable;
            #[cfg(target_arch = "x86_64")]
            type Avx2 = avx2::$avx2;
            #[cfg(target_arch = "x86_64")]
            type Avx512 = avx512::$avx512;

            const ZERO: Self = 0.0;
            const ZEROS: &'static [Self] = &[0.0; MAX_WIDTH];
            const ULP: f64 = $name::EPSILON as f64;
            const TINY: f64 = $name::MIN_POSITIVE as f64;

            #[inline(always)]
            fn of(x: f64) -> Self {
                x as Self
            }
            #[inline(always)]
            fn widen(self) -> f64 {
                self.into()
            }
            #[inline(always)]
            fn fused_mul_add(self, b: Self, c: Self) -> Self {
                self.mul_add(b, c)
            }
            #[inline(always)]
            fn root(self) -> Self {
                self.sqrt()
            }
            #[inline(always)]
            fn bits(self) -> u64 {
                self.to_bits().into()
            }
            #[inline(always)]
            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as _)
            }
        }
    };
}

float!(f64, F64x2, F64x4, F64x8);
float!(f32, F32x4, F32x8, F32x16);
