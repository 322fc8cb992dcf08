//! One small trait over vectors of floats, its four backends, and the choice between them.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod float;
mod fpenv;
mod isa;
mod pair;
mod portable;
mod scalar;

use std::mem::MaybeUninit;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Range, Sub};

pub use float::{Float, Real};
pub use fpenv::with_default_environment;
pub(crate) use isa::compiled;
pub use isa::{Isa, OnLanes};
pub use pair::Pair;
pub use scalar::Scalar;

/// The most lanes that any backend has.
pub const MAX_WIDTH: usize = 16;
/// The most lanes of a [piece](Lanes::PIECE).
pub const MAX_PIECE: usize = 4;

/// A vector of floats on which every operation acts lane by lane and rounds as IEEE 754 says.
///
/// The x86 types are private to this module and reach other code only through [`Isa::select`],
/// after the CPU has been checked. That is what makes their methods safe to call.
///
/// # Safety
/// The type must have the layout of `WIDTH` floats, and an alignment of at most 64 bytes.
pub unsafe trait Lanes:
    Copy
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The type of one lane.
    type Float: Float;
    /// One truth value per lane.
    type Mask: Copy + BitAnd<Output = Self::Mask> + BitOr<Output = Self::Mask>;
    /// The number of lanes.
    const WIDTH: usize;
    /// The instruction set that [`vectorised!`] enables for it.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    const ISA: Isa;
    /// Whether it gets the loops that only save time. Those of a backend that few CPUs need would not repay
    /// the time that every user waits for them to compile.
    const HAS_FAST_LOOPS: bool = true;
    /// The lanes of a piece: 128 bits, which the CPU loads, stores and shuffles cheaply by themselves. With 1, the
    /// backend takes a vector apart only lane by lane.
    const PIECE: usize = 1;

    fn splat(x: Self::Float) -> Self;
    /// `self * b + c`, rounded once where the backend has fused multiply-add.
    fn mul_add(self, b: Self, c: Self) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    /// The lesser value, or `b` if `self` is a NaN. If `b` is, the result differs between backends.
    fn min(self, b: Self) -> Self;
    /// The greater value, or `b` if `self` is a NaN. If `b` is, the result differs between backends.
    fn max(self, b: Self) -> Self;

    fn and_bits(self, b: Self) -> Self;
    fn xor_bits(self, b: Self) -> Self;
    /// Wrapping subtraction of the bit patterns.
    fn sub_bits(self, b: Self) -> Self;

    /// `self > b`; false for a NaN.
    fn gt(self, b: Self) -> Self::Mask;
    /// Whether the sign bit is set.
    fn is_sign_negative(self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;
    /// The mask as an integer, lane 0 in bit 0.
    fn mask_bits(mask: Self::Mask) -> u32;

    /// The first element of the `k`th vector that covers `count` elements, at least `WIDTH`. The last
    /// overlaps the one before it rather than run over the end, so no output may be an input.
    #[inline(always)]
    fn start(k: usize, count: usize) -> usize {
        assert!(count >= Self::WIDTH);
        (k * Self::WIDTH).min(count - Self::WIDTH)
    }

    /// Every [`Lanes::start`].
    #[inline(always)]
    fn starts(count: usize) -> impl Iterator<Item = usize> {
        (0..count.div_ceil(Self::WIDTH)).map(move |k| Self::start(k, count))
    }

    /// A constant in every lane.
    #[inline(always)]
    fn of(x: f64) -> Self {
        Self::splat(Float::of(x))
    }

    /// A vector of the values that `lane` gives.
    #[inline(always)]
    fn from_lanes(lane: impl Fn(usize) -> Self::Float) -> Self {
        let mut lanes = [Float::of(0.0); MAX_WIDTH];
        for (k, value) in lanes[..Self::WIDTH].iter_mut().enumerate() {
            *value = lane(k);
        }
        // SAFETY: a vector is `WIDTH` floats, which the array holds.
        unsafe { lanes.as_ptr().cast::<Self>().read_unaligned() }
    }

    /// Loads each piece from an address of its own, which `address` gives for its first lane.
    ///
    /// # Safety
    /// A piece must be readable at each, at any alignment.
    #[inline(always)]
    unsafe fn load_pieces(address: impl Fn(usize) -> *const Self::Float) -> Self {
        // SAFETY: the caller's promise.
        Self::from_lanes(|lane| unsafe { address(lane).read_unaligned() })
    }

    /// The reverse of [`Lanes::load_pieces`].
    ///
    /// # Safety
    /// A piece must be writable at each address, at any alignment.
    #[inline(always)]
    unsafe fn store_pieces(self, address: impl Fn(usize) -> *mut Self::Float) {
        for (lane, &value) in self.lanes().iter().enumerate() {
            // SAFETY: the caller's promise.
            unsafe { address(lane).write_unaligned(value) }
        }
    }

    /// Within each piece, the lanes of both vectors in turn: first those of the low half, and then the others.
    #[inline(always)]
    fn zip(self, b: Self) -> [Self; 2] {
        [self, b]
    }

    /// Transposes the square that each piece of the first [`Lanes::PIECE`] vectors makes.
    #[inline(always)]
    fn transposed_pieces([a, b, c, d]: [Self; MAX_PIECE]) -> [Self; MAX_PIECE] {
        if const { Self::PIECE < MAX_PIECE } {
            let [a, b] = a.zip(b);
            return [a, b, c, d];
        }
        let ([a, c], [b, d]) = (a.zip(c), b.zip(d));
        let ([a, b], [c, d]) = (a.zip(b), c.zip(d));
        [a, b, c, d]
    }

    /// Writes some of the lanes, each to its own place from `to` on.
    ///
    /// # Safety
    /// Those places must be writable, at any alignment.
    #[inline(always)]
    unsafe fn store_lanes(self, to: *mut Self::Float, lanes: Range<usize>) {
        for (lane, &value) in self.lanes().iter().enumerate() {
            if lanes.contains(&lane) {
                // SAFETY: the caller's promise.
                unsafe { to.wrapping_add(lane).write_unaligned(value) }
            }
        }
    }

    /// Whether the sign bit is set and the value is above `least`, which is negative.
    #[inline(always)]
    fn is_negative_above(self, least: Self) -> Self::Mask {
        self.is_sign_negative() & self.gt(least)
    }

    #[inline(always)]
    fn lanes(&self) -> &[Self::Float] {
        // SAFETY: a vector is `WIDTH` floats.
        unsafe { std::slice::from_raw_parts((&raw const *self).cast(), Self::WIDTH) }
    }

    /// `c - self * b`, rounded as [`Lanes::mul_add`] is.
    #[inline(always)]
    fn neg_mul_add(self, b: Self, c: Self) -> Self {
        (-self).mul_add(b, c)
    }

    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    /// Of two values that are not negative, one with the greater exponent. The rest may be anything.
    #[inline(always)]
    fn max_size(self, b: Self) -> Self {
        self.max(b)
    }

    /// The power of two at or below the magnitude.
    #[inline(always)]
    fn binade(self) -> Self {
        self.and_bits(Self::of(f64::INFINITY))
    }

    /// The inverse of a positive number within an eighth, and that of a power of two exactly. Exponents subtract,
    /// so it takes no division.
    #[inline(always)]
    fn approximate_inverse(self) -> Self {
        Self::of(f64::INFINITY).sub_bits(Self::of(Self::Float::TINY)).sub_bits(self)
    }

    /// The [`Lanes::binade`] of the largest of the first `count` values, or `least` if that power of two
    /// is greater.
    #[inline(always)]
    fn greatest_binade<const N: usize>(count: usize, values: [Self; N], least: Self) -> Self {
        let mut sizes = [least, values[0].binade()];
        for k in 1..count {
            sizes[(k + 1) % 2] = sizes[(k + 1) % 2].max_size(values[k].binade());
        }
        sizes[0].max_size(sizes[1])
    }

    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        Self::false_bits(mask) == 0
    }

    /// The reverse of [`Lanes::mask_bits`].
    #[inline(always)]
    fn mask_of(bits: u32) -> Self::Mask {
        let above_one =
            |bits: u32| Self::Float::with_bits(Self::Float::of(1.0).bits() | u64::from(bits));
        let own = Self::from_lanes(|lane| above_one(1 << lane));
        Self::splat(above_one(bits)).and_bits(own).gt(Self::of(1.0))
    }

    /// The lanes where `mask` is false, as [`Lanes::mask_bits`] numbers them.
    #[inline(always)]
    fn false_bits(mask: Self::Mask) -> u32 {
        Self::mask_bits(mask) ^ ((1 << Self::WIDTH) - 1)
    }
}

/// Evaluates an expression with the instructions of the lane type enabled. In a profile it has the name
/// of the calling function, followed by that of the instruction set.
///
/// Whatever it calls on vectors must be `#[inline(always)]`: a function that is compiled apart
/// lacks those instructions, and makes a call for every operation.
macro_rules! vectorised {
    ($lanes:ty, $body:expr) => {
        'done: {
            let body = $crate::simd::once(
                #[inline(always)]
                move || $body,
            );
            $crate::simd::vectorised!(@ 'done, $lanes, body, Avx512, avx512, "avx512f,avx512dq");
            $crate::simd::vectorised!(@ 'done, $lanes, body, Avx2, avx2, "avx2,fma");
            break 'done body();
        }
    };
    (@ $done:lifetime, $lanes:ty, $body:ident, $isa:ident, $name:ident, $features:literal) => {
        #[cfg(target_arch = "x86_64")]
        if const { matches!(<$lanes as $crate::simd::Lanes>::ISA, $crate::simd::Isa::$isa) } {
            /// # Safety
            /// The CPU must have the instructions.
            #[target_feature(enable = $features)]
            fn $name<R>(body: impl FnOnce() -> R) -> R {
                $crate::simd::align_stack();
                body()
            }
            // SAFETY: a lane type is used only where the CPU has its instructions.
            break $done unsafe { $name($body) };
        }
    };
}

/// Runs scalar code that the vector backends share. On x86 a fused multiply-add is a library call, unless the code
/// is compiled a second time for the CPUs that have the instruction.
#[inline(always)]
pub fn with_fused_instruction<R>(body: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("fma") {
        /// # Safety
        /// The CPU must have the instruction.
        #[target_feature(enable = "fma")]
        fn fused<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
        // SAFETY: the CPU has the instruction.
        return unsafe { fused(body) };
    }
    body()
}

/// Makes a closure one that is called just once. Any other would be reached through a wrapper that is not
/// always inlined.
#[inline(always)]
pub fn once<R, F: FnOnce() -> R>(body: F) -> F {
    body
}

/// Lets a closure that is bound to a name be `#[inline(always)]`.
#[inline(always)]
pub fn always<F>(closure: F) -> F {
    closure
}

/// Makes the calling function align its stack to a cache line. The compiler does not do so for the sake
/// of spilt vectors, which then straddle cache lines and, by the luck of the host's stack, a page.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub fn align_stack() {
    #[repr(align(64))]
    struct CacheLine(#[expect(dead_code)] MaybeUninit<u8>);
    let local = CacheLine(MaybeUninit::uninit());
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("/* {} */", in(reg) &raw const local, options(readonly, nostack, preserves_flags))
    };
}

/// Marks a branch as rare. The standard library has this only from Rust 1.95 on.
#[cold]
#[inline(always)]
pub fn cold_path() {}

/// `0..len`, for a loop that the compiler would otherwise unroll for no gain.
#[inline(always)]
pub fn rolled(len: usize) -> std::ops::Range<usize> {
    0..std::hint::black_box(len).min(len)
}

/// [`std::array::from_fn`] for use inside [`vectorised!`]. It only looks like a closure: the loop stands where it
/// is written, since each level of inlining would have the compiler copy all the levels within it once more.
macro_rules! each {
    (|$index:pat_param| $body:expr) => {{
        let (mut array, mut k) = ($crate::simd::Filling::new(), 0);
        while k < array.len() {
            let $index: usize = k;
            // Within a label, `break` does not compile.
            let element = '_element: { $body };
            // SAFETY: the index is within the array.
            #[allow(unused_unsafe)]
            unsafe {
                array.set(k, element)
            };
            k += 1;
        }
        // SAFETY: every element has been written.
        #[allow(unused_unsafe)]
        unsafe {
            array.filled()
        }
    }};
}

/// The same for up to six elements whose making is so long that the compiler would keep a loop, and with it
/// everything in memory.
macro_rules! unrolled {
    ($lanes:ty, |$index:pat_param| $body:expr) => {
        $crate::simd::unrolled_array::<$lanes, _, _>(
            #[inline(always)]
            |$index: usize| $body,
        )
    };
}

/// Implements the arithmetic operators of a vector newtype by the given functions.
#[allow(unused_macros, reason = "some targets have no vectors")]
macro_rules! operators {
    ($name:ty: Neg) => {
        impl std::ops::Neg for $name {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                self.xor_bits(Self::of(-0.0))
            }
        }
    };
    ($name:ty: $($trait:ident $method:ident $function:path),+) => {$(
        impl std::ops::$trait for $name {
            type Output = Self;
            #[inline(always)]
            #[allow(unused_unsafe)]
            fn $method(self, b: Self) -> Self {
                // SAFETY: the type is used only where the CPU has its instructions.
                Self(unsafe { $function(self.0, b.0) })
            }
        }
    )+};
}

#[allow(unused_imports, reason = "some targets have no vectors")]
use operators;
pub(crate) use {each, unrolled, vectorised};

/// The array that [`each!`] fills.
pub struct Filling<T, const N: usize>(MaybeUninit<[T; N]>);

impl<T: Copy, const N: usize> Filling<T, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        N
    }

    /// # Safety
    /// The index must be below `N`.
    #[inline(always)]
    pub unsafe fn set(&mut self, index: usize, element: T) {
        // SAFETY: the caller's promise.
        unsafe { self.0.as_mut_ptr().cast::<T>().add(index).write(element) }
    }

    /// # Safety
    /// Every element must have been set.
    #[inline(always)]
    pub unsafe fn filled(self) -> [T; N] {
        // SAFETY: the caller's promise.
        unsafe { self.0.assume_init() }
    }
}

#[inline(always)]
pub fn unrolled_array<V: Lanes, T: Copy, const N: usize>(element: impl Fn(usize) -> T) -> [T; N] {
    const { assert!(2 <= N && N <= 6) };
    if const { !V::HAS_FAST_LOOPS } {
        return each!(|k| element(k));
    }
    let (first, second) = (element(0), element(1));
    let all = [
        first,
        second,
        if const { N > 2 } { element(2) } else { first },
        if const { N > 3 } { element(3) } else { first },
        if const { N > 4 } { element(4) } else { first },
        if const { N > 5 } { element(5) } else { first },
    ];
    each!(|k| all[k])
}
