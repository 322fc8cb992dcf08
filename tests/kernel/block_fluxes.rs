//! The fluxes of a whole block, and the scalars that they carry.

use lopweno::{Boundary, Ends, Euler, Pass, Pool, Scheme, Workspace};

use crate::common::*;
use crate::transport::rk3;

in_both_precisions!(
    their_differences_are_the_right_hand_side,
    any_layout_and_pool_give_the_same_bits
);

fn any_cells(random: &mut Random) -> Vec<usize> {
    let large: [&[usize]; 5] = [&[600], &[300, 9], &[7, 70], &[70, 15, 4], &[5, 30, 18]];
    if random.one_in(8) { random.pick(&large).to_vec() } else { random.cells() }
}

fn their_differences_are_the_right_hand_side<T: Precision>() {
    for_seeds(200, |random| {
        let cells = any_cells(random);
        let flow = random.rough_flow::<T>(&cells);
        let pass = Pass::new(random.pick(&[0.0, flow.survey().time_step]), None);
        let ((rates, report), mut limited, mut faces) = (flow.rhs(&pass).unwrap(), 0, 0);
        let (n, mut sums, mut size) =
            (flow.grid.variables(), vec![0.0; flow.values().len()], 0.0_f64);
        for axis in 0..cells.len() {
            let (fluxes, own) = flow.fluxes(axis, &pass, None).unwrap();
            sums.iter_mut()
                .zip(flow.inflow(axis, &fluxes))
                .for_each(|(sum, x)| *sum += x / flow.grid.spacing[axis]);
            (limited, faces) =
                (limited + own.limited_faces, faces + own.smooth_faces + own.rough_faces);
            size = size.max(largest(fluxes));
        }
        for (sum, q) in sums.chunks_mut(n).zip(flow.values().chunks(n)) {
            for (k, g) in flow.euler.gravity[..n - 2].iter().enumerate() {
                (sum[k + 1], sum[n - 1]) = (sum[k + 1] + g * q[0], sum[n - 1] + g * q[k + 1]);
            }
        }
        assert!(distance(&sums, &rates.values()) <= 16.0 * T::ROUNDING * size.max(1.0), "{flow:?}");
        assert_eq!(
            (limited, faces),
            (report.limited_faces, report.smooth_faces + report.rough_faces)
        );
    });
}

fn any_layout_and_pool_give_the_same_bits<T: Precision>() {
    let pool = Pool::new(3).unwrap();
    for_seeds(200, |random| {
        let cells = any_cells(random);
        let (flow, axis) = (random.rough_flow::<T>(&cells), random.count(0..=cells.len() - 1));
        let (pass, shape) =
            (Pass::new(flow.survey().time_step, None), flow.face_shape(cells.len(), axis));
        let values: Vec<_> = (0..shape.iter().product()).map(|_| random.real(-1.0..1.0)).collect();
        let has_areas = flow.euler.form == lopweno::Form::Fv && random.one_in(2);
        let [first, second] = [(); 2]
            .map(|()| has_areas.then(|| Array::<T>::new(&shape, random.strides(&shape), &values)));
        let expected = flow.fluxes(axis, &pass, first.as_ref()).unwrap();

        let (mut other, shape) =
            (flow.laid_out(random.layout(flow.grid)), flow.face_shape(flow.grid.variables(), axis));
        if fused_backends().contains(&flow.euler.scheme.isa.unwrap()) {
            other.euler.scheme.isa = Some(random.pick(&fused_backends()));
        }
        let (mut out, mut scratch) = (
            Array::new(&shape, random.strides(&shape), &[]),
            T::nans(other.grid.stage_scratch(Some(&pool)).unwrap()),
        );
        let (areas, work) =
            (second.as_ref().map(Array::view), Workspace::new(&mut scratch).with_pool(Some(&pool)));
        let report =
            other.euler.fluxes(&other.grid, axis, &pass, &other.q, areas, out.view_mut(), work);
        assert_same(&out.values(), &expected.0, (has_areas, axis, &other));
        assert_eq!(report, Ok(expected.1));
    });
}

#[test]
fn the_mass_flux_carries_a_mass_fraction() {
    const CELLS: usize = 100;
    let scheme = with(Scheme::default(), |scheme| scheme.bounds = Some([0.0, 1.0]));
    let start = with(tube::<f64>(Euler::default(), CELLS, SOD), |flow| {
        flow.grid = flow.grid.with_boundary(Boundary::Periodic)
    });
    let fractions = |all: &[f64], k: usize| {
        (0..CELLS).map(|i| all[(3 + k) * CELLS + i] / all[3 * i]).collect::<Vec<_>>()
    };
    let rate = |all: &[f64]| {
        let flow = Flow { q: all[..3 * CELLS].to_vec(), ..start };
        let (fluxes, _) = flow.fluxes(0, &Pass::new(0.0, None), None).unwrap();
        let mut rates = flow.inflow(0, &fluxes);
        for k in 0..2 {
            let call = LineCall::new(scheme, Task::UpwindFlux, Ends::Periodic, &fractions(all, k));
            let [carried, _] =
                LineCall { velocity: fluxes.iter().copied().step_by(3).collect(), ..call }
                    .run::<f64>();
            rates.extend(carried.windows(2).map(|pair| pair[0] - pair[1]));
        }
        rates
    };
    let density = |i: usize| start.q[3 * i];
    let mut all = start.q.clone();
    all.extend(
        (0..CELLS)
            .map(|i| 0.3 * density(i))
            .chain((0..CELLS).map(|i| f64::from(i % 20 < 10) * density(i))),
    );
    (0..600).for_each(|_| rk3(&mut all, 1.0 / 12.0 / 2.5, rate));
    assert!(distance(&fractions(&all, 0), &[0.3; CELLS]) < 1e-14);
    assert!(fractions(&all, 1).iter().all(|y| (-1e-14..=1.0 + 1e-14).contains(y)));
    assert!(distance(&all[..3 * CELLS], &start.q) > 0.5);
}
