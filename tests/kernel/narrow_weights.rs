//! Weights found in `f32` and applied in `f64`. The other topics draw them at random too.

use lopweno::{Rule, Scheme, Weights};

use crate::common::*;

fn narrow(scheme: Scheme) -> Scheme {
    with(scheme, |scheme| scheme.weights = Weights::F32)
}

/// Each scheme that is free of units at each of its orders, on every backend.
fn narrow_schemes() -> Vec<Scheme> {
    let orders = |scheme| [3, 5, 7].map(|order| with(narrow(scheme), |s| s.order = order));
    let all = unit_free_schemes().into_iter().flat_map(orders).filter(|s| s.check().is_ok());
    all.flat_map(|scheme| backends().into_iter().map(move |isa| on(isa, scheme))).collect()
}

#[test]
fn they_are_the_full_weights_to_single_precision() {
    let (mut random, mut far, mut moved, mut all) = (Random::new(0), 0, 0, 0);
    for scheme in narrow_schemes() {
        let u: Vec<_> = (0..300).map(|_| random.real(-1.0..1.0)).collect();
        let [got, full] = [scheme, with(scheme, |s| s.weights = Weights::Full)]
            .map(|s| face_states::<f64>(&s, &u).concat());
        let errors = || got.iter().zip(&full).map(|(a, b)| (a - b).abs());
        // A switch, of LOP or of TENO5, may fall the other way.
        far += errors().filter(|&error| error > 1e-5).count();
        (moved, all) = (moved + errors().filter(|&error| error > 1e-12).count(), all + got.len());
    }
    assert!(far <= all / 10_000 && moved >= all / 2, "{far} and {moved} of {all}");
}

#[test]
fn a_jump_leaks_no_more_than_its_rounding() {
    for scheme in narrow_schemes().into_iter().filter(|scheme| scheme.rule != Rule::Linear) {
        for size in [1e-200, 1e-9, 1.0, 3e7, 1e200] {
            let u: Vec<_> = (0..40).map(|k| if k < 20 { 0.0 } else { size }).collect();
            let [minus, plus] = face_states::<f64>(&scheme, &u);
            let (half, full) =
                (scheme.order as usize / 2, with(scheme, |s| s.weights = Weights::Full));
            let leak = |states: &[f64], first: usize| distance(states, &u[first..][..states.len()]);
            let allowed = leak(&face_states::<f64>(&full, &u)[0], half).max(f64::EPSILON * size);
            assert!(
                leak(&minus, half).max(leak(&plus, half + 1)) <= allowed,
                "{size:e}: {scheme:?}"
            );
        }
    }
}

#[test]
fn fifth_order_holds_down_to_an_error_of_1e_12() {
    for name in ["js", "m", "z", "lop-z", "lop-zeta81", "yc"] {
        let error = |cells: usize| {
            let h = std::f64::consts::TAU / cells as f64;
            let u: Vec<_> = (0..cells + 5)
                .map(|k| (k as f64 * h).sin() * (h / 2.0).sin() / (h / 2.0))
                .collect();
            let exact: Vec<_> = (0..cells).map(|k| ((k as f64 + 2.5) * h).sin()).collect();
            distance(&face_states::<f64>(&narrow(scheme(name)), &u)[0], &exact)
        };
        let mut cells = 80;
        while error(cells) > 1e-12 {
            let rate = (error(cells) / error(2 * cells)).log2();
            assert!(rate > 4.8, "{rate} from {cells} cells: {name}");
            cells *= 2;
        }
    }
}

#[test]
fn every_rule_keeps_its_bits_in_other_units_and_in_a_mirror() {
    let mut random = Random::new(0);
    for scheme in narrow_schemes() {
        let (u, factor) = (random.line::<f64>(100), random.pick(&[-700.0, 700.0_f64]).exp2());
        let image = |values: &[f64]| values.iter().rev().map(|x| x * factor).collect::<Vec<_>>();
        let expected = image(&face_states::<f64>(&scheme, &u).concat());
        assert_same(&face_states::<f64>(&scheme, &image(&u)).concat(), &expected, scheme);
    }
}
