//! Chooses the loops for a method, and takes a plane of faces through them.

use super::faces::{Batch, Extent, FaceRows, Faces, MAX_BATCH, Neighbourhood};
use super::quantity::Quantity;
use super::table::Loops;
use super::transfer::Strip;
use super::window::{BatchBuffer, FACE_GAPS, SPLIT_GAPS};
use crate::error::{Error, require};
use crate::euler::physics::gas::Gas;
use crate::euler::{Euler, Flux, Form, Variables};
use crate::kernel::{Kernel, LANES};
use crate::memory::{Rows, Span, SpanMut, Spans};
use crate::real::Real;
use crate::simd::Float;
use crate::weno::Edges;

/// The most vectors of faces in a batch that fills the buffer, which should stay in the L1 cache.
const BUFFERED_BATCH: usize = 17;

/// The checked options of a call, with the loops of its backend.
#[derive(Clone, Copy)]
pub struct Method<T: 'static> {
    pub kernel: Kernel<T>,
    pub loops: &'static Loops<T>,
    pub gas: Gas<T>,
    /// The number of conserved variables.
    pub count: usize,
    pub variables: Variables,
    pub flux: Flux,
    pub form: Form,
    pub positivity: bool,
}

impl<T: Real> Method<T> {
    pub fn new(euler: &Euler, count: usize) -> Result<Self, Error> {
        euler.check()?;
        require(T::of(euler.gamma).widen().is_finite(), Error::Gamma)?;
        let kernel = Kernel::new(&euler.scheme)?;
        let Euler { variables, flux, form, positivity, .. } = *euler;
        let (loops, gas) = (&T::euler_loops(kernel.isa)[count - 3], Gas::new(euler.gamma));
        Ok(Self { kernel, loops, gas, count, variables, flux, form, positivity })
    }
}

impl<T: Float> Method<T> {
    /// Copies cells to the first rows, one for each variable.
    #[inline]
    pub fn read(&self, strip: &Strip<Span<T>>, extent: Extent, rows: Rows<T>) {
        let is_interleaved =
            strip.is_interleaved(self.count) && extent.columns >= self.kernel.width();
        self.loops.read[usize::from(is_interleaved)](strip, extent, rows.some(0, self.count));
    }

    /// The reverse of [`Method::read`].
    #[inline]
    pub fn write(&self, strip: &Strip<SpanMut<T>>, extent: Extent, rows: Rows<T>) {
        self.loops.write[usize::from(strip.is_interleaved(self.count))](
            strip,
            extent,
            rows.some(0, self.count),
        );
    }

    /// Completes whole vectors of cells whose conserved variables have been packed. Returns whether
    /// they are all valid.
    pub fn derive(&self, plane: Rows<T>) -> bool {
        (self.loops.derive)(&self.gas, plane, self.variables == Variables::Characteristic)
    }

    /// Whether both edges of a cell are found at once, so that each plane of faces leaves the minus
    /// states of the next.
    pub fn works_by_cells(&self) -> bool {
        self.form == Form::Fv && self.variables != Variables::Characteristic
    }

    /// Writes the fluxes, and returns the number of owned faces that were limited. `meanwhile` is
    /// called after each batch, with its number of vectors.
    pub fn fluxes(
        &self,
        faces: &Faces<T>,
        rows: &FaceRows<T>,
        meanwhile: &mut impl FnMut(usize),
    ) -> u64 {
        let (width, mut limited) = (self.kernel.width(), 0);
        let gaps = if self.form == Form::Fd { SPLIT_GAPS } else { FACE_GAPS };
        let mut most = BUFFERED_BATCH.min(rows.buffer.len() / (self.count * (1 + gaps) * width));
        if self.works_by_cells() {
            self.edges(faces, rows, true);
            most = MAX_BATCH;
        }
        faces.extent.each_batch(width, most, |batch| {
            if !self.works_by_cells() {
                let lanes = batch.positions().len() * width;
                self.reconstruct(
                    faces,
                    rows,
                    batch,
                    &BatchBuffer::new(rows.buffer, self.count, gaps, lanes),
                );
            }
            limited += self.limited_fluxes(faces, rows, batch);
            meanwhile(batch.positions().len());
        });
        limited
    }

    /// Face by face: in the finite-volume form the states, and in the other the fluxes.
    #[inline(always)]
    fn reconstruct(
        &self,
        faces: &Faces<T>,
        rows: &FaceRows<T>,
        batch: &Batch,
        buffer: &BatchBuffer<T>,
    ) {
        let (loops, gas) = (self.loops, &self.gas);
        if self.variables == Variables::Characteristic {
            (loops.frames)(gas, faces, rows, batch, buffer);
        }
        if self.form == Form::Fd {
            (loops.split)(self, faces, rows, batch, buffer);
            self.kernel.high_rises(buffer.differences);
            (loops.join)(self, faces, rows, batch, buffer);
        } else {
            (loops.project)(gas, faces, rows, batch, buffer);
            self.kernel.face_rises(buffer.differences);
            (loops.combine)(gas, faces, rows, batch, buffer);
        }
    }

    /// Cell by cell and variable by variable: the states at the faces. Between planes these are the
    /// next minus states and, if they are wanted, this plane's plus states.
    pub fn edges(&self, faces: &Faces<T>, rows: &FaceRows<T>, wants_plus: bool) {
        let width = self.kernel.width();
        let (cells, minus, plus) = match faces.neighbourhood {
            Neighbourhood::Planes => (faces.extent, rows.next_minus, rows.fluxes),
            Neighbourhood::Within { step, low_edges, .. } => {
                (faces.extent.longer(step == 1, 1), rows.minus, low_edges)
            }
        };
        cells.each_batch(width, LANES / width, |batch| {
            for variable in 0..self.count {
                let row = Quantity::Conserved(variable).row(self.count);
                let stencils = match faces.neighbourhood {
                    Neighbourhood::Planes => {
                        Spans::new(5, cells.len(width), |k| faces.cells.get(1 + k).span(row))
                    }
                    Neighbourhood::Within { plane, step, .. } => {
                        Spans::shifted(plane.span(row), 5, step).part(0, cells.len(width))
                    }
                };
                let out = Edges {
                    low: wants_plus.then(|| plus.row(variable)),
                    high: Some(minus.row(variable)),
                };
                self.kernel.edges_at(&stencils, None, batch.positions(), &out);
            }
        });
    }

    /// Takes the fluxes of the finite-volume form from their states, and limits the fluxes of either
    /// form. Returns how many owned faces that changed.
    #[inline(always)]
    fn limited_fluxes(&self, faces: &Faces<T>, rows: &FaceRows<T>, batch: &Batch) -> u64 {
        let (loops, gas, mut drawn, mut limited) =
            (self.loops, &self.gas, [0; MAX_BATCH], [0; MAX_BATCH]);
        let fluxes = if self.flux == Flux::Hllc { loops.hllc } else { loops.lax_friedrichs };
        let has_drawn = self.form == Form::Fv
            && fluxes(self, faces, rows, batch, self.positivity.then_some(&mut drawn));
        if has_drawn {
            let flagged = batch.only(|k| drawn[k] != 0);
            flagged.vectors().for_each(|(_, at)| (loops.draw)(gas, faces, rows, at));
            fluxes(self, faces, rows, &flagged, None);
        }
        let has_limited = self.positivity && (loops.check)(gas, faces, rows, batch, &mut limited);
        if !(has_drawn || has_limited) {
            return 0;
        }
        let changed =
            batch.vectors().filter(|&(k, _)| drawn[k] | limited[k] != 0).map(|(k, at)| {
                if limited[k] != 0 {
                    (loops.limit)(gas, faces, rows, at);
                }
                (u32::from(drawn[k] | limited[k]) & faces.owned.lanes_at(at, self.kernel.width()))
                    .count_ones()
            });
        changed.sum::<u32>().into()
    }
}
