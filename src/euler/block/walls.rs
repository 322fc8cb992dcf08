//! What walls and hydrostatic sides do to the cells beyond them, and to their fluxes.

use super::boundary::Condition;
use super::region::moved;
use super::{Block, Field, MAX_VARIABLES, Source};
use crate::euler::physics::gravity::hydrostatic_factors;
use crate::euler::physics::wall::Wall;
use crate::euler::rows::{Extent, Faces};
use crate::memory::{Rows, Span};
use crate::simd::{Float, Scalar, each};

/// The line and the column of each cell or face.
fn places(extent: Extent) -> impl Iterator<Item = (usize, usize)> {
    (0..extent.lines).flat_map(move |line| (0..extent.columns).map(move |column| (line, column)))
}

impl<T: Float> Block<T> {
    fn state_at(&self, rows: Rows<T>, at: usize) -> [T; MAX_VARIABLES] {
        std::array::from_fn(|m| rows.span(m.min(self.traversal.variables - 1)).get(at))
    }

    fn set_state(&self, rows: Rows<T>, at: usize, state: [T; MAX_VARIABLES]) {
        (0..self.traversal.variables).for_each(|m| rows.row(m).set(at, state[m]));
    }

    /// The cell or face of a plane that lies some lines and columns after the first.
    fn beside(&self, first: [isize; 3], (line, column): (usize, usize)) -> [isize; 3] {
        moved(
            moved(first, self.traversal.across, line as isize),
            self.traversal.along,
            column as isize,
        )
    }

    /// `p / rho` of the primitive variables.
    fn temperature(&self, primitive: [T; MAX_VARIABLES]) -> f64 {
        primitive[self.traversal.variables - 1].widen() / primitive[0].widen()
    }

    /// Carries packed cells, which lie from `first` on beyond a side, `shift` cells up an axis in
    /// hydrostatic balance. The temperature keeps the slope that it has inside.
    #[inline(never)]
    pub(super) fn balance(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        axis: usize,
        shift: isize,
        extent: Extent,
        rows: Rows<T>,
    ) {
        let (count, side) = (self.traversal.variables, usize::from(first[axis] >= 0));
        let lower = [0, self.traversal.cells[axis] as isize - 2][side];
        let temperature_of = |cell| {
            let primitive = self.point().primitive(self.donor(source, cell, axis).1);
            primitive.map_or(f64::NAN, |primitive| self.temperature(primitive))
        };
        for place @ (line, column) in places(extent) {
            let (at, lower) = (
                line * extent.pitch + column,
                moved(self.beside(first, place), axis, lower - first[axis]),
            );
            let state = self.state_at(rows, at);
            let slope = temperature_of(moved(lower, axis, 1)) - temperature_of(lower);
            let Ok(primitive) = self.point().primitive(state) else { continue };
            let temperature = self.temperature(primitive);
            let [density, pressure] = hydrostatic_factors(
                self.potential_steps[axis] / temperature,
                slope / temperature,
                shift,
            )
            .map(T::of);
            let heat = self
                .method
                .settings
                .gas
                .over_gamma_minus_one(Scalar((pressure - density) * primitive[count - 1]));
            let mut image = state.map(|x| density * x);
            image[count - 1] = image[count - 1] + heat.0;
            self.set_state(rows, at, self.point().made_valid(image, state));
        }
    }

    /// The wall on one side of an axis, in the line of a cell.
    fn wall(&self, areas: &Field<Span<T>>, cell: [isize; 3], axis: usize, side: usize) -> Wall {
        let len = self.traversal.cells[axis] as isize;
        Wall::new(each!(|k| {
            let steps = len.min(k as isize);
            let face = moved(cell, axis, [steps, len - steps][side] - cell[axis]);
            let area = areas.get(self.dimensions, face);
            each!(|k| area[k].widen())
        }))
    }

    /// Turns packed cells, which lie from `first` on beyond a wall and `shift` cells from their donors, into their
    /// images.
    #[inline(never)]
    pub(super) fn reflect(
        &self,
        source: &Source<T>,
        first: [isize; 3],
        axis: usize,
        shift: isize,
        extent: Extent,
        rows: Rows<T>,
    ) {
        let Some(areas) = &source.areas else {
            let momenta = rows.row(1 + axis);
            for at in places(extent).map(|(line, column)| line * extent.pitch + column) {
                momenta.set(at, -momenta.as_span().get(at));
            }
            return;
        };
        let (side, len) = (usize::from(first[axis] >= 0), self.traversal.cells[axis] as isize);
        let point = self.point();
        for place @ (line, column) in places(extent) {
            let (ghost, at) = (self.beside(first, place), line * extent.pitch + column);
            let (wall, state) = (self.wall(areas, ghost, axis, side), self.state_at(rows, at));
            let Some(mut image) = point.primitive_3d(state) else { continue };
            let velocity = wall.less_normal([image[1], image[2], image[3]], 2.0);
            image[1..4].copy_from_slice(&velocity);
            if !wall.is_mirror && len >= 3 {
                let inside = [0, 1, 2].map(|k| {
                    let cell = moved(ghost, axis, [k, len - 1 - k][side] - ghost[axis]);
                    point.primitive_3d(source.interior.get(point.variables, cell))
                });
                if let [Some(a), Some(b), Some(c)] = inside {
                    image = wall.continued(image, [a, b, c], shift.unsigned_abs());
                }
            }
            self.set_state(
                rows,
                at,
                point.made_valid(point.conserved_of_primitive_3d(image), state),
            );
        }
    }

    /// Under gravity and at a curved wall, the cells beyond are not the mirror image of those inside, so its
    /// faces would let mass and energy through. This leaves them the force alone. The first of the faces is the
    /// low one of the cell `first`. Returns how many the limiter then changed.
    #[inline(never)]
    pub(super) fn close_walls(
        &self,
        source: &Source<T>,
        faces: &Faces<T>,
        first: [isize; 3],
    ) -> u64 {
        let (axis, all, fluxes) = (faces.normal, faces.extent, faces.rows.fluxes);
        let (layers, step, layer) = match axis {
            _ if axis == self.traversal.along => (all.columns, 1, Extent { columns: 1, ..all }),
            _ if axis == self.traversal.across => {
                (all.lines, all.pitch, Extent { lines: 1, ..all })
            }
            _ => (1, 0, all),
        };
        let (count, mut limited) = (self.traversal.variables, 0);
        for (side, index) in [0, self.traversal.cells[axis]].into_iter().enumerate() {
            let offset = index.wrapping_sub(first[axis] as usize);
            if offset >= layers || self.sides[axis][side] != Condition::Reflecting {
                continue;
            }
            for place @ (line, column) in places(layer) {
                let at = offset * step + line * all.pitch + column;
                let wall = match &source.areas {
                    Some(areas) => self.wall(areas, self.beside(first, place), axis, side),
                    None => Wall {
                        normal: each!(|k| f64::from(k == axis)),
                        area: 1.0,
                        is_mirror: false,
                    },
                };
                let flux = self.state_at(fluxes, at);
                let mut force =
                    wall.along(each!(|k| if k < count - 2 { flux[1 + k].widen() } else { 0.0 }));
                if self.method.settings.positivity && wall.area > 0.0 {
                    let changed = self.point().limited_wall_force(
                        self.state_at(faces.cells.get(3 - side), at),
                        wall.normal.map(T::of),
                        side,
                        faces.half_state_rate,
                        T::of(force / wall.area),
                    );
                    force = changed.map_or(force, |changed| changed.widen() * wall.area);
                    limited += u64::from(changed.is_some());
                }
                let push = |m: usize| {
                    if (1..count - 1).contains(&m) { force * wall.normal[m - 1] } else { 0.0 }
                };
                self.set_state(fluxes, at, each!(|m| T::of(push(m))));
            }
        }
        limited
    }
}
