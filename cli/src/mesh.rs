//! A uniform mesh over an interval, a rectangle or a box.

use std::fmt;

/// The cells of a problem's domain. Each axis that it lacks has one cell, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mesh {
    pub dimensions: usize,
    pub cells: [usize; 3],
    /// The low and high end of each axis.
    pub extent: [[f64; 2]; 3],
}

impl Mesh {
    /// An axis beyond the given counts gets as many cells as make them square.
    pub fn new(domain: &[[f64; 2]], counts: &[usize]) -> Self {
        let extent = std::array::from_fn(|axis| *domain.get(axis).unwrap_or(&[0.0, 1.0]));
        let mut mesh = Self { dimensions: domain.len(), cells: [counts[0], 1, 1], extent };
        for axis in 1..mesh.dimensions {
            let square = (mesh.length(axis) / mesh.spacing(0)).round() as usize;
            mesh.cells[axis] = counts.get(axis).copied().unwrap_or(square.max(1));
        }
        mesh
    }

    pub fn length(&self, axis: usize) -> f64 {
        self.extent[axis][1] - self.extent[axis][0]
    }

    pub fn spacing(&self, axis: usize) -> f64 {
        self.length(axis) / self.cells[axis] as f64
    }

    pub fn cell_size(&self) -> f64 {
        (0..3).map(|axis| self.spacing(axis)).product()
    }

    pub fn cell_count(&self) -> usize {
        self.cells.iter().product()
    }

    /// The centre of a cell, or of a ghost. Mirror cells of an axis centred on 0 get exact opposites.
    pub fn centre(&self, axis: usize, index: isize) -> f64 {
        let [low, high] = self.extent[axis];
        let cells = self.cells[axis] as f64;
        let before = index as f64 + 0.5;
        (low * (cells - before) + high * before) / cells
    }

    /// The centres of all cells, x running fastest.
    pub fn centres(&self) -> impl Iterator<Item = [f64; 3]> {
        let along = move |axis| (0..self.cells[axis] as isize).map(move |k| self.centre(axis, k));
        along(2).flat_map(move |z| along(1).flat_map(move |y| along(0).map(move |x| [x, y, z])))
    }

    /// The face nearest to a position, which is also the number of cells below that face.
    pub fn nearest_face(&self, axis: usize, position: f64) -> usize {
        ((position - self.extent[axis][0]) / self.spacing(axis)).round() as usize
    }
}

impl fmt::Display for Mesh {
    /// Writes the counts as `--cells` takes them.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts: Vec<_> = self.cells[..self.dimensions].iter().map(usize::to_string).collect();
        f.write_str(&counts.join("x"))
    }
}
