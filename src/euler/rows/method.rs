//! Chooses the loops for a method, and takes a plane of faces through them.

use super::faces::{Batch, Extent, FaceCounts, FaceRows, Faces, Flags, MAX_BATCH, Neighbourhood};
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
    pub tolerance: T,
    /// Whether the faces have area vectors.
    pub has_areas: bool,
    /// Whether gravity acts on a Cartesian grid.
    pub has_gravity: bool,
}

impl<T: Real> Method<T> {
    pub fn new(euler: &Euler, count: usize) -> Result<Self, Error> {
        euler.check()?;
        require(T::of(euler.gamma).widen().is_finite(), Error::Gamma)?;
        let kernel = Kernel::new(&euler.scheme)?;
        let Euler { variables, flux, form, positivity, .. } = *euler;
        let (loops, gas) = (&T::euler_loops(kernel.isa)[count - 3], Gas::new(euler.gamma));
        Ok(Self {
            kernel,
            loops,
            gas,
            count,
            variables,
            flux,
            form,
            positivity,
            tolerance: T::of(euler.tolerance),
            has_areas: false,
            has_gravity: false,
        })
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
        (self.loops.derive)(&self.gas, plane, self.needs_frames())
    }

    /// Whether the reconstruction needs Roe averages.
    fn needs_frames(&self) -> bool {
        self.variables == Variables::Characteristic
            || (self.form, self.flux) == (Form::Fd, Flux::Roe)
    }

    pub fn is_primitive(&self) -> bool {
        self.variables == Variables::Primitive
    }

    fn has_tolerance(&self) -> bool {
        self.tolerance > T::ZERO
    }

    /// Whether both edges of a cell are found at once, so that each plane of faces leaves the minus
    /// states of the next.
    pub fn works_by_cells(&self) -> bool {
        self.form == Form::Fv && !(self.needs_frames() || self.has_areas || self.has_tolerance())
    }

    fn reconstructed_row(&self, variable: usize) -> usize {
        Quantity::reconstructed(variable, self.count, self.is_primitive()).row(self.count)
    }

    /// Writes the fluxes, and counts the owned faces. `meanwhile` is called after each batch, with its
    /// number of vectors.
    pub fn fluxes(
        &self,
        faces: &Faces<T>,
        rows: &FaceRows<T>,
        meanwhile: &mut dyn FnMut(usize),
    ) -> FaceCounts {
        let (width, all) = (self.kernel.width(), faces.owned.columns * faces.owned.lines);
        let mut counts = FaceCounts { all: all as u64, ..FaceCounts::default() };
        let mut most =
            BUFFERED_BATCH.min(rows.buffer.len() / (self.count * (1 + self.gaps()) * width));
        if self.works_by_cells() {
            self.edges(faces, rows, true);
            most = MAX_BATCH;
        }
        faces.extent.each_batch(width, most, |batch| {
            if self.has_tolerance() {
                counts.smooth +=
                    faces.owned.count(batch, &self.reconstruct_rough(faces, rows, batch), width);
            } else if !self.works_by_cells() {
                self.reconstruct(faces, rows, batch);
            }
            counts.limited += self.limited_fluxes(faces, rows, batch);
            meanwhile(batch.positions().len());
        });
        counts
    }

    fn gaps(&self) -> usize {
        if self.form == Form::Fd { SPLIT_GAPS } else { FACE_GAPS }
    }

    /// Face by face: in the finite-volume form the states, and in the other the fluxes.
    fn reconstruct(&self, faces: &Faces<T>, rows: &FaceRows<T>, batch: &Batch) {
        let (loops, gas, width) = (self.loops, &self.gas, self.kernel.width());
        let lanes = batch.positions().len() * width;
        let buffer = &BatchBuffer::new(rows.buffer, self.count, self.gaps(), lanes);
        if lanes == 0 {
            return;
        }
        if self.needs_frames() {
            (loops.frames)(gas, faces, rows, batch, buffer);
        }
        if self.form == Form::Fd {
            let split = if self.flux == Flux::Roe { loops.split_by_waves } else { loops.split };
            split(self, faces, rows, batch, buffer);
            self.kernel.high_rises(buffer.differences);
            (loops.join)(self, faces, rows, batch, buffer);
        } else if self.needs_frames() {
            (loops.project)(gas, faces, rows, batch, buffer);
            self.kernel.face_rises(buffer.differences);
            (loops.combine)(gas, faces, rows, batch, buffer);
        } else {
            for variable in 0..self.count {
                let row = self.reconstructed_row(variable);
                let cells =
                    Spans::new(6, faces.extent.len(width), |k| faces.cells.get(k).span(row));
                let (minus, plus) =
                    (Some(rows.minus.row(variable)), Some(rows.fluxes.row(variable)));
                for (first, out) in
                    [(0, Edges { low: None, high: minus }), (1, Edges { low: plus, high: None })]
                {
                    self.kernel.edges_at(&cells.some(first, 5), None, batch.positions(), &out);
                }
            }
        }
    }

    /// [`Method::reconstruct`] with the linear scheme for the smooth faces, which it returns. Each face
    /// is judged by itself, and only whole vectors skip work, so that no result depends on the lanes.
    fn reconstruct_rough(&self, faces: &Faces<T>, rows: &FaceRows<T>, batch: &Batch) -> Flags {
        let smooth = (self.loops.linear_states)(self, faces, rows, batch, false);
        if smooth == Flags::default() {
            self.reconstruct(faces, rows, batch);
            return smooth;
        }
        let (has_smooth, has_rough) =
            (|k: usize| smooth[k] != 0, |k: usize| smooth[k] != batch.real[k]);
        let is_mixed = |k: usize| has_smooth(k) && has_rough(k);
        if self.form == Form::Fv {
            self.reconstruct(faces, rows, &batch.only(has_rough));
            (self.loops.linear_states)(self, faces, rows, &batch.only(is_mixed), true);
            return smooth;
        }
        // This form has no use for the rows of minus states, so the linear fluxes go there.
        let linear =
            Self { kernel: self.kernel.linear(), variables: Variables::Component, ..*self };
        linear.reconstruct(faces, rows, &batch.only(|k| !has_rough(k)));
        linear.reconstruct(faces, &FaceRows { fluxes: rows.minus, ..*rows }, &batch.only(is_mixed));
        self.reconstruct(faces, rows, &batch.only(has_rough));
        for (k, at) in batch.vectors().filter(|&(k, _)| is_mixed(k)) {
            for at in (0..self.kernel.width())
                .filter(|lane| smooth[k] >> lane & 1 == 1)
                .map(|lane| at + lane)
            {
                (0..self.count)
                    .for_each(|m| rows.fluxes.row(m).set(at, rows.minus.span(m).get(at)));
            }
        }
        smooth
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
                let row = self.reconstructed_row(variable);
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
        let (loops, mut drawn, mut limited) = (self.loops, Flags::default(), Flags::default());
        let fluxes = match self.flux {
            Flux::Glf | Flux::Llf => loops.lax_friedrichs,
            Flux::Hllc | Flux::HllcLm => loops.hllc,
            Flux::Roe => loops.roe,
        };
        let has_suspect = self.form == Form::Fv
            && fluxes(self, faces, rows, batch, self.positivity.then_some(&mut drawn));
        if has_suspect {
            let suspects = batch.only(|k| drawn[k] != 0);
            for (k, at) in batch.vectors() {
                if drawn[k] != 0 {
                    drawn[k] &= (loops.draw)(self, faces, rows, at);
                }
            }
            fluxes(self, faces, rows, &suspects, None);
        }
        let has_limited = self.positivity && (loops.check)(self, faces, rows, batch, &mut limited);
        if !(has_suspect || has_limited) {
            return 0;
        }
        for (k, at) in batch.vectors().filter(|&(k, _)| limited[k] != 0) {
            drawn[k] |= limited[k] & (loops.limit)(self, faces, rows, at);
        }
        faces.owned.count(batch, &drawn, self.kernel.width())
    }
}
