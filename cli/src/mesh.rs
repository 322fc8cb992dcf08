//! A uniform mesh over an interval or a rectangle.

use std::fmt;

/// The cells of a problem's domain. A line has one row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mesh {
    pub dimensions: usize,
    pub cells: [usize; 2],
    /// The low and high end of each axis.
    pub extent: [[f64; 2]; 2],
}

impl Mesh {
    /// Without a count of rows, a rectangle gets as many as make its cells square.
    pub fn new(domain: &[[f64; 2]], columns: usize, rows: Option<usize>) -> Self {
        let extent = [domain[0], *domain.get(1).unwrap_or(&[0.0, 1.0])];
        let mut mesh = Self { dimensions: domain.len(), cells: [columns, 1], extent };
        if mesh.dimensions == 2 {
            let square = (mesh.length(1) / mesh.spacing(0)).round() as usize;
            mesh.cells[1] = rows.unwrap_or(square.max(1));
        }
        mesh
    }

    pub fn length(&self, axis: usize) -> f64 {
        self.extent[axis][1] - self.extent[axis][0]
    }

    pub fn spacing(&self, axis: usize) -> f64 {
        self.length(axis) / self.cells[axis] as f64
    }

    pub fn cell_count(&self) -> usize {
        self.cells[0] * self.cells[1]
    }

    /// The centre of a cell, or of a ghost. Mirror cells of an axis centred on 0 get exact opposites.
    pub fn centre(&self, axis: usize, index: isize) -> f64 {
        let ([low, high], cells) = (self.extent[axis], self.cells[axis] as f64);
        let before = index as f64 + 0.5;
        (low * (cells - before) + high * before) / cells
    }

    /// The centres of all cells, x running fastest.
    pub fn centres(&self) -> impl Iterator<Item = [f64; 2]> {
        let along = move |axis| (0..self.cells[axis] as isize).map(move |k| self.centre(axis, k));
        along(1).flat_map(move |y| along(0).map(move |x| [x, y]))
    }

    /// The face nearest to a position, which is also the number of cells below that face.
    pub fn nearest_face(&self, axis: usize, position: f64) -> usize {
        ((position - self.extent[axis][0]) / self.spacing(axis)).round() as usize
    }
}

impl fmt::Display for Mesh {
    /// Writes the counts as `--cells` takes them.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.dimensions {
            1 => write!(f, "{}", self.cells[0]),
            _ => write!(f, "{}x{}", self.cells[0], self.cells[1]),
        }
    }
}
