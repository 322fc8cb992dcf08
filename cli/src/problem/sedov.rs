//! Sedov and Taylor's point blast in a gas of density 1, and its exact solution.

use std::f64::consts::PI;

use lopweno::Boundary::{Reflecting, Transmissive};

use super::{Cfl, Flow, GAMMA, Gas, Model, Problem, Sides};

/// A quarter of the plane, or an eighth of space. The shock reaches a radius of 1 at t = 1.
pub const SEDOV: Problem = Problem {
    name: "sedov",
    about: "a point blast; in 3D with --cells NXxNYxNZ",
    domain: &[[0.0, 1.2]; 2],
    columns: 96,
    time: 1.0,
    cfl: Cfl::Fixed(0.5),
    model: Model::Gas(Gas::new(Flow::PointBlast, Sides::Plain([[Reflecting, Transmissive]; 2]))),
};

/// The self-similar flow behind the shock.
pub struct Sedov {
    dimensions: f64,
    /// From the centre to the shock at t = 1: radius, density and total energy per volume.
    profile: Vec<[f64; 3]>,
}

impl Sedov {
    /// The pressure ahead of the shock, which the exact solution takes as zero.
    pub const AMBIENT_PRESSURE: f64 = 1e-6;

    pub fn new(dimensions: usize) -> Self {
        const POINTS: u32 = 4000;
        let (n, g) = (dimensions as f64, GAMMA);
        let growth = 2.0 / (n + 2.0);
        let compression = (g + 1.0) / (g - 1.0);
        let mixed = 2.0 + n * (g - 1.0);
        let inner = (g - 1.0) / (2.0 * (g - 1.0) + n);
        let outer = (n + 2.0) * g / mixed * (2.0 * n * (2.0 - g) / (g * (n + 2.0).powi(2)) + inner);
        let steep = outer * (n + 2.0) / (2.0 - g);
        // The solution is a product of powers of four linear functions of v = u t / r, each of which is
        // 1 at the shock. The second is 0 at the centre, and `along` rises much as the radius does.
        let point = |along: f64| {
            let second = along.powf(1.0 / inner);
            let v = (1.0 + second / compression) * growth / g;
            let at_shock = 2.0 * growth / (g + 1.0);
            let (first, fourth) = (v / at_shock, compression * (1.0 - v / growth));
            let third = (2.0 - mixed * v) / (2.0 - mixed * at_shock);
            let radius = first.powf(-growth) * along * third.powf(-outer);
            let shared = third.powf(steep) * fourth.powf(-2.0 / (2.0 - g));
            let density = compression * second.powf(n * inner / (g - 1.0)) * shared;
            let pressure = growth
                * at_shock
                * first.powf(growth * n)
                * third.powf(-2.0 * outer)
                * fourth
                * shared;
            [radius, density, 0.5 * density * (v * radius).powi(2) + pressure / (g - 1.0)]
        };
        Self {
            dimensions: n,
            profile: (0..=POINTS).map(|k| point(f64::from(k) / f64::from(POINTS))).collect(),
        }
    }

    /// The energy in the part of space that the domain covers.
    pub fn energy(&self) -> f64 {
        let volume = |radius: f64| PI / 2.0 * radius.powf(self.dimensions) / self.dimensions;
        let shells = self.profile.windows(2);
        shells
            .map(|ends| ends[0][2].midpoint(ends[1][2]) * (volume(ends[1][0]) - volume(ends[0][0])))
            .sum()
    }

    pub fn density(&self, radius: f64, time: f64) -> f64 {
        let radius = radius / time.powf(2.0 / (self.dimensions + 2.0));
        let after = self.profile.partition_point(|point| point[0] <= radius);
        let Some(&[[r0, low, _], [r1, high, _]]) =
            self.profile.get(after.saturating_sub(1)..after + 1)
        else {
            return 1.0;
        };
        low + (high - low) * (radius - r0) / (r1 - r0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_has_the_published_energies_and_keeps_the_mass() {
        for (dimensions, energy) in [(2, 0.984_074), (3, 0.851_072)] {
            let blast = Sedov::new(dimensions);
            assert!((blast.energy() * f64::from(1 << dimensions) / energy - 1.0).abs() < 1e-4);
            let shell =
                |r: f64| blast.density(r, 1.0) * dimensions as f64 * r.powi(dimensions as i32 - 1);
            let mass = (0..10_000).map(|k| shell((f64::from(k) + 0.5) / 1e4)).sum::<f64>() / 1e4;
            assert!((mass - 1.0).abs() < 1e-4, "{mass}");
        }
    }
}
