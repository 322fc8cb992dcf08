//! The vector loops that multiply by the host's matrices: a few rows at a time, for any number of variables.

use super::room::Room;
use crate::memory::{CACHE_LINE, Span, SpanMut, TableRow, Tables};
use crate::simd::{Lanes, always, cold_path, each, rolled, vectorised};
use crate::weno::reversed;

/// How far ahead a matrix is asked for, in bytes. It has more streams than a CPU follows by itself.
const AHEAD: usize = 2 * CACHE_LINE;

/// What is made of the cells, with `W` for the reconstruction on a side.
#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    /// `R (W_minus(L up) + W_plus(L down))`.
    Sum,
    /// `R W(L u)` on each side.
    States,
    /// The same with `(L flux +- speeds L u) / 2` for `L u`.
    SplitStates,
}

impl Task {
    /// The sets of cells.
    pub fn sets(self) -> usize {
        if self == Self::States { 1 } else { 2 }
    }

    /// The results at each face.
    pub fn sides(self) -> usize {
        if self == Self::Sum { 1 } else { 2 }
    }
}

/// Some rows of the matrices at some places. Every array has a table for each place.
pub struct MatrixBatch<'a, T> {
    pub room: &'a Room<'a, T>,
    pub places: &'a [usize],
    pub first_row: usize,
    pub rows: usize,
}

/// Where a batch has its cells.
#[derive(Clone, Copy)]
pub enum BatchCells<'a, T> {
    /// In the window, from this slot on for place 0.
    InWindow(usize),
    /// In a table for each set and place, with a row for each variable and a column for each cell.
    InPlace(&'a [Tables<Span<'a, T>>; 2]),
}

/// The inputs of the way into the waves.
pub struct Projected<'a, T> {
    pub cells: BatchCells<'a, T>,
    pub left: Tables<Span<'a, T>>,
    /// A matrix with one column.
    pub speeds: Option<Tables<Span<'a, T>>>,
}

/// Copies the cells around one face to the first slots. Every wave reads them again, and where they lie they may be
/// unaligned, or push each other out of the cache.
#[inline(always)]
fn fill_window<V: Lanes, const AROUND: usize>(
    room: &Room<V::Float>,
    sets: &[Tables<Span<V::Float>>; 2],
    place: usize,
) {
    let n = room.variables;
    for (k, set) in sets[..room.task.sets()].iter().enumerate() {
        let from = set.table(place, [AROUND, n]).of::<V>(false);
        let to = room.window.table(k, [AROUND, n]).of::<V>(true);
        for variable in 0..n {
            let cells = from.row::<V>(0, variable);
            cells.prefetch(AROUND - 1, AHEAD);
            to.row::<V>(0, variable).set_all::<AROUND>(each!(|cell| cells.get(cell)));
        }
    }
}

/// The product of one row of a matrix with each of the first cells of some sets.
#[inline(always)]
fn products<V: Lanes, const CELLS: usize, const SETS: usize>(
    n: usize,
    entries: TableRow<Span<V::Float>, V>,
    sets: [Tables<SpanMut<V::Float>>; SETS],
) -> [[V; CELLS]; SETS] {
    let mut sums = [[V::of(0.0); CELLS]; SETS];
    for variable in 0..n {
        entries.prefetch(variable, AHEAD);
        let entry = entries.get(variable);
        sums = each!(|set| {
            let cells = sets[set].row::<V>(0, variable);
            each!(|cell| entry.mul_add(cells.get(cell), sums[set][cell]))
        });
    }
    sums
}

/// Finds the amplitudes of the batch's waves. A face has one more cell `AROUND` it than the `ORDER`.
pub fn project<V: Lanes, const ORDER: usize, const AROUND: usize>(
    batch: &MatrixBatch<V::Float>,
    inputs: &Projected<V::Float>,
) {
    vectorised!(V, {
        let (&Room { task, variables: n, window, .. }, waves) = (batch.room, batch.rows);
        let window = window.of::<V>(true);
        let left = inputs.left.of::<V>(false);
        let amplitudes = Tables::dense(
            batch.room.amplitudes.rows,
            V::WIDTH,
            [ORDER, waves, 2 * batch.places.len()],
        );
        for (k, &place) in batch.places.iter().enumerate() {
            let slot = match inputs.cells {
                BatchCells::InWindow(slot) => slot + place,
                BatchCells::InPlace(sets) => {
                    fill_window::<V, AROUND>(batch.room, sets, place);
                    0
                }
            };
            let cells = always(
                #[inline(always)]
                |set: usize, first: usize, count: usize| {
                    window
                        .transposed()
                        .some_rows(slot + first, count)
                        .transposed()
                        .table(set, [count, n])
                },
            );
            let (left, to): (_, [_; 2]) = (
                left.table(place, [n, waves]),
                each!(|side| amplitudes.table(2 * k + side, [ORDER, waves])),
            );
            let keep = always(
                #[inline(always)]
                |wave: usize, side: usize, values: [V; ORDER]| {
                    let stencil = each!(|j| if j + 1 < ORDER {
                        values[j + 1] - values[j]
                    } else {
                        values[ORDER / 2]
                    });
                    to[side].row(0, wave).set_all::<ORDER>(stencil);
                },
            );
            if task == Task::Sum {
                let sets = [cells(0, 0, ORDER), cells(1, 1, ORDER)];
                for wave in 0..waves {
                    let [up, down] = products(n, left.row(0, wave), sets);
                    keep(wave, 0, up);
                    keep(wave, 1, reversed(down));
                }
                continue;
            }
            let states = cells(0, 0, AROUND);
            let fluxes = cells(task.sets() - 1, 0, AROUND);
            for wave in 0..waves {
                let sides: [[V; AROUND]; 2] = match &inputs.speeds {
                    None => [products(n, left.row(0, wave), [states])[0]; 2],
                    Some(speeds) => {
                        let [states, fluxes]: [[V; AROUND]; 2] =
                            products(n, left.row(0, wave), [states, fluxes]);
                        let speed = V::of(0.5) * speeds.row(place, wave).get(0);
                        [
                            each!(|j| speed.mul_add(states[j], V::of(0.5) * fluxes[j])),
                            each!(|j| speed.neg_mul_add(states[j], V::of(0.5) * fluxes[j])),
                        ]
                    }
                };
                keep(wave, 0, each!(|j| sides[0][j]));
                keep(wave, 1, each!(|j| sides[1][ORDER - j]));
            }
        }
    })
}

/// [`project`] for a [`Task::Sum`] of only `M` variables, with the same bits. The waves of two cells then fit the
/// registers, and each cell is read once, where it lies.
pub fn project_few<V: Lanes, const M: usize>(
    batch: &MatrixBatch<V::Float>,
    inputs: &Projected<V::Float>,
) {
    vectorised!(V, {
        let &Room { order, window, amplitudes, .. } = batch.room;
        let amplitudes =
            Tables::dense(amplitudes.rows, V::WIDTH, [order, M, 2 * batch.places.len()])
                .transposed();
        for (k, &place) in batch.places.iter().enumerate() {
            let sets: [_; 2] = each!(|set| match inputs.cells {
                BatchCells::InPlace(sets) => sets[set].table(place, [order + 1, M]).transposed(),
                BatchCells::InWindow(slot) => window
                    .for_reading()
                    .transposed()
                    .some_rows(slot + place, order + 1)
                    .table(set, [M, order + 1]),
            }
            .of::<V>(false));
            let left = inputs.left.of::<V>(false).table(place, [M, M]).transposed();
            let entries: [[V; M]; M] = each!(|variable| {
                let column = left.row::<V>(0, variable);
                sets[0].row::<V>(0, order).prefetch(variable, AHEAD);
                sets[1].row::<V>(0, order).prefetch(variable, AHEAD);
                each!(|wave| {
                    column.prefetch(wave, AHEAD);
                    column.get(wave)
                })
            });
            for side in rolled(2) {
                let cells = if side == 0 {
                    sets[0].some_rows(0, order)
                } else {
                    sets[1].some_rows(1, order).reversed()
                };
                let cells = cells.table(0, [M, order]);
                let to = amplitudes.table(2 * k + side, [M, order]);
                let waves = always(
                    #[inline(always)]
                    |j: usize| {
                        let cell = cells.row::<V>(0, j);
                        let mut sums: [V; M] = each!(|wave| entries[0][wave] * cell.get(0));
                        for (variable, column) in entries.iter().enumerate().skip(1) {
                            let value = cell.get(variable);
                            sums = each!(|wave| column[wave].mul_add(value, sums[wave]));
                        }
                        sums
                    },
                );
                let mut before = waves(0);
                for j in 1..order {
                    let sums = waves(j);
                    to.row(0, j - 1).set_all::<M>(each!(|wave| sums[wave] - before[wave]));
                    before = sums;
                    if j == order / 2 {
                        to.row(0, order - 1).set_all(sums);
                    }
                }
            }
        }
    })
}

/// Keeps the states of the batch's `M` waves, which the kernel has found. Where only some lanes are `open`, the others
/// get 0.
pub fn collect<V: Lanes, const M: usize>(batch: &MatrixBatch<V::Float>, open: Option<u32>) {
    vectorised!(V, {
        let &Room { task, order, amplitudes, results, .. } = batch.room;
        let faces = batch.places.len();
        let results = results.of::<V>(true).transposed().some_rows(batch.first_row, M).transposed();
        let stencil = (order * V::WIDTH) as isize;
        let found = Tables::new(
            amplitudes.rows,
            0,
            V::WIDTH,
            [(stencil, 2 * M), (0, 1), (2 * M as isize * stencil, faces)],
        );
        for face in 0..faces {
            let row = found.row::<V>(face, 0);
            let mut states: [[V; M]; 2] = each!(|side| each!(|wave| row.get(side * M + wave)));
            if let Some(open) = open {
                cold_path();
                states = each!(|side| each!(|wave| V::select(
                    V::mask_of(open),
                    states[side][wave],
                    V::of(0.0)
                )));
            }
            let keep = always(
                #[inline(always)]
                |side: usize, states: [V; M]| results.row(side, face).set_all(states),
            );
            if task == Task::Sum {
                keep(0, each!(|wave| states[0][wave] + states[1][wave]));
            } else {
                keep(0, states[0]);
                keep(1, states[1]);
            }
        }
    })
}

/// Finds the batch's `M` variables on one side from the states of all waves. `out` is a matrix with one column.
///
/// The first wave is added to the last, the second to the last but one, and so on. A mirror image, which
/// reverses the order of the waves, then gives the same bits.
pub fn combine<V: Lanes, const M: usize>(
    batch: &MatrixBatch<V::Float>,
    right: &Tables<Span<V::Float>>,
    side: usize,
    out: &Tables<SpanMut<V::Float>>,
) {
    vectorised!(V, {
        let n = batch.room.variables;
        let results = batch.room.results.of::<V>(true);
        let right = right.of::<V>(false);
        let out = out.of::<V>(false).transposed();
        for (face, &place) in batch.places.iter().enumerate() {
            let states = results.row::<V>(side, face).first(n);
            let columns = right.table(place, [n, M]).transposed();
            let terms = always(
                #[inline(always)]
                |wave: usize| -> [V; M] {
                    let (column, state) = (columns.row::<V>(0, wave), states.get(wave));
                    each!(|row| {
                        column.prefetch(row, AHEAD);
                        column.get(row) * state
                    })
                },
            );
            let mut sums = if n % 2 == 1 { terms(n / 2) } else { [V::of(0.0); M] };
            for slow in 0..n / 2 {
                let (first, last) = (terms(slow), terms(n - 1 - slow));
                sums = each!(|row| sums[row] + (first[row] + last[row]));
            }
            out.row(place, 0).set_all(sums);
        }
    })
}
