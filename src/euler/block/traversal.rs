//! The order in which the cells of a block are visited. No result depends on it.

use crate::error::Error;
use crate::euler::terms::Grid;
use crate::simd::MAX_WIDTH;

/// The most cells along a line and the most lines in a plane of a patch: where a plane is one line;
/// where a narrow block of two dimensions is one plane; and in three dimensions.
const LONG_LINE: usize = 256;
const NARROW_PLANE: [usize; 2] = [32, 16];
const PLANE_IN_3D: [usize; 2] = [64, 12];

#[derive(Clone, Copy)]
pub struct Traversal {
    pub variables: usize,
    pub cells: [usize; 3],
    /// Whether fluxes are taken along each axis.
    pub is_active: [bool; 3],
    /// The axis of the lines, and so of the vector lanes.
    pub along: usize,
    /// The axis over which the lines of a plane lie.
    pub across: usize,
    /// The axis along which planes follow each other.
    pub outer: usize,
    /// The most columns and lines of a patch, which is the part of the block that scratch holds planes of.
    pub patch: [usize; 2],
}

impl Traversal {
    /// Lays the lines along the axis that is nearest to contiguous, unless it is too short.
    pub fn of(grid: &Grid) -> Result<Self, Error> {
        let (layout, cells) = (grid.layout()?, grid.counts());
        let mut axes = [0, 1, 2];
        axes[..grid.dimensions].sort_unstable_by_key(|&axis| {
            (MAX_WIDTH.saturating_sub(cells[axis]), layout.strides()[axis + 1].unsigned_abs(), axis)
        });
        let [columns, lines] = match grid.dimensions {
            3 => PLANE_IN_3D,
            2 if cells[axes[0]] <= NARROW_PLANE[0] => NARROW_PLANE,
            _ => {
                axes.swap(1, 2);
                [LONG_LINE, 1]
            }
        };
        let [along, across, outer] = axes;
        let even = |len: usize, most: usize| len.div_ceil(len.div_ceil(most));
        let patch = [
            even(cells[along], columns).next_multiple_of(MAX_WIDTH).min(cells[along]),
            even(cells[across], lines),
        ];
        let is_active = [0, 1, 2].map(|axis| axis < grid.dimensions);
        Ok(Self { variables: grid.variables(), cells, is_active, along, across, outer, patch })
    }

    /// One line of cells along an axis.
    pub fn line(variables: usize, along: usize, len: usize) -> Self {
        Self {
            variables,
            cells: [0, 1, 2].map(|axis| if axis == along { len } else { 1 }),
            is_active: [0, 1, 2].map(|axis| axis == along),
            along,
            across: (along + 1) % 3,
            outer: (along + 2) % 3,
            patch: [LONG_LINE, 1],
        }
    }

    pub fn axes(&self) -> impl Iterator<Item = usize> + use<> {
        let is_active = self.is_active;
        (0..3).filter(move |&axis| is_active[axis])
    }

    /// The elements of a dense copy of the state.
    pub fn state_len(&self) -> usize {
        self.variables * self.cells.iter().product::<usize>()
    }
}
