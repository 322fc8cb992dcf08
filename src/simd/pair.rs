//! Two vectors that go through every operation together, so that two long chains of dependent
//! operations are interleaved.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Sub};

use super::{Isa, Lanes};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair<V>(pub V, pub V);

impl<V: Copy> Pair<V> {
    #[inline(always)]
    pub fn twice(vector: V) -> Self {
        Self(vector, vector)
    }
}

macro_rules! both {
    ($($method:ident($($other:ident),*)),+) => {$(
        #[inline(always)]
        fn $method(self $(, $other: Self)*) -> Self {
            Self(self.0.$method($($other.0),*), self.1.$method($($other.1),*))
        }
    )+};
}

macro_rules! operator {
    ($($trait:ident $method:ident($($other:ident)?)),+) => {$(
        impl<V: $trait<Output = V>> $trait for Pair<V> {
            type Output = Self;
            both!($method($($other)?));
        }
    )+};
}
operator!(Add add(b), Sub sub(b), Mul mul(b), Div div(b), Neg neg(), BitAnd bitand(b), BitOr bitor(b));

// SAFETY: two vectors of the same type lie side by side without padding.
unsafe impl<V: Lanes> Lanes for Pair<V> {
    type Float = V::Float;
    type Mask = Pair<V::Mask>;
    const ISA: Isa = V::ISA;
    const WIDTH: usize = 2 * V::WIDTH;
    const HAS_FAST_LOOPS: bool = V::HAS_FAST_LOOPS;

    both!(
        mul_add(b, c),
        sqrt(),
        abs(),
        min(b),
        max(b),
        max_size(b),
        and_bits(b),
        xor_bits(b),
        sub_bits(b)
    );

    #[inline(always)]
    fn splat(x: V::Float) -> Self {
        Self(V::splat(x), V::splat(x))
    }
    #[inline(always)]
    fn gt(self, b: Self) -> Self::Mask {
        Pair(self.0.gt(b.0), self.1.gt(b.1))
    }
    #[inline(always)]
    fn is_negative_above(self, least: Self) -> Self::Mask {
        Pair(self.0.is_negative_above(least.0), self.1.is_negative_above(least.1))
    }
    #[inline(always)]
    fn is_sign_negative(self) -> Self::Mask {
        Pair(self.0.is_sign_negative(), self.1.is_sign_negative())
    }
    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(V::select(mask.0, if_true.0, if_false.0), V::select(mask.1, if_true.1, if_false.1))
    }
    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        V::all(mask.0 & mask.1)
    }
    #[inline(always)]
    fn mask_bits(mask: Self::Mask) -> u32 {
        V::mask_bits(mask.0) | V::mask_bits(mask.1) << V::WIDTH
    }
}
