//! 512-bit vectors. Only AVX-512 F and DQ are asked for, so that Skylake qualifies.

// Every `unsafe` block here calls an intrinsic; `Lanes` says why the CPU has it.
#![allow(clippy::undocumented_unsafe_blocks)]

use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::Range;

use super::{Isa, Lanes, operators};

/// Makes `vrange` return the greater magnitude with its sign cleared.
const GREATER_MAGNITUDE: i32 = 0b1011;

#[inline]
pub fn is_supported() -> bool {
    is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq")
}

macro_rules! lanes {
    ($name:ident($raw:ty), $float:ty, $width:literal, $mask:ty,
     $add:ident $sub:ident $mul:ident $div:ident $fma:ident $sqrt:ident $min:ident $max:ident
     $splat:ident $abs:ident $range:ident $and:ident $xor:ident $sub_bits:ident
     $compare:ident $signs:ident $blend:ident $store:ident $exceeds:ident
     $zip_low:ident $zip_high:ident $load_piece:ident $store_piece:ident $widen:ident $insert:ident $extract:ident) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name($raw);

        operators!($name: Add add $add, Sub sub $sub, Mul mul $mul, Div div $div);
        operators!($name: Neg);

        impl $name {
            #[inline(always)]
            fn integers(self) -> __m512i {
                unsafe { transmute::<Self, __m512i>(self) }
            }
        }

        unsafe impl Lanes for $name {
            type Float = $float;
            type Mask = $mask;
            const ISA: Isa = Isa::Avx512;
            const WIDTH: usize = $width;
            const PIECE: usize = $width / 4;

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
                Self(unsafe { $abs(self.0) })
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
            fn greatest_binade<const N: usize>(count: usize, values: [Self; N], least: Self) -> Self {
                let mut sizes = [least.0, values[0].0];
                for k in 1..count {
                    sizes[(k + 1) % 2] = unsafe { $range::<GREATER_MAGNITUDE>(sizes[(k + 1) % 2], values[k].0) };
                }
                Self(unsafe { $range::<GREATER_MAGNITUDE>(sizes[0], sizes[1]) }).binade()
            }
            #[inline(always)]
            fn and_bits(self, b: Self) -> Self {
                Self(unsafe { $and(self.0, b.0) })
            }
            #[inline(always)]
            fn xor_bits(self, b: Self) -> Self {
                Self(unsafe { $xor(self.0, b.0) })
            }
            #[inline(always)]
            fn sub_bits(self, b: Self) -> Self {
                unsafe { transmute::<__m512i, Self>($sub_bits(self.integers(), b.integers())) }
            }
            #[inline(always)]
            fn gt(self, b: Self) -> $mask {
                unsafe { $compare::<_CMP_GT_OQ>(self.0, b.0) }
            }
            #[inline(always)]
            fn is_sign_negative(self) -> $mask {
                unsafe { $signs(self.integers()) }
            }
            #[inline(always)]
            fn select(mask: $mask, if_true: Self, if_false: Self) -> Self {
                Self(unsafe { $blend(mask, if_false.0, if_true.0) })
            }
            #[inline(always)]
            fn mask_bits(mask: $mask) -> u32 {
                mask.into()
            }
            #[inline(always)]
            unsafe fn load_pieces(address: impl Fn(usize) -> *const $float) -> Self {
                unsafe {
                    let one = $widen($load_piece(address(0)));
                    let two = $insert::<1>(one, $load_piece(address(Self::PIECE)));
                    let three = $insert::<2>(two, $load_piece(address(2 * Self::PIECE)));
                    Self($insert::<3>(three, $load_piece(address(3 * Self::PIECE))))
                }
            }
            #[inline(always)]
            unsafe fn store_pieces(self, address: impl Fn(usize) -> *mut $float) {
                unsafe {
                    $store_piece(address(0), $extract::<0>(self.0));
                    $store_piece(address(Self::PIECE), $extract::<1>(self.0));
                    $store_piece(address(2 * Self::PIECE), $extract::<2>(self.0));
                    $store_piece(address(3 * Self::PIECE), $extract::<3>(self.0));
                }
            }
            #[inline(always)]
            fn zip(self, b: Self) -> [Self; 2] {
                unsafe { [Self($zip_low(self.0, b.0)), Self($zip_high(self.0, b.0))] }
            }
            #[inline(always)]
            unsafe fn store_lanes(self, to: *mut $float, lanes: Range<usize>) {
                let mask = ((1_u32 << lanes.end) - 1) & (u32::MAX << lanes.start);
                unsafe { $store(to, mask as $mask, self.0) }
            }
            #[inline(always)]
            fn is_negative_above(self, least: Self) -> $mask {
                // As integers, the negative numbers come first, and by their size.
                unsafe { $exceeds(least.integers(), self.integers()) }
            }
        }
    };
}

lanes!(F64x8(__m512d), f64, 8, __mmask8,
    _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_div_pd _mm512_fmadd_pd _mm512_sqrt_pd
    _mm512_min_pd _mm512_max_pd _mm512_set1_pd _mm512_abs_pd _mm512_range_pd _mm512_and_pd
    _mm512_xor_pd _mm512_sub_epi64 _mm512_cmp_pd_mask _mm512_movepi64_mask _mm512_mask_blend_pd
    _mm512_mask_storeu_pd _mm512_cmpgt_epi64_mask _mm512_unpacklo_pd _mm512_unpackhi_pd
    _mm_loadu_pd _mm_storeu_pd _mm512_castpd128_pd512 _mm512_insertf64x2 _mm512_extractf64x2_pd);
lanes!(F32x16(__m512), f32, 16, __mmask16,
    _mm512_add_ps _mm512_sub_ps _mm512_mul_ps _mm512_div_ps _mm512_fmadd_ps _mm512_sqrt_ps
    _mm512_min_ps _mm512_max_ps _mm512_set1_ps _mm512_abs_ps _mm512_range_ps _mm512_and_ps
    _mm512_xor_ps _mm512_sub_epi32 _mm512_cmp_ps_mask _mm512_movepi32_mask _mm512_mask_blend_ps
    _mm512_mask_storeu_ps _mm512_cmpgt_epi32_mask _mm512_unpacklo_ps _mm512_unpackhi_ps
    _mm_loadu_ps _mm_storeu_ps _mm512_castps128_ps512 _mm512_insertf32x4 _mm512_extractf32x4_ps);
