//! The 128-bit vectors that every CPU of the target has: SSE2 (not fused) or NEON (fused). Other targets take
//! two single lanes at a time.

// Every `unsafe` block here calls an intrinsic that the whole target has.
#![allow(clippy::undocumented_unsafe_blocks)]

pub use target::{F32x4, F64x2};

#[cfg(target_feature = "sse2")]
mod target {
    #[cfg(target_arch = "x86")]
    use std::arch::x86::*;
    #[cfg(target_arch = "x86_64")]
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use crate::simd::{Isa, Lanes, operators};

    /// A mask is a vector whose lanes have all their bits set or none.
    macro_rules! lanes {
        ($name:ident($raw:ty), $float:ty, $width:literal, $high_halves:literal,
         $add:ident $sub:ident $mul:ident $div:ident $sqrt:ident $min:ident $max:ident $splat:ident
         $and:ident $or:ident $xor:ident $andnot:ident $sub_bits:ident $exceeds:ident $mask_bits:ident) => {
            #[derive(Clone, Copy)]
            #[repr(transparent)]
            pub struct $name($raw);

            operators!($name: Add add $add, Sub sub $sub, Mul mul $mul, Div div $div);
            operators!($name: BitAnd bitand $and, BitOr bitor $or);
            operators!($name: Neg);

            unsafe impl Lanes for $name {
                type Float = $float;
                type Mask = Self;
                const ISA: Isa = Isa::Portable;
                const WIDTH: usize = $width;
                const HAS_FAST_LOOPS: bool = false;

                #[inline(always)]
                fn splat(x: $float) -> Self {
                    Self(unsafe { $splat(x) })
                }
                #[inline(always)]
                fn mul_add(self, b: Self, c: Self) -> Self {
                    self * b + c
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
                        let [a, b] = transmute::<[Self; 2], [__m128i; 2]>([self, b]);
                        transmute::<__m128i, Self>($sub_bits(a, b))
                    }
                }
                #[inline(always)]
                fn gt(self, b: Self) -> Self {
                    Self(unsafe { $exceeds(self.0, b.0) })
                }
                #[inline(always)]
                fn is_sign_negative(self) -> Self {
                    unsafe {
                        let signs = _mm_srai_epi32::<31>(transmute::<Self, __m128i>(self));
                        transmute::<__m128i, Self>(_mm_shuffle_epi32::<$high_halves>(signs))
                    }
                }
                #[inline(always)]
                fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
                    (mask & if_true) | Self(unsafe { $andnot(mask.0, if_false.0) })
                }
                #[inline(always)]
                fn mask_bits(mask: Self) -> u32 {
                    unsafe { $mask_bits(mask.0) as u32 }
                }
            }
        };
    }

    lanes!(F64x2(__m128d), f64, 2, 0b11_11_01_01,
        _mm_add_pd _mm_sub_pd _mm_mul_pd _mm_div_pd _mm_sqrt_pd _mm_min_pd _mm_max_pd _mm_set1_pd
        _mm_and_pd _mm_or_pd _mm_xor_pd _mm_andnot_pd _mm_sub_epi64 _mm_cmpgt_pd _mm_movemask_pd);
    lanes!(F32x4(__m128), f32, 4, 0b11_10_01_00,
        _mm_add_ps _mm_sub_ps _mm_mul_ps _mm_div_ps _mm_sqrt_ps _mm_min_ps _mm_max_ps _mm_set1_ps
        _mm_and_ps _mm_or_ps _mm_xor_ps _mm_andnot_ps _mm_sub_epi32 _mm_cmpgt_ps _mm_movemask_ps);
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod target {
    use std::arch::aarch64::*;

    use crate::simd::{Isa, Lanes, operators};

    macro_rules! lanes {
        ($name:ident($raw:ty), $mask:ident($bits:ty), $float:ty, $lane_bits:expr,
         $add:ident $sub:ident $mul:ident $div:ident $fma:ident $sqrt:ident $abs:ident $min:ident $max:ident
         $splat:ident $to_bits:ident $from_bits:ident $to_signed:ident $and:ident $or:ident $xor:ident
         $sub_bits:ident $exceeds:ident $is_negative:ident $blend:ident $load_bits:ident $sum:ident
         $zip_low:ident $zip_high:ident) => {
            #[derive(Clone, Copy)]
            #[repr(transparent)]
            pub struct $name($raw);

            /// Each lane has all its bits set or none.
            #[derive(Clone, Copy)]
            pub struct $mask($bits);

            operators!($name: Add add $add, Sub sub $sub, Mul mul $mul, Div div $div);
            operators!($name: Neg);
            operators!($mask: BitAnd bitand $and, BitOr bitor $or);

            unsafe impl Lanes for $name {
                type Float = $float;
                type Mask = $mask;
                const ISA: Isa = Isa::Portable;
                const WIDTH: usize = $lane_bits.len();
                const PIECE: usize = Self::WIDTH;

                #[inline(always)]
                fn splat(x: $float) -> Self {
                    Self(unsafe { $splat(x) })
                }
                #[inline(always)]
                fn mul_add(self, b: Self, c: Self) -> Self {
                    Self(unsafe { $fma(c.0, self.0, b.0) })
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
                fn and_bits(self, b: Self) -> Self {
                    Self(unsafe { $from_bits($and($to_bits(self.0), $to_bits(b.0))) })
                }
                #[inline(always)]
                fn xor_bits(self, b: Self) -> Self {
                    Self(unsafe { $from_bits($xor($to_bits(self.0), $to_bits(b.0))) })
                }
                #[inline(always)]
                fn sub_bits(self, b: Self) -> Self {
                    Self(unsafe { $from_bits($sub_bits($to_bits(self.0), $to_bits(b.0))) })
                }
                #[inline(always)]
                fn gt(self, b: Self) -> $mask {
                    $mask(unsafe { $exceeds(self.0, b.0) })
                }
                #[inline(always)]
                fn is_sign_negative(self) -> $mask {
                    $mask(unsafe { $is_negative($to_signed(self.0)) })
                }
                #[inline(always)]
                fn select(mask: $mask, if_true: Self, if_false: Self) -> Self {
                    Self(unsafe { $blend(mask.0, if_true.0, if_false.0) })
                }
                #[inline(always)]
                fn mask_bits(mask: $mask) -> u32 {
                    unsafe { $sum($and(mask.0, $load_bits($lane_bits.as_ptr()))) as u32 }
                }
                #[inline(always)]
                unsafe fn load_pieces(address: impl Fn(usize) -> *const $float) -> Self {
                    unsafe { address(0).cast::<Self>().read_unaligned() }
                }
                #[inline(always)]
                unsafe fn store_pieces(self, address: impl Fn(usize) -> *mut $float) {
                    unsafe { address(0).cast::<Self>().write_unaligned(self) }
                }
                #[inline(always)]
                fn zip(self, b: Self) -> [Self; 2] {
                    unsafe { [Self($zip_low(self.0, b.0)), Self($zip_high(self.0, b.0))] }
                }
            }
        };
    }

    lanes!(F64x2(float64x2_t), M64x2(uint64x2_t), f64, [1_u64, 2],
        vaddq_f64 vsubq_f64 vmulq_f64 vdivq_f64 vfmaq_f64 vsqrtq_f64 vabsq_f64 vminnmq_f64 vmaxnmq_f64
        vdupq_n_f64 vreinterpretq_u64_f64 vreinterpretq_f64_u64 vreinterpretq_s64_f64 vandq_u64 vorrq_u64
        veorq_u64 vsubq_u64 vcgtq_f64 vcltzq_s64 vbslq_f64 vld1q_u64 vaddvq_u64 vzip1q_f64 vzip2q_f64);
    lanes!(F32x4(float32x4_t), M32x4(uint32x4_t), f32, [1_u32, 2, 4, 8],
        vaddq_f32 vsubq_f32 vmulq_f32 vdivq_f32 vfmaq_f32 vsqrtq_f32 vabsq_f32 vminnmq_f32 vmaxnmq_f32
        vdupq_n_f32 vreinterpretq_u32_f32 vreinterpretq_f32_u32 vreinterpretq_s32_f32 vandq_u32 vorrq_u32
        veorq_u32 vsubq_u32 vcgtq_f32 vcltzq_s32 vbslq_f32 vld1q_u32 vaddvq_u32 vzip1q_f32 vzip2q_f32);
}

#[cfg(not(any(target_feature = "sse2", all(target_arch = "aarch64", target_feature = "neon"))))]
mod target {
    use crate::simd::{Pair, Scalar};

    pub type F64x2 = Pair<Scalar<f64>>;
    pub type F32x4 = Pair<Pair<Scalar<f32>>>;
}
