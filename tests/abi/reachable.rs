//! What Rust programs can reach through the bound `Real`, although they cannot name it. The check of the API in
//! `.ci/api` looks only at what has a name.

use lopweno::Real;

fn uses_every_item<T: Real>() {
    fn has_bounds<X: Copy + std::fmt::Debug + PartialOrd + Send + Sync + 'static>() {}
    has_bounds::<T>();
    let (two, three) = (T::from_f64(2.0), T::of(3.0));
    assert_eq!((-(two + three) * two - three / two).to_f64(), -11.5);
    assert_eq!(two.fused_mul_add(three, three).root().widen(), 3.0);
    assert_eq!(T::with_bits(two.bits()), two);
    assert_eq!(T::ZEROS, [T::ZERO; 16]);
    assert!(0.0 < T::TINY && T::TINY < T::ULP);
    assert_eq!(size_of::<T::Portable>(), 16);
    #[cfg(target_arch = "x86_64")]
    assert_eq!([size_of::<T::Avx2>(), size_of::<T::Avx512>()], [32, 64]);
}

#[test]
fn a_real_has_all_that_it_ever_had() {
    uses_every_item::<f64>();
    uses_every_item::<f32>();
}
