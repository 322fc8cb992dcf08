//! The catalogue of problems: domains, initial data, boundaries and exact solutions.

mod advection;
mod line;
mod plane;
mod riemann;
mod sedov;
mod smooth;
mod walls;

use std::ops::Range;

use anyhow::Result;
use lopweno::{Boundary, Primitive};

use crate::mesh::Mesh;

pub use advection::{BICWP, HCP, SLP, SQUARE, advected};
pub use line::{LAX, RIEMANN, SHU_OSHER, SOD, TITAREV_TORO};
pub use plane::{DEFLECTED, SHOCK_REFLECTION, SHOCK_VORTEX};
pub use riemann::Riemann;
pub use sedov::{SEDOV, Sedov};
pub use smooth::{DENSITY_WAVE_1, DENSITY_WAVE_2, VORTEX};

/// Every problem, in the order in which `lopweno list` shows them.
pub const ALL: [Problem; 22] = [
    SQUARE,
    SLP,
    BICWP,
    HCP,
    SOD,
    LAX,
    SHU_OSHER,
    TITAREV_TORO,
    RIEMANN,
    DENSITY_WAVE_1,
    DENSITY_WAVE_2,
    plane::BLAST,
    plane::IMPLOSION,
    plane::EXPLOSION,
    SHOCK_VORTEX,
    SHOCK_REFLECTION,
    walls::DOUBLE_MACH,
    walls::FORWARD_STEP,
    plane::RAYLEIGH_TAYLOR,
    plane::QUADRANTS,
    VORTEX,
    SEDOV,
];

/// The ratio of specific heats of all problems that name no other.
const GAMMA: f64 = 1.4;

/// A problem with its default settings.
#[derive(Clone, Copy)]
pub struct Problem {
    pub name: &'static str,
    pub about: &'static str,
    /// The low and high end of each axis.
    pub domain: &'static [[f64; 2]],
    /// The cells along x. Cells are square.
    pub columns: usize,
    pub time: f64,
    pub cfl: Cfl,
    pub model: Model,
}

#[derive(Clone, Copy)]
pub enum Cfl {
    Fixed(f64),
    /// `dx^(2/3)`, but at most 0.5: the third-order error in time then falls as `dx^5`.
    Scaled,
}

#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "problems are constants, so cannot hold a box")]
pub enum Model {
    /// `u_t + u_x = 0` on a periodic line, from this profile.
    Advection(fn(f64) -> f64),
    /// The Euler equations.
    Gas(Gas),
}

#[derive(Clone, Copy)]
pub struct Gas {
    pub gamma: f64,
    /// The acceleration along y.
    pub gravity: f64,
    pub flow: Flow,
    pub sides: Sides,
}

/// The initial data, and what is known of the later flow.
#[derive(Clone, Copy)]
pub enum Flow {
    /// A left and a right state that meet in the middle of the line.
    Tube([State; 2]),
    /// The state at (x, y).
    Initial(fn(f64, f64) -> State),
    /// The same for the left half of the domain, of which the right half is a copy in reverse.
    Mirrored(fn(f64, f64) -> State),
    /// The exact, smooth state at (x, y) and time t.
    Smooth(fn(f64, f64, f64) -> State),
    /// Cold gas at rest, with all the energy of a [`Sedov`] blast in the first cell.
    PointBlast,
}

/// The boundaries of a domain.
#[derive(Clone, Copy)]
pub enum Sides {
    /// The low and high boundary of each axis of one rectangle. A box has those of y along z too.
    Plain([[Boundary; 2]; 2]),
    /// Blocks with boundaries of their own. Cells that no block covers are solid.
    Blocks {
        cut: fn(&Mesh) -> Result<Vec<Block>>,
        /// The state above the domain at (x, y) and time t, for blocks that leave their top to the host.
        above: Option<fn(f64, f64, f64) -> State>,
    },
}

/// A rectangle of a mesh's cells, through all its layers. A side that is left to the host sees the cells next to it.
pub struct Block {
    pub cells: [Range<usize>; 2],
    pub sides: [[Boundary; 2]; 2],
}

/// Density, velocity and pressure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    pub rho: f64,
    pub u: f64,
    pub v: f64,
    pub p: f64,
}

impl State {
    pub const fn new(rho: f64, u: f64, v: f64, p: f64) -> Self {
        Self { rho, u, v, p }
    }

    /// Density, both momenta and total energy.
    pub fn conserved(self, gamma: f64) -> [f64; 4] {
        let Self { rho, u, v, p } = self;
        [rho, rho * u, rho * v, p / (gamma - 1.0) + 0.5 * rho * (u * u + v * v)]
    }

    fn sound_speed(self, gamma: f64) -> f64 {
        (gamma * self.p / self.rho).sqrt()
    }

    const fn fixed(self) -> Boundary {
        let Self { rho, u, v, p } = self;
        Boundary::Fixed(Primitive { density: rho, velocity: [u, v, 0.0], pressure: p })
    }
}

impl Gas {
    const fn new(flow: Flow, sides: Sides) -> Self {
        Self { gamma: GAMMA, gravity: 0.0, flow, sides }
    }
}

impl Sides {
    const fn all(boundary: Boundary) -> Self {
        Self::Plain([[boundary; 2]; 2])
    }

    /// The blocks that hold gas.
    pub fn blocks(&self, mesh: &Mesh) -> Result<Vec<Block>> {
        match *self {
            Self::Plain(sides) => {
                Ok(vec![Block { cells: [0, 1].map(|axis| 0..mesh.cells[axis]), sides }])
            }
            Self::Blocks { cut, .. } => cut(mesh),
        }
    }
}

/// The image of `x` in a periodic interval, after it has been carried back by `shift`.
fn carried_back(x: f64, shift: f64, [low, high]: [f64; 2]) -> f64 {
    // Whole periods go first, so that they cost no digits of x.
    let x = x - shift.rem_euclid(high - low);
    if x < low { x + (high - low) } else { x }
}
