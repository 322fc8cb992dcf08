//! Fills a slot: a row of cells with its halo, and what the fluxes need from each cell.

use super::transfer::{Run, pad, read};
use super::{HALO, LEAD, Method, rows_per_slot};
use crate::euler::Form;
use crate::euler::physics::positivity::pressure_floor;
use crate::memory::{Row, Span};
use crate::simd::{Float, Lanes, each, vectorised};

/// A row of cells to be packed.
pub struct Cells<'a, T> {
    pub run: Run<Span<'a, T>>,
    pub count: usize,
    /// The variable, a momentum, whose sign is to be reversed.
    pub reversed: Option<usize>,
    /// The three cells before the row and the three after, if it needs them.
    pub halo: Option<[Halo<'a, T>; 2]>,
}

/// Three cells, and the variable whose sign is to be reversed in them.
pub type Halo<'a, T> = (Run<Span<'a, T>>, Option<usize>);

/// Returns whether all the cells are valid.
pub fn pack<V: Lanes, const N: usize>(
    method: &Method<V::Float>,
    cells: &Cells<V::Float>,
    slot: &mut [Row<V::Float>],
) -> bool {
    vectorised!(V, {
        let (gas, run, count) = (method.gas, cells.run, cells.count);
        let (conserved, derived) = slot[..rows_per_slot(N)].split_at_mut(N);
        // Where it can, the loop below copies the cells, while it waits on its divisions.
        let is_direct = run.is_whole_vectors(count, V::WIDTH) && cells.reversed.is_none();
        if !is_direct {
            read::<V, N>(&run, count, conserved);
        }
        if let Some(m) = cells.reversed {
            for at in (LEAD..LEAD + count).step_by(V::WIDTH) {
                let momentum: V = conserved[m].load(at);
                conserved[m].store(at, -momentum);
            }
        }

        let (mut first, mut end) = (LEAD, LEAD + count);
        if let Some(halo) = &cells.halo {
            first -= HALO.next_multiple_of(V::WIDTH);
            for (m, row) in conserved.iter_mut().enumerate() {
                let [before, after]: [[_; HALO]; 2] = each!(|side| {
                    let (run, reversed) = &halo[side];
                    let mut values = [V::Float::of(0.0); HALO];
                    run.span.gather(run.variable(m), run.cell_stride, &mut values);
                    if *reversed == Some(m) { each!(|k| -values[k]) } else { values }
                });
                row.store(first, V::splat(before[0]));
                row.0[LEAD - HALO..LEAD].copy_from_slice(&before);
                row.0[end..end + HALO].copy_from_slice(&after);
            }
            // The lanes beyond the last face read cells too: derived ones only in the split form.
            let last_read = (end + 1).next_multiple_of(V::WIDTH) + 2;
            pad::<V>(conserved, end + HALO, last_read);
            end = if method.form == Form::Fd { last_read } else { end + HALO };
        }

        let direct = if is_direct { count } else { 0 };
        let source: [_; N] = each!(|m| run.span.part(run.variable(m), direct));
        let mut is_valid = V::of(1.0).gt(V::of(0.0));
        for at in (first..end).step_by(V::WIDTH) {
            if at.wrapping_sub(LEAD) < direct {
                for (row, source) in conserved.iter_mut().zip(source) {
                    row.store::<V>(at, source.load(at - LEAD));
                }
            }
            let state: [V; N] = each!(|m| conserved[m].load(at));
            let mut cell = gas.derive(state);
            cell.primitive[0] = cell.primitive[0].sqrt();
            for (row, value) in derived.iter_mut().zip(cell.primitive) {
                row.store(at, value);
            }
            derived[N].store(at, cell.enthalpy);
            derived[N + 1].store(at, pressure_floor(&gas, cell.primitive[N - 1], state[N - 1]));
            is_valid = is_valid & cell.is_valid;
        }
        V::false_bits(is_valid) == 0
    })
}
