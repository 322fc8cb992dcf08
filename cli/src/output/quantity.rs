//! What a picture shows of each cell.

use crate::solver::{Solution, range_of};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Quantity {
    /// Or `u`, for advection.
    #[default]
    Density,
    Pressure,
    Speed,
    Mach,
    /// Dark where the density changes fast.
    Schlieren,
}

impl Quantity {
    pub const ALL: [Self; 5] =
        [Self::Density, Self::Pressure, Self::Speed, Self::Mach, Self::Schlieren];

    /// Its value for each cell, x running fastest.
    pub fn of(self, solution: &Solution) -> Vec<f64> {
        let last = solution.case.variables().len() - 1;
        let (density, pressure) = (solution.plane(0), solution.plane(last));
        let speed =
            |cell: usize| (1..last).fold(0.0, |speed: f64, m| speed.hypot(solution.plane(m)[cell]));
        let sound_speed =
            |cell: usize| (solution.case.method.gamma * pressure[cell] / density[cell]).sqrt();
        match self {
            Self::Density => density.to_vec(),
            Self::Pressure => pressure.to_vec(),
            Self::Speed => (0..density.len()).map(speed).collect(),
            Self::Mach => (0..density.len()).map(|cell| speed(cell) / sound_speed(cell)).collect(),
            Self::Schlieren => schlieren(solution),
        }
    }
}

impl std::fmt::Display for Quantity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(["density", "pressure", "speed", "mach", "schlieren"][*self as usize])
    }
}

/// `exp(-20 |grad rho| / max |grad rho|)`. Beside an edge or a solid cell the differences are one-sided.
fn schlieren(solution: &Solution) -> Vec<f64> {
    let (mesh, density) = (&solution.case.mesh, solution.plane(0));
    let slope = |cell: usize, axis: usize| {
        let step: usize = mesh.cells[..axis].iter().product();
        let index = cell / step % mesh.cells[axis];
        let low = usize::from(index > 0 && !density[cell - step].is_nan());
        let high = usize::from(index + 1 < mesh.cells[axis] && !density[cell + step].is_nan());
        (density[cell + high * step] - density[cell - low * step])
            / ((low + high).max(1) as f64 * mesh.spacing(axis))
    };
    let size = |cell: usize| {
        (0..3).fold(0.0 * density[cell], |size: f64, axis| size.hypot(slope(cell, axis)))
    };
    let sizes: Vec<_> = (0..density.len()).map(size).collect();
    let greatest = range_of(sizes.iter().copied())[1].max(f64::MIN_POSITIVE);
    sizes.iter().map(|size| (-20.0 * size / greatest).exp()).collect()
}
