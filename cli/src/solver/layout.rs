//! A mesh's states in memory, and its blocks as the library sees them.

use anyhow::Result;
use lopweno::{Error, Failure, Grid};

use super::memory::filled;
use super::{Case, Number};
use crate::mesh::Mesh;
use crate::problem::Block;

/// One array for each variable, x running fastest.
pub struct Layout {
    mesh: Mesh,
    pub ghosts: [usize; 3],
    /// The cells along each axis, ghosts included.
    shape: [usize; 3],
}

pub struct Window {
    pub grid: Grid,
    /// Where the block's array starts within the whole.
    pub offset: usize,
    /// The mesh's indices of its first cell.
    pub corner: [usize; 2],
}

/// The cells of a box, x running fastest.
pub fn cells_in([x, y, z]: [std::ops::Range<isize>; 3]) -> impl Iterator<Item = [isize; 3]> {
    let rows = z.flat_map(move |k| y.clone().map(move |j| (j, k)));
    rows.flat_map(move |(j, k)| x.clone().map(move |i| [i, j, k]))
}

impl Layout {
    pub fn new(mesh: &Mesh, has_ghosts: bool) -> Self {
        let ghosts = [0, 1, 2].map(|axis| if has_ghosts && axis < mesh.dimensions { 3 } else { 0 });
        Self {
            mesh: *mesh,
            ghosts,
            shape: [0, 1, 2].map(|axis| mesh.cells[axis] + 2 * ghosts[axis]),
        }
    }

    pub fn len(&self) -> usize {
        (self.mesh.dimensions + 2) * self.shape.iter().product::<usize>()
    }

    pub fn index(&self, variable: usize, cell: [isize; 3]) -> usize {
        (0..3).rev().fold(variable, |outer, axis| {
            outer * self.shape[axis] + self.ghosts[axis].wrapping_add_signed(cell[axis])
        })
    }

    pub fn cells_and_ghosts(&self) -> impl Iterator<Item = [isize; 3]> + use<> {
        cells_in([0, 1, 2].map(|axis| {
            -(self.ghosts[axis] as isize)..(self.mesh.cells[axis] + self.ghosts[axis]) as isize
        }))
    }

    /// Stores density, two momenta and energy. A line has no place for the second momentum, and in a
    /// box the third is zero.
    pub fn set<T: Number>(&self, q: &mut [T], cell: [isize; 3], [density, x, y, energy]: [f64; 4]) {
        let values =
            [density, x, y, 0.0].into_iter().take(1 + self.mesh.dimensions).chain([energy]);
        for (variable, value) in values.enumerate() {
            q[self.index(variable, cell)] = T::from_f64(value);
        }
    }

    pub fn window(&self, block: &Block) -> Result<Window, Error> {
        let (dimensions, [width, height, depth]) = (self.mesh.dimensions, self.shape);
        let cells = [block.cells[0].len(), block.cells[1].len(), self.mesh.cells[2]];
        let spacing = [0, 1, 2].map(|axis| self.mesh.spacing(axis));
        let mut grid = Grid::new(&cells[..dimensions], &spacing[..dimensions])?;
        (grid.ghosts, grid.boundaries) = (self.ghosts, [0, 1, 1].map(|axis| block.sides[axis]));
        grid.strides =
            Some([width * height * depth, 1, width, width * height].map(|stride| stride as isize));
        let corner = block.cells.each_ref().map(|range| range.start);
        Ok(Window { grid, offset: corner[1] * width + corner[0], corner })
    }
}

impl Window {
    /// Gives a failure the mesh's indices of its cell.
    pub fn locate(&self, mut failure: Failure) -> Failure {
        let [left, bottom] = self.corner.map(|index| index as isize);
        failure.report.cell = failure.report.cell.map(|[i, j, k]| [left + i, bottom + j, k]);
        failure
    }
}

/// The primitive variables, as [`Solution::values`](super::Solution::values) holds them. `q` is converted in place.
pub fn primitives<T: Number>(
    case: &Case,
    layout: &Layout,
    windows: &[Window],
    q: &mut [T],
) -> Result<Vec<f64>> {
    let variables = case.variables().len();
    let dense = Layout::new(&case.mesh, false);
    let mut values = filled::<f64>(variables * case.mesh.cell_count(), f64::NAN)?;
    for Window { grid, offset, corner } in windows {
        case.method.to_primitive(grid, &mut q[*offset..])?;
        let corner = [corner[0], corner[1], 0];
        for cell in cells_in(
            [0, 1, 2].map(|axis| corner[axis] as isize..(corner[axis] + grid.cells[axis]) as isize),
        ) {
            (0..variables)
                .for_each(|m| values[dense.index(m, cell)] = q[layout.index(m, cell)].to_f64());
        }
    }
    Ok(values)
}
