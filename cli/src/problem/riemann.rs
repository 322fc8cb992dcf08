//! The exact solution of the Riemann problem for an ideal gas, a vacuum included.

use super::State;

/// A solved Riemann problem.
pub struct Riemann {
    gamma: f64,
    /// The left state, and the mirror image of the right one, so that one set of formulas serves.
    outer: [State; 2],
    /// The pressure between the two outer waves: 0 if they open a vacuum.
    pressure: f64,
}

impl Riemann {
    pub fn solve([left, right]: [State; 2], gamma: f64) -> Self {
        let mut solution =
            Self { gamma, outer: [left, State { u: -right.u, ..right }], pressure: 0.0 };
        // Positive numbers are ordered as their bits are, so this bisection covers any range of
        // pressures and ends on neighbouring numbers.
        let (mut low, mut high) = (0, f64::MAX.to_bits());
        while high - low > 1 {
            let middle = low.midpoint(high);
            solution.pressure = f64::from_bits(middle);
            let closing_speed = solution.inner_velocity(0) + solution.inner_velocity(1);
            *(if closing_speed > 0.0 { &mut low } else { &mut high }) = middle;
        }
        Self { pressure: f64::from_bits(low), ..solution }
    }

    /// The velocity behind one side's wave, counted towards the other side.
    fn inner_velocity(&self, side: usize) -> f64 {
        let (gamma, outer) = (self.gamma, self.outer[side]);
        let ratio = self.pressure / outer.p;
        let loss = match ratio > 1.0 {
            true => (ratio - 1.0) / (gamma * self.shock_mach(ratio)),
            false => 2.0 / (gamma - 1.0) * (self.sound_ratio(ratio) - 1.0),
        };
        outer.u - loss * outer.sound_speed(gamma)
    }

    fn shock_mach(&self, pressure_ratio: f64) -> f64 {
        (1.0 + (self.gamma + 1.0) / (2.0 * self.gamma) * (pressure_ratio - 1.0)).sqrt()
    }

    /// The ratio of sound speeds across a rarefaction.
    fn sound_ratio(&self, pressure_ratio: f64) -> f64 {
        pressure_ratio.powf((self.gamma - 1.0) / (2.0 * self.gamma))
    }

    /// The density on the ray `x / t = speed`.
    pub fn density(&self, speed: f64) -> f64 {
        let (side, speed) = if speed <= self.inner_velocity(0) { (0, speed) } else { (1, -speed) };
        let (gamma, outer) = (self.gamma, self.outer[side]);
        let ratio = self.pressure / outer.p;
        let mach = (outer.u - speed) / outer.sound_speed(gamma);
        let compression = if ratio <= 1.0 {
            let in_fan = (2.0 + (gamma - 1.0) * mach) / (gamma + 1.0);
            in_fan.max(self.sound_ratio(ratio)).min(1.0).powf(2.0 / (gamma - 1.0))
        } else if mach < self.shock_mach(ratio) {
            ((gamma + 1.0) * ratio + gamma - 1.0) / ((gamma - 1.0) * ratio + gamma + 1.0)
        } else {
            1.0
        };
        outer.rho * compression
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solve(left: [f64; 3], right: [f64; 3]) -> Riemann {
        Riemann::solve([left, right].map(|[rho, u, p]| State::new(rho, u, 0.0, p)), 1.4)
    }

    #[test]
    fn star_states_are_the_published_ones() {
        for (left, right, p, u) in [
            ([1.0, 0.0, 1.0], [0.125, 0.0, 0.1], 0.303130, 0.927453),
            ([1.0, -2.0, 0.4], [1.0, 2.0, 0.4], 0.00189387, 0.0),
            ([1.0, 0.0, 1000.0], [1.0, 0.0, 0.01], 460.894, 19.5975),
            ([0.1, -1.0, 0.1], [1.0, 0.0, 1.0], 0.155007, -1.383244),
        ] {
            let solution = solve(left, right);
            assert!((solution.pressure / p - 1.0).abs() < 5e-6, "{}", solution.pressure);
            assert!((solution.inner_velocity(0) - u).abs() < 5e-6 * u.abs().max(1.0));
        }
    }

    #[test]
    fn every_pattern_of_waves_conserves_mass() {
        for (left, right) in [
            ([1.0, 0.75, 1.0], [0.125, 0.0, 0.1]),
            ([0.125, 0.0, 0.1], [1.0, 0.0, 1.0]),
            ([1.0, 3.0, 1.0], [2.0, -1.0, 0.5]),
            ([1.0, -4.0, 0.4], [0.5, 5.0, 0.2]),
        ] {
            let solution = solve(left, right);
            let rays = (-100_000..100_000).map(|k| (f64::from(k) + 0.5) * 1e-4);
            let mass: f64 = rays.map(|speed| solution.density(speed) * 1e-4).sum();
            let expected = left[0] * (10.0 + left[1]) + right[0] * (10.0 - right[1]);
            assert!((mass - expected).abs() < 1e-3, "{left:?} {right:?}: {mass}");
        }
    }

    #[test]
    fn a_vacuum_is_empty() {
        assert_eq!(solve([1.0, -4.0, 0.4], [1.0, 4.0, 0.4]).density(0.1), 0.0);
    }
}
