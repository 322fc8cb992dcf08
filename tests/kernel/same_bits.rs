//! Neither backend, layout, blocks nor threads change a bit.

use std::ops::Range;

use lopweno::{Boundary, Euler, Grid, Isa, Pass, Pool, Stage};

use crate::common::*;
use crate::naive::euler::look_up;

in_both_precisions!(
    lines_are_the_same_on_every_fused_backend,
    flows_are_the_same_on_every_fused_backend,
    any_layout_gives_the_same_bits,
    the_usual_layouts_give_the_same_bits,
    any_split_into_blocks_gives_the_same_bits,
    pieces_of_1_7_32_and_61_cells_give_the_bits_of_101,
    any_ranges_of_rows_give_the_same_bits,
    any_pool_gives_the_same_bits,
);

/// Mostly a small block, and sometimes one that takes several tiles.
fn any_cells(random: &mut Random) -> Vec<usize> {
    let large: [&[usize]; 5] = [&[600], &[260, 5], &[4, 270], &[17, 19, 18], &[3, 33, 17]];
    if random.one_in(20) { random.pick(&large).to_vec() } else { random.cells() }
}

/// Asserts that a flow takes the same steps as `other`, and writes nothing but its interior.
#[track_caller]
fn assert_runs_like<T: Precision>(start: &Flow<T>, pool: Option<&Pool>, other: &Flow<T>) {
    let (mut flow, mut other) = (start.clone(), other.clone());
    let reports = (flow.run_in(pool, 2), other.run(2));
    assert_same(&flow.interior(), &other.interior(), (&flow, &other));
    assert_eq!(reports.0, reports.1, "{flow:?} {other:?}");
    flow.assert_only_interior_differs_from(start);
}

fn lines_are_the_same_on_every_fused_backend<T: Precision>() {
    for_seeds(5, |random| {
        for scheme in variants() {
            let cells = random.count(6..=300);
            let (u, edges) = (random.line::<T>(cells), random.edges(cells));
            let states = |isa| {
                let scheme = on(isa, scheme);
                [face_states::<T>(&scheme, &u), stretched_states::<T>(&scheme, &edges, &u)].concat()
            };
            let scalar = states(Isa::Scalar).concat();
            for isa in fused_backends() {
                assert_same(&states(isa).concat(), &scalar, on(isa, scheme));
            }
        }
    });
}

fn flows_are_the_same_on_every_fused_backend<T: Precision>() {
    for_seeds(150, |random| {
        let cells = any_cells(random);
        let flow = random.rough_flow::<T>(&cells);
        let on = |isa| with(flow.clone(), |flow| flow.euler.scheme.isa = Some(isa));
        for pair in fused_backends().windows(2) {
            assert_runs_like(&on(pair[1]), None, &on(pair[0]));
        }
    });
}

fn any_layout_gives_the_same_bits<T: Precision>() {
    for_seeds(250, |random| {
        let cells = any_cells(random);
        let flow = random.rough_flow::<T>(&cells);
        assert_runs_like(&flow.laid_out(random.layout(flow.grid)), None, &flow);
    });
}

fn the_usual_layouts_give_the_same_bits<T: Precision>() {
    let mut random = Random::new(0);
    let grid = with(Grid::new(&[7, 5], &[0.1, 0.3]).unwrap(), |grid| grid.ghosts = [3, 3, 0]);
    for euler in methods() {
        let flow = Flow::<T>::new(euler, grid, |_| random.mild_state(2));
        // With ghosts the array is 13 by 11: q(i,j,m), then q[i][j][m] and q[m][i][j] of C, then padded.
        for strides in [[143, 1, 13, 0], [1, 44, 4, 0], [143, 11, 1, 0], [1, 5, 80, 0]] {
            assert_runs_like(
                &flow.laid_out(with(grid, |g| g.strides = Some(strides))),
                None,
                &flow,
            );
        }
        assert_eq!(grid.with_planar_strides().strides.unwrap()[..3], [143, 1, 13]);
    }
}

/// The part of a flow within some ranges, with ghosts from its neighbours as a host would fill them.
fn block_of<T: Precision>(whole: &Flow<T>, ranges: &[Range<usize>; 3]) -> Flow<T> {
    let mut grid = with(whole.grid, |grid| grid.ghosts = [3; 3]);
    for (axis, range) in ranges.iter().enumerate() {
        let is_outer = [range.start == 0, range.end == grid.cells[axis]];
        for (side, is_outer) in grid.boundaries[axis].iter_mut().zip(is_outer) {
            let is_whole = whole.grid.cells[axis] == 1;
            *side = if is_outer && (is_whole || *side != Boundary::Periodic) {
                *side
            } else {
                Boundary::Host
            };
        }
        grid.cells[axis] = range.len();
    }
    Flow::of_conserved(whole.euler, grid, |cell| {
        let axis = (0..3).find(|&k| !(0..grid.cells[k] as isize).contains(&cell[k])).unwrap_or(0);
        look_up(whole, in_whole(cell, ranges), axis)
    })
}

fn in_whole(cell: Cell, ranges: &[Range<usize>; 3]) -> Cell {
    [0, 1, 2].map(|axis| cell[axis] + ranges[axis].start as isize)
}

fn greatest(speeds: impl IntoIterator<Item = [f64; 3]>) -> [f64; 3] {
    speeds.into_iter().fold([0.0; 3], |a, b| [0, 1, 2].map(|axis| a[axis].max(b[axis])))
}

/// Asserts that a step by stages, with halos exchanged between blocks, is the step of the whole.
fn assert_blocks_step_alike<T: Precision>(whole: &mut Flow<T>, blocks: &[[Range<usize>; 3]]) {
    let (start, mut joined, dt) = (whole.clone(), whole.clone(), whole.survey().time_step);
    for stage in STAGES {
        let inputs: Vec<_> = blocks.iter().map(|ranges| block_of(&joined, ranges)).collect();
        let pass = Pass::new(dt, Some(greatest(inputs.iter().map(|q| q.survey().wave_speeds))));
        for (q, ranges) in inputs.iter().zip(blocks) {
            let (base, mut out) = (block_of(&start, ranges), q.blank());
            q.stage(stage, &pass, (stage != Stage::First).then_some(&base), &mut out).unwrap();
            cells_of(&q.grid).for_each(|cell| joined.set(in_whole(cell, ranges), out.get(cell)));
        }
    }
    whole.step(dt).unwrap();
    assert_same(&joined.interior(), &whole.interior(), (blocks, &whole));
}

/// Up to three ranges that cover `0..len`.
fn cuts(random: &mut Random, len: usize) -> Vec<Range<usize>> {
    let mut ends = vec![0, random.count(0..=len), random.count(0..=len), len];
    ends.sort_unstable();
    ends.dedup();
    ends.windows(2).map(|ends| ends[0]..ends[1]).collect()
}

fn any_split_into_blocks_gives_the_same_bits<T: Precision>() {
    for_seeds(120, |random| {
        let cells = random.cells();
        let Flow { mut euler, mut grid, .. } = random.mild_flow::<T>(&cells);
        // The test's conversion of a fixed state does not round as the library's does.
        for side in grid.boundaries.as_flattened_mut() {
            *side = if matches!(side, Boundary::Fixed(_)) { Boundary::Reflecting } else { *side };
        }
        let mut blocks = vec![[0..1, 0..1, 0..1]];
        for (axis, &len) in cells.iter().enumerate() {
            let parts = cuts(random, len);
            // A host cannot make the balanced cells beyond a side, which the neighbour of a thin block there reads.
            let ends = [&parts[0], &parts[parts.len() - 1]].into_iter().zip(grid.boundaries[axis]);
            let is_balanced = |side| matches!(side, Boundary::Reflecting | Boundary::Hydrostatic);
            if ends.into_iter().any(|(part, side)| part.len() < 3.min(len) && is_balanced(side)) {
                euler.gravity[axis] = 0.0;
            }
            let split = |block: [Range<usize>; 3]| {
                parts
                    .iter()
                    .map(move |part| with(block.clone(), |block| block[axis] = part.clone()))
            };
            blocks = blocks.into_iter().flat_map(split).collect();
        }
        let mut whole =
            Flow::<T>::new(euler, grid, |_| random.wild_state(grid.velocities, [2.0; 2], 5.0));
        assert_blocks_step_alike(&mut whole, &blocks);
    });
}

fn pieces_of_1_7_32_and_61_cells_give_the_bits_of_101<T: Precision>() {
    let mut whole = tube::<T>(Euler::default(), 101, SOD);
    let pieces = [0..1, 1..8, 8..40, 40..101].map(|piece| [piece, 0..1, 0..1]);
    (0..120).for_each(|_| assert_blocks_step_alike(&mut whole, &pieces));
}

fn any_ranges_of_rows_give_the_same_bits<T: Precision>() {
    for_seeds(150, |random| {
        let cells = any_cells(random);
        let flow = random.rough_flow::<T>(&cells);
        let (q, stage) = (flow.laid_out(random.layout(flow.grid)), random.pick(&STAGES));
        let (base, last) = ((stage != Stage::First).then_some(&q), cells.len() - 1);
        let pass = Pass::new(q.survey().time_step, None);
        let (mut whole, mut parts) = (q.blank(), q.blank());
        let report = q.stage(stage, &pass, base, &mut whole).unwrap();
        whole.assert_only_interior_differs_from(&q.blank());

        let (mut expected, mut reports) = (q.blank(), Vec::new());
        for rows in cuts(random, cells[last]).into_iter().chain(Some(0..0)) {
            let pass = with(pass.clone(), |pass| pass.rows = Some(rows.clone()));
            reports.push(q.stage(stage, &pass, base, &mut parts).unwrap());
            for cell in cells_of(&q.grid).filter(|cell| rows.contains(&(cell[last] as usize))) {
                expected.set(cell, whole.get(cell));
            }
            assert!(parts.bits() == expected.bits(), "rows {rows:?}: {q:?}");
        }
        assert_eq!(greatest(reports.iter().map(|part| part.wave_speeds)), report.wave_speeds);
        let limited: u64 = reports.iter().map(|part| part.limited_faces).sum();
        assert_eq!(limited, report.limited_faces, "{q:?}");
    });
}

fn any_pool_gives_the_same_bits<T: Precision>() {
    let pools = [1, 2, 3, 7].map(|threads| Pool::new(threads).unwrap());
    // The library shares out only blocks of a few thousand cells or more.
    let shapes: [&[usize]; 6] =
        [&[5000], &[50, 47], &[600, 5], &[4, 700], &[13, 18, 11], &[30, 40, 2]];
    for_seeds(30, |random| {
        let cells = random.pick(&shapes);
        let flow = random.rough_flow::<T>(cells);
        let pool = &pools[random.count(0..=3)];
        assert_runs_like(&flow.laid_out(random.layout(flow.grid)), Some(pool), &flow);
    });
}

#[test]
fn calls_on_one_pool_take_turns() {
    let pool = Pool::new(3).unwrap();
    let flows = [0, 1, 2, 3].map(|seed| Random::new(seed).rough_flow::<f64>(&[64, 40]));
    std::thread::scope(|scope| {
        for flow in &flows {
            scope.spawn(|| (0..3).for_each(|_| assert_runs_like(flow, Some(&pool), flow)));
        }
    });
}
