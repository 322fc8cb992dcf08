//! Chooses the loops for a method, and takes a plane of faces through them in order.

use super::batch::{Batch, FaceVector, Progress, each_batch};
use super::buffer::{self, FACE_DIFFERENCES, SPLIT_DIFFERENCES};
use super::faces::{Faces, StencilLayout};
use super::method::Method;
use super::quantity::Quantity;
use crate::euler::terms::FaceCounts;
use crate::euler::terms::Form;
use crate::kernel::{Differences, Nest, Task};
use crate::memory::{Output, Ring, Strided, even_part};
use crate::simd::Float;

/// The most vectors of faces that go through the buffer together, which should stay in the L1 cache.
const BUFFERED: usize = 17;

impl<T: Float> Method<T> {
    /// Writes the fluxes, and counts the owned faces.
    pub fn fluxes(&self, faces: &Faces<T>) -> FaceCounts {
        let (settings, loops) = (&self.settings, self.loops);
        let all = (faces.owned.columns * faces.owned.lines) as u64;
        let mut counts = FaceCounts {
            all,
            smooth: if settings.has_tolerance() { all } else { 0 },
            ..FaceCounts::default()
        };
        if settings.works_by_cells() {
            self.cell_edges(faces, true);
        }
        each_batch(faces.extent, self.kernel.width(), |batch| {
            let (mut rough, progress) = (Batch::new(), &mut Progress::new());
            if settings.has_tolerance() {
                let kind =
                    if settings.form == Form::Fd { 2 } else { settings.is_primitive().into() };
                loops.smooth[kind](settings, faces, batch, &mut rough, progress);
                self.reconstruct(faces, &rough, progress);
                for &vector in rough.iter() {
                    counts.smooth -= faces.count_owned(vector, vector.faces() & !vector.smooth());
                }
            } else if settings.works_by_cells() {
                self.fluxes_from_rows(faces, batch, progress);
            } else {
                self.reconstruct(faces, batch, progress);
            }
            if !progress.waiting.is_empty() {
                (loops.riemann_fluxes)(settings, faces, progress);
            }
            if settings.positivity && !progress.suspect.is_empty() {
                (loops.limit_fluxes)(settings, faces, &mut progress.suspect);
            }
            for suspect in progress.suspect.iter().filter(|it| it.limited | it.safeguarded != 0) {
                counts.limited += faces.count_owned(suspect.vector, suspect.limited);
                counts.safeguarded += faces.count_owned(suspect.vector, suspect.safeguarded);
            }
        });
        counts
    }

    /// Goes on from the values on both sides, which are in their rows.
    fn fluxes_from_rows(&self, faces: &Faces<T>, batch: &[FaceVector], progress: &mut Progress) {
        let settings = &self.settings;
        if settings.is_lax_friedrichs() {
            self.loops.from_rows[usize::from(settings.is_primitive())](
                settings, faces, batch, progress,
            );
        } else {
            progress.waiting.extend(batch.len(), |k| batch[k]);
        }
    }

    /// Takes vectors through the buffer and the kernel, face by face.
    fn reconstruct(&self, faces: &Faces<T>, vectors: &[FaceVector], progress: &mut Progress) {
        let settings = &self.settings;
        let loops = self.loops;
        let kernel = &self.kernel;
        let count = if settings.form == Form::Fd { SPLIT_DIFFERENCES } else { FACE_DIFFERENCES };
        let per_vector = buffer::len_per_face(self.variable_count, count) * kernel.width();
        let most = BUFFERED.min(faces.rows.buffer.len() / per_vector);
        for batch in vectors.chunks(even_part(vectors.len(), most)) {
            let lanes = batch.len() * kernel.width();
            let differences =
                buffer::differences(faces.rows.buffer, self.variable_count, count, lanes);
            if settings.needs_roe_averages() {
                (loops.roe_averages)(settings, faces, batch);
            }
            if settings.form == Form::Fd {
                let split =
                    if settings.is_lax_friedrichs() { loops.split } else { loops.split_by_waves };
                split(settings, faces, batch);
                let stencils = 2 * self.variable_count * batch.len();
                kernel.high_increments(&Differences::in_records(
                    differences,
                    stencils,
                    kernel.width(),
                ));
                (loops.join)(settings, faces, batch, progress);
            } else if settings.is_characteristic() {
                (loops.wave_differences)(settings, faces, batch);
                kernel.face_increments(differences);
                (loops.from_waves)(settings, faces, batch, progress);
            } else {
                (loops.variable_differences)(settings, faces, batch);
                kernel.face_increments(differences);
                (loops.from_variables)(settings, faces, batch);
                self.fluxes_from_rows(faces, batch, progress);
            }
        }
    }

    /// Reconstructs cell by cell and variable by variable. Between planes that gives the next minus
    /// states and, if they are wanted, this plane's plus states.
    pub fn cell_edges(&self, faces: &Faces<T>, wants_plus: bool) {
        let rows = &faces.rows;
        let (extent, task, cells, step, high, low) = match faces.layout {
            StencilLayout::Within { plane, step, low_edges } => {
                (faces.extent.longer(step == 1, 1), Task::Edges, plane, step, rows.minus, low_edges)
            }
            StencilLayout::Ring { planes, oldest } => {
                let task = Task::RingEdges(Ring { len: 6, first: (oldest + 1) % 6 });
                let step = Quantity::count(self.variable_count) * planes.whole().1 as usize;
                (faces.extent, task, planes, step, rows.next_minus, rows.fluxes)
            }
            StencilLayout::Apart => unreachable!(),
        };
        let counts = [extent.columns.next_multiple_of(self.kernel.width()), extent.lines, 1];
        let (array, row_pitch) = cells.whole();
        for variable in 0..self.variable_count {
            let quantity = Quantity::reconstructed(
                variable,
                self.variable_count,
                self.settings.is_primitive(),
            );
            let places = Strided {
                array,
                first: 0,
                strides: [1, extent.pitch as isize, 0],
                step: step as isize,
            };
            let cells = places
                .for_reading()
                .shifted(quantity.row(self.variable_count) as isize * row_pitch);
            let [high, low] = [high, low].map(|rows| places.over(rows.row(variable)));
            let high = Output::whole(&high);
            let low = wants_plus.then(|| Output::whole(&low));
            self.kernel.run(&Nest { counts, task, cells: &cells, mask: None, high, low });
        }
    }
}
