//! Exactness and order of accuracy, against exact solutions.

use std::f64::consts::TAU;

use lopweno::{Boundary, Euler, Scheme};

use crate::common::*;

in_both_precisions!(parabolas_are_exact_on_any_grid, equal_widths_give_the_uniform_result);

/// The averages between the edges of the function that has this integral.
fn averages(edges: &[f64], integral: impl Fn(f64) -> f64) -> Vec<f64> {
    edges.windows(2).map(|x| (integral(x[1]) - integral(x[0])) / (x[1] - x[0])).collect()
}

/// Where the edges of a uniform grid are moved to.
type Stretch = fn(f64) -> f64;

/// The order with which the face states of `exp(2x)` converge, on the image of a uniform grid.
fn line_order(scheme: Scheme, stretch: Option<Stretch>) -> f64 {
    let [coarse, fine] = [32, 64].map(|cells| {
        let dx = 1.0 / f64::from(cells);
        let scheme = with(scheme, |s| s.lambda = s.lambda.and(Some(dx.powf(2.0 / 3.0))));
        let edges: Vec<_> = (-3..=cells + 3).map(|k| f64::from(k) * dx).collect();
        let edges = stretch.map_or(edges.clone(), |map| edges.iter().copied().map(map).collect());
        let u = averages(&edges, |x| 0.5 * (2.0 * x).exp());
        let states = match stretch {
            Some(_) => stretched_states::<f64>(&scheme, &edges, &u),
            None => face_states::<f64>(&scheme, &u),
        };
        let exact: Vec<_> = edges[3..edges.len() - 3].iter().map(|x| (2.0 * x).exp()).collect();
        distance(&states.concat(), &exact.repeat(2))
    });
    (coarse / fine).log2()
}

#[test]
fn every_scheme_is_fifth_order() {
    for scheme in variants() {
        let stretches: [Option<Stretch>; 2] = [None, Some(|x| x + 0.3 * x * x)];
        for order in stretches.map(|stretch| line_order(scheme, stretch)) {
            assert!(order >= 4.8, "{order}: {scheme:?}");
        }
    }
}

fn parabolas_are_exact_on_any_grid<T: Precision>() {
    for scheme in schemes() {
        let edges = [0.0, 1.0, 3.0, 7.0, 15.0, 31.0, 63.0];
        let states = stretched_states::<T>(&scheme, &edges, &averages(&edges, |x| 0.5 * x * x));
        assert!(
            distance(&states.concat(), &[7.0; 2]) <= 16.0 * T::ROUNDING,
            "{scheme}: {states:?}"
        );
    }
    for_seeds(200, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&variants()));
        let (edges, [a, b, c]) = (random.edges(20), [0; 3].map(|_| random.real(-1.0..1.0)));
        let mean = |x: f64, y: f64| a + b * (x + y) / 2.0 + c * (x * x + x * y + y * y) / 3.0;
        let u: Vec<_> = edges.windows(2).map(|x| mean(x[0], x[1])).collect();
        let exact: Vec<_> = edges[3..18].iter().map(|&x| mean(x, x)).collect();
        let error =
            distance(&stretched_states::<T>(&scheme, &edges, &u).concat(), &exact.repeat(2));
        assert!(error <= 16.0 * T::ROUNDING * largest(u), "{error:e}: {scheme:?}");
    });
}

fn equal_widths_give_the_uniform_result<T: Precision>() {
    let mut random = Random::new(0);
    let edges: Vec<_> = (0..=100).map(|k| 0.375 * f64::from(k)).collect();
    for scheme in variants() {
        let u: Vec<_> = (0..100).map(|_| random.real(-1.0..1.0)).collect();
        let stretched = stretched_states::<T>(&scheme, &edges, &u).concat();
        let error = distance(&stretched, &face_states::<T>(&scheme, &u).concat());
        assert!(error <= 64.0 * T::ROUNDING, "{error:e}: {scheme:?}");
    }
}

/// The order of the L1 error of a density wave that runs along the diagonal. The time step shrinks
/// as `dx^(5/3)`, so that the third order in time does not hide the fifth in space.
fn wave_order(euler: Euler, dimensions: usize, cells: usize) -> f64 {
    let (end, speed) = (0.05, [1.0, -0.4, 0.7]);
    let [coarse, fine] = [1, 2].map(|times| {
        let (grid, n) =
            (boxed(&vec![cells * times; dimensions], Boundary::Periodic), cells * times);
        let density = |cell: Cell, time: f64| {
            let phase = (0..dimensions).map(|k| cell[k] as f64 / n as f64 - speed[k] * time);
            1.0 + 0.2 * (TAU * phase.sum::<f64>()).sin()
        };
        let [u, v, w] = [0, 1, 2].map(|axis| if axis < dimensions { speed[axis] } else { 0.0 });
        let euler = with(euler, |euler| euler.cfl = 0.5 * (times as f64).powf(-2.0 / 3.0));
        let mut flow = Flow::<f64>::new(euler, grid, |cell| [density(cell, 0.0), u, v, w, 1.0]);
        flow.advance(0.0..end, None, None).unwrap();
        let errors = cells_of(&grid).map(|cell| (flow.get(cell)[0] - density(cell, end)).abs());
        errors.sum::<f64>() / n.pow(dimensions as u32) as f64
    });
    (coarse / fine).log2()
}

#[test]
fn every_method_is_fifth_order_on_a_density_wave() {
    let cases = methods().into_iter().flat_map(|euler| [(euler, 1, 40), (euler, 2, 20)]);
    for (euler, dimensions, cells) in cases.chain([(Euler::default(), 3, 16)]) {
        let order = wave_order(euler, dimensions, cells);
        assert!(order >= 4.8, "{order} in {dimensions}D: {euler:?}");
    }
}
