//! Vectors of faces that go through the loops together.

use super::extent::Extent;
use crate::memory::{List, even_part};

/// The most vectors in a batch.
const MAX_BATCH: usize = 80;

/// A vector of faces, as four fields of 16 bits, which a loop keeps in one register.
#[derive(Clone, Copy)]
pub struct FaceVector(u64);

impl FaceVector {
    #[inline(always)]
    fn field(self, k: usize) -> u16 {
        (self.0 >> (16 * k)) as u16
    }

    /// Where it starts in a row.
    #[inline(always)]
    pub fn at(self) -> usize {
        self.field(0).into()
    }

    /// A bit for each lane that holds a face and not padding.
    #[inline(always)]
    pub fn faces(self) -> u32 {
        self.field(1).into()
    }

    #[inline(always)]
    pub fn line(self) -> usize {
        self.field(2).into()
    }

    /// Those of its faces that are smooth within the tolerance, although it has rough ones too.
    #[inline(always)]
    pub fn smooth(self) -> u32 {
        self.field(3).into()
    }

    #[inline(always)]
    pub fn with_smooth(self, lanes: u32) -> Self {
        Self(self.0 << 16 >> 16 | u64::from(lanes & self.faces()) << 48)
    }
}

pub type Batch = List<FaceVector, MAX_BATCH>;

/// A vector whose fluxes may need limiting, and the faces that the limiter and the safeguards have changed so far.
#[derive(Clone, Copy)]
pub struct Suspect {
    pub vector: FaceVector,
    pub limited: u32,
    pub safeguarded: u32,
}

/// The vectors that a loop leaves to a later one.
pub struct Progress {
    /// Those whose states wait in their rows for a flux.
    pub waiting: Batch,
    pub suspect: List<Suspect, MAX_BATCH>,
}

impl Progress {
    #[inline(always)]
    pub fn new() -> Self {
        Self { waiting: Batch::new(), suspect: List::new() }
    }
}

/// Calls `work` for batches that cover an extent with vectors of `width` lanes.
#[inline(always)]
pub fn each_batch(extent: Extent, width: usize, mut work: impl FnMut(&[FaceVector])) {
    let per_line = (extent.columns + width - 1) >> width.trailing_zeros();
    let [all, last] =
        [width, extent.columns - (per_line - 1) * width].map(|lanes| ((1_u64 << lanes) - 1) << 16);
    let size = even_part(extent.lines * per_line, MAX_BATCH);
    let mut batch = Batch::new();
    for line in 0..extent.lines {
        let mut done = 0;
        while done < per_line {
            let run = (per_line - done).min(size - batch.len());
            let first = (line * extent.pitch + done * width) as u64 | (line as u64) << 32;
            let whole = run - usize::from(done + run == per_line);
            batch.extend(whole, |k| FaceVector((first | all) + (k * width) as u64));
            if whole < run {
                batch.push(FaceVector((first | last) + (whole * width) as u64));
            }
            done += run;
            if batch.len() == size || (done, line + 1) == (per_line, extent.lines) {
                work(&batch);
                batch.clear();
            }
        }
    }
}
