//! The steps of a reconstruction one by one: `cell_weights` and `weighted_edges`.

use lopweno::{Ends, Error, Rule, Scheme};

use crate::common::*;
use crate::naive::line::substencils;

in_both_precisions!(
    both_steps_together_give_the_edges,
    indicators_and_edges_are_those_of_the_textbook,
    any_layout_and_backend_give_the_same_bits,
    lop_turns_the_weights_of_z_into_lop_z,
    any_weights_are_data,
    species_that_share_weights_add_up_to_one,
);

type Strides<'a> = &'a mut dyn FnMut(&[usize]) -> Vec<isize>;

/// Any lines with any scheme that the calls take.
fn any_call<T: Precision>(random: &mut Random) -> LineCall {
    let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
    let rank = random.pick(&[1, 1, 2, 3, 4, 6]);
    let mut shape: Vec<_> =
        (0..rank).map(|_| random.count(1..=[150, 20, 7, 4, 0, 2][rank - 1])).collect();
    let (axis, ends) =
        (random.count(0..=rank - 1), random.pick(&[Ends::Ghosts, Ends::Periodic, Ends::Extend]));
    shape[axis] +=
        if ends == Ends::Ghosts { scheme.order as usize - 1 } else { random.count(0..=6) };
    let u = random.line::<T>(shape.iter().product());
    LineCall { shape, axis, ..LineCall::new(scheme, Task::Edges, ends, &u) }
}

fn shape_of_weights(call: &LineCall) -> Vec<usize> {
    [vec![call.scheme.order as usize / 2 + 1], call.out_shape()].concat()
}

/// The indicators, and the weights at both edges, with the substencil running fastest.
fn weights_in<T: Precision>(call: &LineCall, strides: Strides) -> Result<[Vec<f64>; 3], Error> {
    let (u, shape) =
        (Array::<T>::new(&call.shape, strides(&call.shape), &call.u), shape_of_weights(call));
    let mut out = [(); 3].map(|()| Array::<T>::new(&shape, strides(&shape), &[]));
    let [smoothness, low, high] = out.each_mut().map(|out| Some(out.view_mut()));
    lopweno::cell_weights(&call.scheme, call.axis, call.ends, u.view(), smoothness, low, high)?;
    Ok(out.map(|out| out.values()))
}

fn weights<T: Precision>(call: &LineCall) -> [Vec<f64>; 3] {
    weights_in::<T>(call, &mut dense).unwrap()
}

fn edges_in<T: Precision>(
    call: &LineCall,
    lop: bool,
    weights: [&[f64]; 2],
    strides: Strides,
) -> Result<Vec<f64>, Error> {
    let mut array =
        |shape: &[usize], values: &[f64]| Array::<T>::new(shape, strides(shape), values);
    let (u, weights) =
        (array(&call.shape, &call.u), weights.map(|it| array(&shape_of_weights(call), it)));
    let [mut low, mut high] = [(); 2].map(|()| array(&call.out_shape(), &[]));
    let [first, second] =
        [Some((weights[0].view(), low.view_mut())), Some((weights[1].view(), high.view_mut()))];
    lopweno::weighted_edges(&call.scheme, lop, call.axis, call.ends, u.view(), first, second)?;
    Ok([low.values(), high.values()].concat())
}

/// All low edges, and then all high ones.
fn edges<T: Precision>(call: &LineCall, lop: bool, weights: [&[f64]; 2]) -> Vec<f64> {
    edges_in::<T>(call, lop, weights, &mut dense).unwrap()
}

/// How many results differ by more than rounding.
fn misses<T: Precision>(call: &LineCall, a: &[f64], b: &[f64]) -> usize {
    let slack = 64.0 * T::ROUNDING * largest(call.u.iter().copied());
    assert_eq!(a.len(), b.len());
    a.len() - a.iter().zip(b).filter(|(a, b)| (*a - *b).abs() <= slack).count()
}

/// Both routes may round a near tie of the LOP check in different ways.
fn both_steps_together_give_the_edges<T: Precision>() {
    let (mut all, mut switched) = (0, 0);
    for_seeds(300, |random| {
        let mut call = any_call::<T>(random);
        if random.one_in(3) {
            call.scheme = random.pick(&schemes());
            call.ends = Ends::Periodic;
        }
        let [_, low, high] = weights::<T>(&call);
        let mut sums =
            low.chunks(call.scheme.order as usize / 2 + 1).map(|it| it.iter().sum::<f64>());
        assert!(sums.all(|sum| (sum - 1.0).abs() < 8.0 * T::ROUNDING), "{call:?}");
        let found = edges::<T>(&call, false, [&low, &high]);
        let count = misses::<T>(&call, &found, &call.run::<T>().concat());
        assert!(count == 0 || call.scheme.lop, "{call:?}");
        (all, switched) = (all + found.len(), switched + count);
    });
    assert!(switched * 2000 < all, "{switched} of {all}");
}

fn indicators_and_edges_are_those_of_the_textbook<T: Precision>() {
    for_seeds(100, |random| {
        let scheme = with(random.line_scheme(), |scheme| scheme.bounds = None);
        let (order, r) = (scheme.order as usize, scheme.order as usize / 2 + 1);
        let call = LineCall::new(scheme, Task::Edges, Ends::Ghosts, &random.line::<T>(order + 39));
        let given = [(); 2].map(|()| {
            (0..40 * r).map(|_| T::rounded(random.magnitude(-4.0..4.0))).collect::<Vec<_>>()
        });
        let ([smoothness, ..], found) =
            (weights::<T>(&call), edges::<T>(&call, false, [&given[0], &given[1]]));
        let mut expected = vec![0.0; 80];
        for (i, cells) in call.u.windows(order).enumerate() {
            let centred: Vec<_> = cells.iter().map(|x| x - cells[r - 1]).collect();
            let (is, high) = substencils(scheme.data, &centred);
            let mut low = substencils(scheme.data, &with(centred, |it| it.reverse())).1;
            low.reverse();
            assert!(
                distance(&smoothness[i * r..][..r], &is)
                    <= 1e3 * T::ROUNDING * largest(is.iter().copied()),
                "{call:?}"
            );
            for (side, candidates) in [low, high].iter().enumerate() {
                let weights = &given[side][i * r..][..r];
                let sum: f64 = weights.iter().zip(candidates).map(|(w, value)| w * value).sum();
                expected[40 * side + i] = cells[r - 1] + sum / weights.iter().sum::<f64>();
            }
        }
        assert_eq!(misses::<T>(&call, &found, &expected), 0, "{call:?}");
    });
}

fn any_layout_and_backend_give_the_same_bits<T: Precision>() {
    for_seeds(300, |random| {
        let (call, lop) = (any_call::<T>(random), random.one_in(2));
        let [plain, other] = [(); 2].map(|()| {
            with(call.clone(), |it| it.scheme = on(random.pick(&fused_backends()), it.scheme))
        });
        let seed = random.count(0..=99) as u64;
        let is_alike = random.one_in(2);
        let strides: Strides = &mut |shape| {
            if is_alike { Random::new(seed).strides(shape) } else { random.strides(shape) }
        };
        let found = weights::<T>(&plain);
        assert_same(&weights_in::<T>(&other, strides).unwrap().concat(), &found.concat(), &call);
        let given = [&found[1][..], &found[2]];
        assert_same(
            &edges_in::<T>(&other, lop, given, strides).unwrap(),
            &edges::<T>(&plain, lop, given),
            &call,
        );
    });
}

fn lop_turns_the_weights_of_z_into_lop_z<T: Precision>() {
    for (order, name) in [(3, "z"), (5, "z"), (7, "z"), (7, "z-db")] {
        let u: Vec<_> = (0..2000).map(|i| T::rounded((0.7 * f64::from(i * i)).sin())).collect();
        let z = LineCall::new(
            with(scheme(name), |it| it.order = order),
            Task::Edges,
            Ends::Periodic,
            &u,
        );
        let ([_, low, high], lop) = (weights::<T>(&z), with(z.clone(), |it| it.scheme.lop = true));
        let expected = lop.run::<T>().concat();
        assert_eq!(misses::<T>(&z, &edges::<T>(&z, true, [&low, &high]), &expected), 0);
        assert!(misses::<T>(&z, &edges::<T>(&z, false, [&low, &high]), &expected) > 100);
    }
}

fn any_weights_are_data<T: Precision>() {
    let call = LineCall::new(
        Scheme::new(Rule::Js),
        Task::Edges,
        Ends::Periodic,
        &[1.0, 4.0, 2.0, 8.0, 5.0, 7.0],
    );
    let given = [
        [1.0, 6.0, 3.0],
        [-1.0, -6.0, -3.0],
        [2.0, -1.0, 0.0],
        [1.0, -1.0, 0.0],
        [0.0; 3],
        [1.0, f64::NAN, f64::INFINITY],
    ];
    let high = edges::<T>(&call, false, [given.as_flattened(); 2]).split_off(6);
    let linear = &with(call.clone(), |it| it.scheme = Scheme::new(Rule::Linear)).run::<T>()[1];
    // The first two candidates of the third cell are -2/3 and 11/3.
    assert_eq!(misses::<T>(&call, &high[..3], &[linear[0], linear[1], -5.0]), 0, "{high:?}");
    assert!(high[3..].iter().all(|edge| !edge.is_finite()), "{high:?}");
    // Weights that are all 0 are in no order, so LOP replaces them.
    let high = edges::<T>(&call, true, [given.as_flattened(); 2]).split_off(6);
    assert_eq!(misses::<T>(&call, &high[4..5], &call.run::<T>()[1][4..5]), 0, "{high:?}");
}

fn species_that_share_weights_add_up_to_one<T: Precision>() {
    let mut random = Random::new(1);
    let [first, second] = [(); 2].map(|()| random.line::<T>(300));
    let third = first.iter().zip(&second).map(|(a, b)| 1.0 - a - b).collect();
    let calls = [first, second, third]
        .map(|u| LineCall::new(Scheme::default(), Task::Edges, Ends::Extend, &u));
    let [_, low, high] = weights::<T>(&calls[0]);
    let total = |parts: [Vec<f64>; 3]| {
        (0..600).map(|k| parts.iter().map(|part| part[k]).sum()).collect::<Vec<f64>>()
    };
    let shared = total(calls.each_ref().map(|call| edges::<T>(call, false, [&low, &high])));
    assert_eq!(misses::<T>(&calls[2], &shared, &[1.0; 600]), 0);
    assert!(
        distance(&total(calls.each_ref().map(|call| call.run::<T>().concat())), &[1.0; 600]) > 0.1
    );
}

#[test]
fn what_the_steps_cannot_honour_is_refused() {
    let call = LineCall::new(Scheme::default(), Task::Edges, Ends::Extend, &[1.0; 9]);
    for (call, error) in [
        (with(call.clone(), |it| it.ends = Ends::Reduce), Error::EndsOfCall),
        (with(call.clone(), |it| it.scheme.bounds = Some([0.0, 1.0])), Error::BoundsOfCall),
    ] {
        assert_eq!(weights_in::<f64>(&call, &mut dense), Err(error));
        assert_eq!(edges_in::<f64>(&call, false, [&[]; 2], &mut dense), Err(error));
    }
}
