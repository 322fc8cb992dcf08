//! The way for any layout and any ends: each lane is a line of its own.

use std::ops::Range;

use super::System;
use super::products::{BatchCells, MatrixBatch, Projected};
use super::room::{FACES_AT_ONCE, Room};
use crate::line::bundle::{Bundle, BundleArray, Lines, windows};
use crate::line::table::Loops;
use crate::memory::{Fan, Spacing, Span, SpanMut, Tables, even_part};
use crate::simd::Float;

const PLACES: [usize; FACES_AT_ONCE] = [0, 1, 2, 3, 4];

struct Operands<'m, 'a, T> {
    cells: &'m mut [Option<BundleArray<Span<'a, T>>>; 2],
    matrices: [&'m mut BundleArray<Span<'a, T>>; 2],
    speeds: &'m mut Option<BundleArray<Span<'a, T>>>,
    outputs: &'m mut [Option<BundleArray<SpanMut<'a, T>>>; 2],
}

impl<T: Float> System<'_, T> {
    /// Finds some faces of every line.
    #[inline(never)]
    pub(super) fn run_abreast(&self, loops: &Loops<T>, room: &Room<T>, faces: Range<usize>) {
        let cells = self.cells.0.layout;
        let lines = Lines::new(self.stencils, faces, cells, self.axis, loops.lanes);
        let (mut optional, mut outputs) = ([const { None }; 3], [const { None }; 2]);
        BundleArray::fill(&mut optional, &lines, &[Some(self.cells.0), self.cells.1, self.speeds]);
        BundleArray::fill(&mut outputs, &lines, &self.outputs);
        let [cells @ .., speeds] = &mut optional;
        let matrices =
            [&mut BundleArray::new(&lines, &self.left), &mut BundleArray::new(&lines, &self.right)];
        let mut operands = Operands { cells, matrices, speeds, outputs: &mut outputs };
        operands.cells.iter_mut().flatten().for_each(|set| set.pitches = [room.slots, 1]);
        lines.each_bundle(None, &mut |bundle| {
            let optional = operands.cells.iter_mut().chain([&mut *operands.speeds]);
            optional.flatten().for_each(|input| input.enter(bundle));
            operands.matrices.iter_mut().for_each(|matrix| matrix.enter(bundle));
            operands.outputs.iter_mut().flatten().for_each(|out| out.enter(bundle));
            self.march(loops, room, &operands, bundle);
            true
        });
    }

    fn march(&self, loops: &Loops<T>, room: &Room<T>, operands: &Operands<T>, bundle: &Bundle) {
        let (kernel, width) = (self.kernel, self.kernel.width());
        let Operands { cells, matrices: [left, right], speeds, outputs } = operands;
        for window in windows(0..bundle.faces, kernel.order, room.slots) {
            let rows = (room.slots * width, self.task.sets() * room.variables);
            window.kept(width, rows).inspect(|kept| (loops.keep)(room.cells, kept));
            for (k, set) in cells.iter().flatten().enumerate() {
                let to = room.cells.after((k * room.variables * room.slots + window.slot) * width);
                set.read_cells(bundle, loops.read, window.cells.clone(), to);
            }
            let mut faces = window.faces.start..window.faces.start;
            let most = even_part(window.faces.len(), room.faces);
            while faces.end < window.faces.end {
                faces = bundle.together(faces.end..window.faces.end, most);
                let reach = bundle.is_reduced(faces.start).then(|| bundle.reach(faces.start));
                let batch = |(first_row, rows)| MatrixBatch {
                    room,
                    places: &PLACES[..faces.len()],
                    first_row,
                    rows,
                };
                let rows_of = |matrix, batch: &MatrixBatch<T>, spare| {
                    rows_of(loops, matrix, faces.clone(), batch, spare)
                };
                cells.iter().flatten().for_each(|set| set.prefetch_for_copy(bundle, faces.clone()));
                left.prefetch(bundle, faces.clone());
                for batch in room.some_rows().map(batch) {
                    let speeds = speeds.as_ref().map(|speeds| rows_of(speeds, &batch, room.speeds));
                    let inputs = Projected {
                        cells: BatchCells::InWindow(faces.start - window.faces.start),
                        left: rows_of(left, &batch, room.entries),
                        speeds,
                    };
                    self.find_waves(loops, &batch, &inputs, reach.as_ref());
                }
                right.prefetch(bundle, faces.clone());
                for batch in room.some_rows().map(batch) {
                    let right = rows_of(right, &batch, room.entries);
                    let found = Tables::dense(room.out, width, [1, batch.rows, faces.len()]);
                    for (side, out) in outputs.iter().enumerate() {
                        let Some(out) = out else { continue };
                        (loops.products[batch.rows - 1].combine)(&batch, &right, side, &found);
                        let variables = batch.first_row..batch.first_row + batch.rows;
                        (loops.write)(
                            &out.fan(faces.clone()).of_variables(variables),
                            room.out.as_span(),
                        );
                    }
                }
                outputs
                    .iter()
                    .flatten()
                    .for_each(|out| out.prefetch_for_copy(bundle, faces.clone()));
            }
        }
    }
}

/// The batch's rows of a matrix at some faces. The speeds are a matrix with one column.
///
/// If they do not lie as vectors they are copied to `spare`, in runs as long as the host's.
#[inline(never)]
fn rows_of<'a, T: Float>(
    loops: &Loops<T>,
    matrix: &BundleArray<Span<'a, T>>,
    faces: Range<usize>,
    batch: &MatrixBatch<T>,
    spare: SpanMut<'a, T>,
) -> Tables<Span<'a, T>> {
    let fan = matrix.fan(faces).of_variables(batch.first_row..batch.first_row + batch.rows);
    let rows = fan.variables;
    let columns = matrix.entries[1];
    let mut faces = fan.places;
    let width = loops.lanes[0];
    if fan.spread.spacing() == Spacing::Adjacent {
        return Tables::new(fan.array, fan.first, width, [columns, rows, faces]);
    }
    // One copy serves the faces that share their matrix.
    let fan = Fan { places: (faces.0, if faces.0 == 0 { 1 } else { faces.1 }), ..fan };
    let is_by_columns = rows.0.abs() < columns.0.abs() || columns.1 == 1;
    let [inner, outer] = if is_by_columns { [rows, columns] } else { [columns, rows] };
    let len = inner.1 * width;
    let is_dense = outer.0 == inner.0 * inner.1 as isize;
    let [onward, across] = if is_dense { [outer.1 * len, len] } else { [len, fan.places.1 * len] };
    if is_dense {
        (loops.read)(
            &Fan {
                variables: (inner.0, inner.1 * outer.1),
                pitches: [1, inner.1 * outer.1],
                ..fan
            },
            spare,
        );
    } else {
        for k in 0..outer.1 {
            let first = fan.first.wrapping_add_signed(k as isize * outer.0);
            (loops.read)(
                &Fan { first, variables: inner, pitches: [1, inner.1], ..fan },
                spare.after(k * across),
            );
        }
    }
    faces.0 = if faces.0 == 0 { 0 } else { onward as isize };
    let [inner, outer] = [(width as isize, inner.1), (across as isize, outer.1)];
    let axes = if is_by_columns { [outer, inner, faces] } else { [inner, outer, faces] };
    Tables::new(spare.as_span(), 0, width, axes)
}
