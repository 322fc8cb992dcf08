//! The states and weights of a line, against the textbook and against known values.

use lopweno::{Scheme, Side};

use crate::common::*;
use crate::naive::Judge;
use crate::naive::weno::{Stencil, upwind};

in_both_precisions!(
    every_length_agrees_with_the_textbook,
    random_lines_agree_with_the_textbook,
    stretched_lines_agree_with_the_textbook,
    weights_and_flags_agree_with_the_textbook,
);

fn check_line<T: Precision>(judge: &mut Judge, scheme: Scheme, u: &[f64]) {
    for scheme in backends().into_iter().map(|isa| on(isa, scheme)) {
        let textbook = |u: &[f64]| vec![Stencil::uniform(u).edge::<T>(&scheme)];
        for (side, states) in face_states::<T>(&scheme, u).iter().enumerate() {
            for (&state, around) in states.iter().zip(u.windows(6)) {
                judge.check::<T>(&[state], &upwind(around, side), 8.0, &textbook, &scheme);
            }
        }
    }
}

fn every_length_agrees_with_the_textbook<T: Precision>() {
    let (mut judge, mut random) = (Judge::default(), Random::new(0));
    for faces in (1..=70).chain([255, 256, 257, 530]) {
        for scheme in schemes() {
            check_line::<T>(&mut judge, scheme, &random.line::<T>(faces + 5));
        }
    }
    judge.conclude(0.005);
}

fn random_lines_agree_with_the_textbook<T: Precision>() {
    let mut judge = Judge::default();
    for_seeds(4, |random| {
        for scheme in variants() {
            let unit = random.pick(&[1.0, 1.0, 1.0 / 1024.0, 1024.0]);
            let u: Vec<_> = random.line::<T>(150).iter().map(|x| x * unit).collect();
            check_line::<T>(&mut judge, scheme, &u);
        }
    });
    judge.conclude(0.005);
}

fn stretched_lines_agree_with_the_textbook<T: Precision>() {
    let (mut judge, mut random, variants) = (Judge::default(), Random::new(0), variants());
    let lengths = (1..=70).chain([255, 256, 257]).chain(std::iter::repeat(30));
    for (faces, &scheme) in lengths.zip(variants.iter().chain(&variants)) {
        let (edges, u) = (random.edges(faces + 5), random.line::<T>(faces + 5));
        for scheme in backends().into_iter().map(|isa| on(isa, scheme)) {
            for (side, states) in stretched_states::<T>(&scheme, &edges, &u).iter().enumerate() {
                for (face, &state) in states.iter().enumerate() {
                    let x = upwind(&edges[face..face + 7], side);
                    let textbook = |u: &[f64]| vec![Stencil::stretched(&x, u).edge::<T>(&scheme)];
                    // The textbook's elimination has more rounding of its own than a formula.
                    let (u, ulps) = (upwind(&u[face..face + 6], side), T::either(200.0, 8.0));
                    judge.check::<T>(&[state], &u, ulps, &textbook, &(scheme, &x));
                }
            }
        }
    }
    judge.conclude(0.005);
}

fn weights_and_flags_agree_with_the_textbook<T: Precision>() {
    let (mut judge, mut flagged) = (Judge::default(), 0);
    for_seeds(3, |random| {
        for scheme in variants() {
            // Where an indicator vanishes the weights, unlike the state, hang on its rounding.
            let faces = random.count(1..=70);
            let u: Vec<_> = (0..faces + 5).map(|_| T::rounded(random.real(-1.0..1.0))).collect();
            let textbook = |u: &[f64]| {
                let expected = Stencil::uniform(u).weights::<T>(&scheme);
                [&expected.weights[..], &[f64::from(expected.non_op)]].concat()
            };
            for scheme in backends().into_iter().map(|isa| on(isa, scheme)) {
                for (k, side) in [Side::Minus, Side::Plus].into_iter().enumerate() {
                    let (mut weights, mut flags) = (T::nans(3 * faces), vec![false; faces]);
                    let weights = weights.as_chunks_mut().0;
                    lopweno::weights(&scheme, side, &narrowed(&u), weights, &mut flags).unwrap();
                    for (face, around) in u.windows(6).enumerate() {
                        let got = [widened(&weights[face]), vec![f64::from(flags[face])]].concat();
                        judge.check::<T>(&got, &upwind(around, k), 32.0, &textbook, &scheme);
                        flagged += usize::from(flags[face]);
                    }
                }
            }
        }
    });
    assert!(flagged > 1000);
    judge.conclude(0.005);
}

#[test]
fn known_point_values_hold() {
    let (doubling, non_op) = ([1.0, 2.0, 4.0, 8.0, 16.0], [0.0, 0.0, 2.0, 0.0, 2.0]);
    let cases = [
        (with(scheme("js"), |s| s.epsilon = Some(1e-6)), doubling, 5.524_215_652_591_372),
        (with(scheme("z"), |s| s.power = 1), doubling, 5.536_526_530_190_822),
        (scheme("z"), doubling, 5.528_446_273_523_736),
        (scheme("lop-z"), doubling, 5.528_446_273_523_736),
        (scheme("z"), non_op, 1.716_389_518_805_437_7),
        (Scheme::default(), non_op, 1.937_028_497_937_546),
    ];
    for (scheme, u, expected) in cases {
        let mut values = vec![Stencil::uniform(&u).edge::<f64>(&scheme)];
        values.extend(backends().into_iter().map(|isa| high_edge::<f64>(&on(isa, scheme), u)));
        let error = largest(values.iter().map(|value| value / expected - 1.0));
        assert!(error <= 4.0 * f64::EPSILON, "{scheme:?}: {values:?}");
    }
}
