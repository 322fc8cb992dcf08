//! The waves of a few faces on their way through the kernel, and the lower orders beside reduced ends.

use super::bundle::Reach;
use crate::kernel::{Differences, Kernel};
use crate::memory::SpanMut;
use crate::simd::Float;

/// The stencils of some waves. A face has those of its minus state, one for each wave, and then those of its plus state.
/// Each runs from upwind to downwind.
///
/// A stencil has `order - 1` vectors with the differences of neighbours. The kernel replaces the first by the increment
/// from the middle cell to the face. For a relative epsilon it needs one more, with the value of that cell.
#[derive(Clone, Copy)]
pub struct Amplitudes<'a, T> {
    pub rows: SpanMut<'a, T>,
    /// The elements from one stencil to the next, and from one of its vectors to the next.
    pitch: usize,
    pub step: usize,
    /// Whether the kernel adds the middle cell to the increment.
    gives_states: bool,
}

impl<'a, T: Float> Amplitudes<'a, T> {
    /// The vectors that one wave of a face takes.
    pub const fn vectors_per_wave(order: usize, has_centres: bool) -> usize {
        2 * (order - 1 + has_centres as usize)
    }

    /// Room for so many waves, over all faces, at the start of a span. Like vectors of all stencils follow each other.
    #[inline(always)]
    pub fn by_vector(
        kernel: &Kernel<T>,
        span: SpanMut<'a, T>,
        waves: usize,
        has_centres: bool,
    ) -> Self {
        let len = waves * Self::vectors_per_wave(kernel.order, has_centres) * kernel.width();
        Self {
            rows: span.part(0, len),
            pitch: kernel.width(),
            step: 2 * waves * kernel.width(),
            gives_states: false,
        }
    }

    /// The same with the vectors of each stencil following each other, its middle cell among them. The results are then
    /// the states themselves.
    #[inline(always)]
    pub fn by_stencil(kernel: &Kernel<T>, span: SpanMut<'a, T>, waves: usize) -> Self {
        Self {
            pitch: kernel.order * kernel.width(),
            step: kernel.width(),
            gives_states: true,
            ..Self::by_vector(kernel, span, waves, true)
        }
    }

    /// The stencils of the first waves, as far as a radius from their middle cells.
    #[inline(always)]
    fn differences(&self, kernel: &Kernel<T>, waves: usize, radius: usize) -> Differences<'a, T> {
        let (order, step) = (2 * radius + 1, self.step);
        let first = (kernel.order / 2 - radius) * step;
        let centres = (kernel.order - 1) * step;
        Differences {
            span: self.rows,
            order,
            count: 2 * waves,
            pitch: self.pitch,
            step,
            first,
            centres,
            increments: 0,
            adds_centre: self.gives_states,
        }
    }

    /// Reconstructs the first waves. With a `reach` they are those of one face, and there must be room for twice as many.
    #[inline(always)]
    pub fn reconstruct(&self, kernel: &Kernel<T>, waves: usize, reach: Option<&Reach>) {
        match reach {
            Some(reach) => self.reconstruct_within(kernel, waves, reach),
            None => kernel.high_increments(&self.differences(kernel, waves, kernel.order / 2)),
        }
    }

    /// Each lane takes the widest stencil that its line has.
    #[inline(never)]
    fn reconstruct_within(&self, kernel: &Kernel<T>, waves: usize, reach: &Reach) {
        let (width, widest) = (kernel.width(), kernel.order / 2);
        // The increments of each lower order wait in the free half of the room.
        let waiting = |radius: usize| radius * self.step + 2 * waves * self.pitch;
        for radius in (1..widest)
            .filter(|&radius| reach.iter().any(|lanes| lanes[radius] != lanes[radius + 1]))
        {
            let increments = waiting(radius);
            kernel.high_increments(&Differences {
                increments,
                ..self.differences(kernel, waves, radius)
            });
        }
        if reach.iter().any(|lanes| lanes[widest] != 0) {
            self.reconstruct(kernel, waves, None);
        }
        for (side, lanes) in reach.iter().enumerate() {
            for lane in (0..width).filter(|lane| lanes[widest] >> lane & 1 == 0) {
                let first = side * waves * self.pitch + lane;
                let lower =
                    (1..widest).rfind(|&radius| lanes[radius] >> lane & 1 == 1).map(waiting);
                match lower.or(self.gives_states.then_some((kernel.order - 1) * self.step)) {
                    Some(lower) => {
                        let lower =
                            self.rows.as_span().elements(lower + first, self.pitch as isize, waves);
                        self.rows.set_elements(first, self.pitch as isize, waves, lower);
                    }
                    None => self.rows.set_elements(
                        first,
                        self.pitch as isize,
                        waves,
                        std::iter::repeat(T::ZERO),
                    ),
                }
            }
        }
    }
}
