//! The general way to do a task, which also knows masks and bounds.
//!
//! It gathers the stencils of a few vectors, from whichever lines they come, has another loop find their
//! edges, and makes the results from those.

use super::nest::{EdgeLoops, Nest, Task, from_upwind, slopes};
use crate::memory::{Buffer, Index, List, NestIter, Output, Rows, Strided};
use crate::simd::{Float, Lanes, always, each, rolled, vectorised};
use crate::weno::reconstruction::Values;
use crate::weno::{Edges, Weighting, bounds};

/// The vectors of stencils that are gathered at once.
const BATCH: usize = 6;

// The rows of the buffer: the cells of the stencils, their edges, and those of a lower order.
const EDGES: usize = 7;
const REDUCED: usize = 9;
const ROWS: usize = 11;

/// Those of a nest that are to be done.
#[derive(Clone, Copy, PartialEq)]
pub enum Selection {
    All,
    /// Those whose stencils hold a masked cell.
    NearMasked,
}

/// For each `k`, whether a cell and the `k` cells on each side of it are all open. At a face, the cell on the
/// other side must be open too.
#[inline(always)]
fn open_reach<V: Lanes, const R: usize>(mask: Values<V>, is_face: bool) -> [V::Mask; R] {
    let is_open: Values<V::Mask> = each!(|k| mask[k].abs().gt(V::of(0.0)));
    let mut reach = [is_open[R - 1] & is_open[if is_face { R } else { R - 1 }]; R];
    for k in 1..R {
        reach[k] = reach[k - 1] & is_open[R - 1 - k] & is_open[R - 1 + k];
    }
    reach
}

#[inline(always)]
fn select<V: Lanes>(mask: V::Mask, a: Edges<V>, b: Edges<V>) -> Edges<V> {
    Edges { low: V::select(mask, a.low, b.low), high: V::select(mask, a.high, b.high) }
}

/// The next vector with a masked cell in a stencil, or around a face.
#[inline(always)]
fn next_near_masked<V: Lanes, const R: usize>(
    masks: &mut NestIter<V, 1, 0, false>,
    is_face: bool,
) -> Option<Index> {
    for (index, [mask], []) in masks {
        let mut is_open = open_reach::<V, R>(mask.load(2 * R - 1), false)[R - 1];
        if is_face {
            is_open = is_open & mask.load(2 * R)[2 * R - 1].abs().gt(V::of(0.0));
        }
        if V::false_bits(is_open) != 0 {
            return Some(index);
        }
    }
    None
}

/// Finds the edges of the stencils in the rows from `first` on, and writes them to the rows from `to` on.
#[inline(never)]
fn find_edges<T: Float>(
    weighting: &Weighting,
    loops: &EdgeLoops<T>,
    rows: Rows<T>,
    [first, order, to]: [usize; 3],
    is_both: bool,
) {
    let (array, pitch) = rows.whole();
    let row = |row: usize| Strided {
        array,
        first: row * pitch as usize,
        strides: [1, 0, 0],
        step: pitch,
    };
    let (high, low) = (row(to), row(to + 1));
    let nest = Nest {
        counts: [rows.len(), 1, 1],
        task: Task::Edges,
        cells: &row(first).for_reading(),
        mask: None,
        high: Output::whole(&high),
        low: is_both.then(|| Output::whole(&low)),
    };
    loops[order / 2 - 1][usize::from(is_both)](weighting, &nest);
}

pub fn task<V: Lanes, const R: usize>(
    weighting: &Weighting,
    loops: &EdgeLoops<V::Float>,
    nest: &Nest<V::Float>,
    wanted: Selection,
) {
    vectorised!(V, {
        let task = nest.task;
        let order = 2 * R - 1;
        let zero = V::of(0.0);
        let (has_mask, limits) = (nest.mask.is_some(), weighting.bounds);
        // Bounds look at both edges.
        let is_both = nest.low.is_some() || limits.is_some();
        let (cells, second, sides) = match task {
            Task::UpwindFlux(velocity) => (2 * R, Some((velocity, 1)), 1),
            Task::SplitFlux(down) => (order, Some((down, order)), 2),
            Task::Derivatives(_) => (2 * R, None, 1),
            _ => (order, None, 1),
        };
        let cells = (nest.cells, cells);
        let mask = nest.mask.map(|mask| (mask, order + usize::from(second.is_some())));
        let inputs = [cells, second.unwrap_or(cells), mask.unwrap_or(cells)];
        let mut vectors =
            NestIter::<V, _, _, true>::new(nest.counts, inputs, nest.outputs::<true>());
        let mut masks = NestIter::new(nest.counts, [inputs[2]], []);
        let mut buffer = Buffer::<V, { ROWS * BATCH }>::new();
        // SAFETY: a row is read only as far as it has been written.
        let rows = Rows::new(unsafe { buffer.floats() }, ROWS, BATCH * V::WIDTH);
        let edges_in = always(
            #[inline(always)]
            |row: usize, slot: usize| Edges::<V> {
                high: rows.load(row, slot * V::WIDTH),
                low: rows.load(row + usize::from(is_both), slot * V::WIDTH),
            },
        );
        loop {
            // Bit k tells that some cell reaches k cells to each side, and no further.
            let (mut pending, mut reaches, mut reduced_orders) =
                (List::<_, BATCH>::new(), List::<_, BATCH>::new(), 0);
            let mut has_full_order = !has_mask;
            while !pending.is_full() {
                let next = if wanted == Selection::NearMasked {
                    let Some(index) = next_near_masked::<V, R>(&mut masks, second.is_some()) else {
                        break;
                    };
                    Some(vectors.seek(index))
                } else {
                    vectors.next()
                };
                let Some((_, [cells, other, mask], targets)) = next else { break };
                if has_mask {
                    let reach = open_reach::<V, R>(mask.load(order), second.is_some());
                    if V::mask_bits(reach[0]) == 0 {
                        targets[0].store(zero);
                        if nest.low.is_some() {
                            targets[1].store(zero);
                        }
                        continue;
                    }
                }
                for side in rolled(sides) {
                    let mut velocity = V::of([1.0, -1.0][side]);
                    let values = match task {
                        Task::Derivatives(factor) => slopes(cells.load(2 * R), factor),
                        Task::UpwindFlux(_) => {
                            velocity = other.load(1)[0];
                            from_upwind::<V, R>(cells.load(2 * R), velocity)
                        }
                        _ if side == 1 => other.load(order),
                        _ => cells.load(order),
                    };
                    for (row, &value) in values[..order].iter().enumerate() {
                        rows.store(row, pending.len() * V::WIDTH, value);
                    }
                    if has_mask {
                        let reach = match second {
                            Some(_) => open_reach::<V, R>(
                                from_upwind::<V, R>(mask.load(2 * R), velocity),
                                true,
                            ),
                            None => open_reach::<V, R>(mask.load(order), false),
                        };
                        has_full_order |= V::mask_bits(reach[R - 1]) != 0;
                        reduced_orders |= u32::from(V::false_bits(reach[R - 1]) != 0);
                        for k in 1..R - 1 {
                            reduced_orders |=
                                u32::from(V::mask_bits(reach[k]) != V::mask_bits(reach[k + 1]))
                                    << k;
                        }
                        reaches.push(reach);
                    }
                    pending.push((velocity, targets));
                }
            }
            if pending.is_empty() {
                break;
            }
            let used = rows.part(0, pending.len() * V::WIDTH);
            if has_full_order {
                find_edges(weighting, loops, used, [0, order, EDGES], is_both);
            } else {
                for at in (0..BATCH).map(|slot| slot * V::WIDTH) {
                    rows.store(EDGES, at, zero);
                    rows.store(EDGES + 1, at, zero);
                }
            }

            // Each cell takes the widest stencil that is open, down to the cell itself.
            for k in (0..R - 1).rev().filter(|k| reduced_orders >> k & 1 == 1) {
                if k > 0 {
                    find_edges(weighting, loops, used, [R - 1 - k, 2 * k + 1, REDUCED], is_both);
                }
                for (slot, reach) in reaches.iter().enumerate() {
                    let at = slot * V::WIDTH;
                    let reduced = if k > 0 {
                        edges_in(REDUCED, slot)
                    } else {
                        Edges::both(rows.load(R - 1, at))
                    };
                    let edges = select(reach[k + 1], edges_in(EDGES, slot), reduced);
                    rows.store(EDGES, at, edges.high);
                    rows.store(EDGES + 1, at, edges.low);
                }
            }

            let mut sum = zero;
            for (slot, (velocity, [high, low])) in pending.iter().enumerate() {
                let mut edges = edges_in(EDGES, slot);
                if let Some(limits) = limits {
                    let lobatto = weighting.stencils()[R - 2].lobatto;
                    edges =
                        bounds::within(limits, lobatto, rows.load(R - 1, slot * V::WIDTH), edges);
                }
                if let Task::UpwindFlux(_) = task {
                    edges.high = *velocity * edges.high;
                }
                if reduced_orders != 0 {
                    edges = select(reaches[slot][0], edges, Edges::both(zero));
                }
                sum = if slot & (sides - 1) == 0 { edges.high } else { sum + edges.high };
                if slot & (sides - 1) == sides - 1 {
                    high.store(sum);
                }
                if nest.low.is_some() {
                    low.store(edges.low);
                }
            }
        }
    })
}
