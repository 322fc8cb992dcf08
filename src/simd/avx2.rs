//! 256-bit vectors with AVX2 and FMA. A mask is a vector of which only the sign bits count.

// Every `unsafe` block here calls an intrinsic; `Lanes` says why the CPU has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use std::arch::x86_64::*;
use std::mem::transmute;

use super::{Isa, Lanes, operators};

#[inline]
pub fn is_supported() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")
}

macro_rules! lanes {
    ($name:ident($raw:ty), $float:ty, $width:literal,
     $add:ident $sub:ident $mul:ident $div:ident $fma:ident $sqrt:ident $min:ident $max:ident
     $splat:ident $and:ident $or:ident $xor:ident $andnot:ident $sub_bits:ident
     $compare:ident $blend:ident $mask_bits:ident $exceeds:ident $zip_low:ident $zip_high:ident $load_two:ident $store_two:ident) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name($raw);

        operators!($name: Add add $add, Sub sub $sub, Mul mul $mul, Div div $div);
        operators!($name: BitAnd bitand $and, BitOr bitor $or);
        operators!($name: Neg);

        unsafe impl Lanes for $name {
            type Float = $float;
            type Mask = Self;
            const ISA: Isa = Isa::Avx2;
            const WIDTH: usize = $width;
            const PIECE: usize = $width / 2;

            #[inline(always)]
            fn splat(x: $float) -> Self {
                Self(unsafe { $splat(x) })
            }
            #[inline(always)]
            fn mul_add(self, b: Self, c: Self) -> Self {
                Self(unsafe { $fma(self.0, b.0, c.0) })
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                Self(unsafe { $sqrt(self.0) })
            }
            #[inline(always)]
            fn abs(self) -> Self {
                Self(unsafe { $andnot(Self::of(-0.0).0, self.0) })
            }
            #[inline(always)]
            fn min(self, b: Self) -> Self {
                Self(unsafe { $min(self.0, b.0) })
            }
            #[inline(always)]
            fn max(self, b: Self) -> Self {
                Self(unsafe { $max(self.0, b.0) })
            }
            #[inline(always)]
            fn max_size(self, b: Self) -> Self {
                // The exponent lies in the high half of a double, and integer maxima are quicker.
                unsafe {
                    let [a, b] = transmute::<[Self; 2], [__m256i; 2]>([self, b]);
                    transmute::<__m256i, Self>(_mm256_max_epi32(a, b))
                }
            }
            #[inline(always)]
            fn and_bits(self, b: Self) -> Self {
                self & b
            }
            #[inline(always)]
            fn xor_bits(self, b: Self) -> Self {
                Self(unsafe { $xor(self.0, b.0) })
            }
            #[inline(always)]
            fn sub_bits(self, b: Self) -> Self {
                unsafe {
                    let [a, b] = transmute::<[Self; 2], [__m256i; 2]>([self, b]);
                    transmute::<__m256i, Self>($sub_bits(a, b))
                }
            }
            #[inline(always)]
            fn gt(self, b: Self) -> Self {
                Self(unsafe { $compare::<_CMP_GT_OQ>(self.0, b.0) })
            }
            #[inline(always)]
            fn is_sign_negative(self) -> Self {
                self
            }
            #[inline(always)]
            fn is_negative_above(self, least: Self) -> Self {
                // As integers, the negative numbers come first, and by their size.
                unsafe {
                    let [a, b] = transmute::<[Self; 2], [__m256i; 2]>([least, self]);
                    transmute::<__m256i, Self>($exceeds(a, b))
                }
            }
            #[inline(always)]
            fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
                Self(unsafe { $blend(if_false.0, if_true.0, mask.0) })
            }
            #[inline(always)]
            fn mask_bits(mask: Self) -> u32 {
                unsafe { $mask_bits(mask.0) as u32 }
            }
            #[inline(always)]
            unsafe fn load_pieces(address: impl Fn(usize) -> *const $float) -> Self {
                Self(unsafe { $load_two(address(Self::PIECE), address(0)) })
            }
            #[inline(always)]
            unsafe fn store_pieces(self, address: impl Fn(usize) -> *mut $float) {
                unsafe { $store_two(address(Self::PIECE), address(0), self.0) }
            }
            #[inline(always)]
            fn zip(self, b: Self) -> [Self; 2] {
                unsafe { [Self($zip_low(self.0, b.0)), Self($zip_high(self.0, b.0))] }
            }
        }
    };
}

lanes!(F64x4(__m256d), f64, 4,
    _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd _mm256_fmadd_pd _mm256_sqrt_pd
    _mm256_min_pd _mm256_max_pd _mm256_set1_pd _mm256_and_pd _mm256_or_pd _mm256_xor_pd
    _mm256_andnot_pd _mm256_sub_epi64 _mm256_cmp_pd _mm256_blendv_pd _mm256_movemask_pd _mm256_cmpgt_epi64
    _mm256_unpacklo_pd _mm256_unpackhi_pd _mm256_loadu2_m128d _mm256_storeu2_m128d);
lanes!(F32x8(__m256), f32, 8,
    _mm256_add_ps _mm256_sub_ps _mm256_mul_ps _mm256_div_ps _mm256_fmadd_ps _mm256_sqrt_ps
    _mm256_min_ps _mm256_max_ps _mm256_set1_ps _mm256_and_ps _mm256_or_ps _mm256_xor_ps
    _mm256_andnot_ps _mm256_sub_epi32 _mm256_cmp_ps _mm256_blendv_ps _mm256_movemask_ps _mm256_cmpgt_epi32
    _mm256_unpacklo_ps _mm256_unpackhi_ps _mm256_loadu2_m128 _mm256_storeu2_m128);
