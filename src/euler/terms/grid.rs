//! A block of cells: its size, its layout in the host's memory, and its boundaries.

use crate::error::{Error, require};
use crate::memory::{Layout, Span, SpanMut, View, ViewMut};

/// A state of the gas. Velocity components that the grid lacks must be zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Primitive {
    /// Mass per volume.
    pub density: f64,
    /// Along x, y and z.
    pub velocity: [f64; 3],
    /// The pressure.
    pub pressure: f64,
}

/// What lies beyond one side of a grid.
///
/// Only [`Boundary::Host`] reads ghost cells. The others need none, and no call writes any.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Boundary {
    /// Three ghost layers that the host has filled. Corners are never read. A whole step holds
    /// them fixed through its three stages.
    #[default]
    Host,
    /// The opposite side, which must be periodic too.
    Periodic,
    /// Copies of the last cell. Under gravity along its axis, this side lets the gas fall in or out.
    Transmissive,
    /// A wall: the mirror image of the cells, with the normal velocity reversed. Under gravity
    /// the image is put in hydrostatic balance with the cells.
    Reflecting,
    /// A given state.
    Fixed(Primitive),
    /// Open under gravity: the last cell, continued in hydrostatic balance with its velocity and
    /// the slope that the temperature has inside. Without gravity this is [`Boundary::Transmissive`].
    Hydrostatic,
}

/// A uniform block of cells, and how an array of its states is laid out.
///
/// Entries for axes beyond `dimensions` are not read, except that `cells` must be 0 or 1 there.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Grid {
    /// 1, 2 or 3.
    pub dimensions: usize,
    /// The number of velocity components: from `dimensions` (the default) to 3.
    pub velocities: usize,
    /// The interior cells along each axis.
    pub cells: [usize; 3],
    /// The width of a cell along each axis.
    pub spacing: [f64; 3],
    /// The ghost layers that the array has on both sides of each axis; none by default.
    pub ghosts: [usize; 3],
    /// The element strides of the variable, x, y and z. The default is the dense `q(m,i,j,k)`, the
    /// variable running fastest. As in a [`View`], the element at the lowest address comes first.
    pub strides: Option<[isize; 4]>,
    /// The low and high boundary of each axis.
    pub boundaries: [[Boundary; 2]; 3],
}

impl Grid {
    /// A grid with as many dimensions as the slices are long, and every side left to the host.
    pub fn new(cells: &[usize], spacing: &[f64]) -> Result<Self, Error> {
        let dimensions = cells.len();
        require((1..=3).contains(&dimensions) && spacing.len() == dimensions, Error::Dimensions)?;
        let grid = Self {
            dimensions,
            velocities: dimensions,
            cells: std::array::from_fn(|axis| *cells.get(axis).unwrap_or(&1)),
            spacing: std::array::from_fn(|axis| *spacing.get(axis).unwrap_or(&1.0)),
            ghosts: [0; 3],
            strides: None,
            boundaries: Default::default(),
        };
        grid.layout().and(grid.check_spacing()).map(|()| grid)
    }

    /// The same grid with one boundary on every side.
    #[must_use]
    pub fn with_boundary(self, boundary: Boundary) -> Self {
        Self { boundaries: [[boundary; 2]; 3], ..self }
    }

    /// The same grid, with its present ghosts, laid out as the dense `q(i,j,k,m)`.
    #[must_use]
    pub fn with_planar_strides(self) -> Self {
        Self { strides: Some(self.dense_strides([1, 2, 3, 0])), ..self }
    }

    /// The number of conserved variables.
    pub fn variables(&self) -> usize {
        self.velocities.saturating_add(2)
    }

    /// The number of elements that an array of states needs.
    pub fn array_len(&self) -> Result<usize, Error> {
        Ok(self.layout()?.extent())
    }

    /// Where a variable of a cell lies in an array of states. Ghosts have indices below 0 or from
    /// `cells` up. `None` if there is no such element, or the grid is not valid.
    pub fn index(&self, variable: usize, cell: [isize; 3]) -> Option<usize> {
        let layout = self.layout().ok()?;
        let mut index = [variable; 4];
        for axis in 0..3 {
            index[axis + 1] = self.ghost_layers(axis).checked_add_signed(cell[axis])?;
        }
        let is_inside = index.iter().zip(layout.shape()).all(|(k, len)| k < len);
        is_inside.then(|| layout.offset(&index))
    }

    /// The interior cells along each axis: 1 beyond the dimensions.
    pub(crate) fn counts(&self) -> [usize; 3] {
        self.cells.map(|cells| cells.max(1))
    }

    /// The widths that bound a time step. No wave crosses an axis of one cell that is repeated on both
    /// sides, so its width counts as infinite, unless all axes are like that.
    pub(crate) fn crossed_widths(&self) -> [f64; 3] {
        let is_repeated = |side| matches!(side, Boundary::Periodic | Boundary::Transmissive);
        let is_flat = |axis: usize| {
            self.cells[axis] == 1 && self.boundaries[axis].into_iter().all(is_repeated)
        };
        let has_no_other = (0..self.dimensions).all(is_flat);
        let is_crossed = |axis| axis < self.dimensions && (has_no_other || !is_flat(axis));
        std::array::from_fn(
            |axis| if is_crossed(axis) { self.spacing[axis] } else { f64::INFINITY },
        )
    }

    pub(crate) fn ghost_layers(&self, axis: usize) -> usize {
        if axis < self.dimensions { self.ghosts[axis] } else { 0 }
    }

    fn shape(&self) -> [usize; 4] {
        let len =
            |axis| self.ghost_layers(axis).saturating_mul(2).saturating_add(self.counts()[axis]);
        [self.variables(), len(0), len(1), len(2)]
    }

    fn dense_strides(&self, fastest_first: [usize; 4]) -> [isize; 4] {
        let shape = self.shape();
        let mut strides = [0; 4];
        let mut step = 1_isize;
        for axis in fastest_first {
            strides[axis] = step;
            step = step.saturating_mul(shape[axis].try_into().unwrap_or(isize::MAX));
        }
        strides
    }

    /// The array of states, ghosts included, with the axes variable, x, y and z.
    pub(crate) fn layout(&self) -> Result<Layout, Error> {
        require((1..=3).contains(&self.dimensions), Error::Dimensions)?;
        require((self.dimensions..=3).contains(&self.velocities), Error::Velocities)?;
        let (used, unused) = self.cells.split_at(self.dimensions);
        require(!used.contains(&0), Error::Size)?;
        require(unused.iter().all(|&cells| cells <= 1), Error::Dimensions)?;
        let mut strides = self.strides.unwrap_or_else(|| self.dense_strides([0, 1, 2, 3]));
        strides[self.dimensions + 1..].fill(0);
        let layout = Layout::new(&self.shape(), &strides)?;
        layout.require_distinct().map(|()| layout)
    }

    pub(crate) fn check_spacing(&self) -> Result<(), Error> {
        let mut used = self.spacing.iter().take(self.dimensions);
        require(used.all(|dx| dx.is_normal() && *dx > 0.0), Error::Spacing)
    }

    pub(crate) fn view<'a, T: Copy>(&self, q: &'a [T]) -> Result<View<'a, T>, Error> {
        View::over(Span::new(q), self.layout()?)
    }

    pub(crate) fn view_mut<'a, T: Copy>(&self, q: &'a mut [T]) -> Result<ViewMut<'a, T>, Error> {
        ViewMut::over(SpanMut::new(q), self.layout()?)
    }
}
