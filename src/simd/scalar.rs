//! One lane, always with fused multiply-add: the same bits on every CPU.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Float, Isa, Lanes};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Scalar<T>(pub T);

macro_rules! operator {
    ($($trait:ident $method:ident),+) => {$(
        impl<T: Float> $trait for Scalar<T> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, b: Self) -> Self {
                Self(self.0.$method(b.0))
            }
        }
    )+};
}
operator!(Add add, Sub sub, Mul mul, Div div);

impl<T: Float> Neg for Scalar<T> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

// SAFETY: a transparent wrapper of one float.
unsafe impl<T: Float> Lanes for Scalar<T> {
    type Float = T;
    type Mask = bool;
    const ISA: Isa = Isa::Scalar;
    const WIDTH: usize = 1;
    const HAS_FAST_LOOPS: bool = false;

    #[inline(always)]
    fn splat(x: T) -> Self {
        Self(x)
    }
    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(self.0.fused_mul_add(b.0, c.0))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.root())
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(T::with_bits(self.0.bits() & !T::of(-0.0).bits()))
    }
    #[inline(always)]
    fn min(self, b: Self) -> Self {
        Self::select(b.gt(self), self, b)
    }
    #[inline(always)]
    fn max(self, b: Self) -> Self {
        Self::select(self.gt(b), self, b)
    }
    #[inline(always)]
    fn and_bits(self, b: Self) -> Self {
        Self(T::with_bits(self.0.bits() & b.0.bits()))
    }
    #[inline(always)]
    fn xor_bits(self, b: Self) -> Self {
        Self(T::with_bits(self.0.bits() ^ b.0.bits()))
    }
    #[inline(always)]
    fn sub_bits(self, b: Self) -> Self {
        Self(T::with_bits(self.0.bits().wrapping_sub(b.0.bits())))
    }
    #[inline(always)]
    fn gt(self, b: Self) -> bool {
        self.0 > b.0
    }
    #[inline(always)]
    fn is_sign_negative(self) -> bool {
        self.0.bits() & T::of(-0.0).bits() != 0
    }
    #[inline(always)]
    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }
    #[inline(always)]
    fn mask_bits(mask: bool) -> u32 {
        mask.into()
    }
}
