//! Seeded data.

use std::ops::{Range, RangeInclusive};

use lopweno::{Boundary, Data, Euler, Grid, Primitive, Rule, Scheme, Weights};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::{Flow, Precision, State, backends, methods, on, schemes, with};

pub struct Random {
    seed: u64,
    rng: TestRng,
}

impl Drop for Random {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("the seed was {}", self.seed);
        }
    }
}

/// Checks a property for each seed below `cases`, times `LOPWENO_TEST_EFFORT` if that is set.
pub fn for_seeds(cases: u64, mut property: impl FnMut(&mut Random)) {
    let effort = std::env::var("LOPWENO_TEST_EFFORT").map_or(1, |text| text.parse().unwrap());
    (0..cases * effort).for_each(|seed| property(&mut Random::new(seed)));
}

impl Random {
    pub fn new(seed: u64) -> Self {
        let key = seed.to_le_bytes().repeat(4);
        Self { seed, rng: TestRng::from_seed(RngAlgorithm::ChaCha, &key) }
    }

    pub fn real(&mut self, range: Range<f64>) -> f64 {
        self.rng.random_range(range)
    }

    /// Ten to a power from the range.
    pub fn magnitude(&mut self, exponents: Range<f64>) -> f64 {
        10_f64.powf(self.real(exponents))
    }

    pub fn count(&mut self, range: RangeInclusive<usize>) -> usize {
        self.rng.random_range(range)
    }

    pub fn one_in(&mut self, times: usize) -> bool {
        self.count(1..=times) == 1
    }

    pub fn pick<X: Clone>(&mut self, choices: &[X]) -> X {
        choices[self.count(0..=choices.len() - 1)].clone()
    }

    /// The numbers below `len`, shuffled.
    pub fn order(&mut self, len: usize) -> Vec<usize> {
        let mut order = Vec::new();
        (0..len).for_each(|k| order.insert(self.count(0..=k), k));
        order
    }

    /// Stretches of noise, waves, plateaus, ramps and small integers, with jumps between them.
    pub fn line<T: Precision>(&mut self, len: usize) -> Vec<f64> {
        let mut u = Vec::new();
        while u.len() < len {
            let (kind, level) = (self.count(0..=5), self.real(-1.0..1.0));
            let (size, rate) = (self.magnitude(-3.0..0.5), self.real(0.05..1.0));
            for k in 0..self.count(1..=12) {
                u.push(T::rounded(match kind {
                    0 => level,
                    1 => level + size * k as f64,
                    2 => level + size * (rate * k as f64 + level).sin(),
                    3 => self.count(0..=3) as f64,
                    _ => level + size * self.real(-1.0..1.0),
                }));
            }
        }
        with(u, |u| u.truncate(len))
    }

    /// The edges of cells whose widths differ by up to a factor of 4.
    pub fn edges(&mut self, cells: usize) -> Vec<f64> {
        let mut edges = vec![self.real(-1.0..1.0)];
        (0..cells).for_each(|k| edges.push(edges[k] + self.magnitude(-0.3..0.3)));
        edges
    }

    /// Strides for an array of this shape: axes in any order, some padded, some reversed.
    pub fn strides(&mut self, shape: &[usize]) -> Vec<isize> {
        let (mut strides, mut step) = (vec![0; shape.len()], 1);
        for axis in self.order(shape.len()) {
            step += if self.one_in(4) { self.count(1..=3) } else { 0 };
            strides[axis] = step as isize * if self.one_in(5) { -1 } else { 1 };
            step *= shape[axis].max(1);
        }
        strides
    }

    /// Density, velocities and pressure that are far from a vacuum.
    pub fn mild_state(&mut self, velocities: usize) -> State {
        std::array::from_fn(|m| match m {
            0 | 4 => self.real(1.0..2.0),
            _ if m <= velocities => self.real(-0.5..0.5),
            _ => 0.0,
        })
    }

    /// Density and pressure over so many decades, at Mach numbers up to `mach`.
    pub fn wild_state(&mut self, velocities: usize, decades: [f64; 2], mach: f64) -> State {
        let [density, pressure] = decades.map(|decades| self.magnitude(-decades..0.0));
        let speed = (1.4 * pressure / density).sqrt() * self.magnitude(-1.0..mach.log10());
        let velocity = [0, 1, 2].map(|axis| match axis < velocities {
            true => speed * self.real(-1.0..1.0),
            false => 0.0,
        });
        [density, velocity[0], velocity[1], velocity[2], pressure]
    }

    /// A scheme of any order on any backend, with any of the options of the line calls.
    pub fn line_scheme(&mut self) -> Scheme {
        let name = self.pick(&["linear", "js", "m", "z", "lop-z", "lop-z", "z-db", "lop-z-db"]);
        let mut scheme = on(self.pick(&backends()), name.parse().unwrap());
        scheme.order = self.pick(&[3, 5, 5, 7]);
        scheme.data = self.pick(&[Data::Averages, Data::Averages, Data::Points]);
        scheme.weights = self.pick(&[Weights::Full, Weights::Full, Weights::F32]);
        scheme.power =
            if matches!(scheme.rule, Rule::Z | Rule::ZDb) && self.one_in(4) { 1 } else { 2 };
        if scheme.rule != Rule::Linear {
            scheme.epsilon = self.one_in(5).then_some(1e-6);
            scheme.relative_epsilon = self.one_in(5).then_some(1e-6);
        }
        let bounds = self.pick(&[[-0.5, 1.0], [0.0, f64::INFINITY], [f64::NEG_INFINITY, 0.25]]);
        scheme.bounds = (scheme.data == Data::Averages && self.one_in(4)).then_some(bounds);
        scheme
    }

    /// Any method on any backend, with the default scheme half of the time.
    pub fn method(&mut self) -> Euler {
        let scheme = if self.one_in(2) { Default::default() } else { self.pick(&schemes()) };
        let weights = if self.one_in(5) { Weights::F32 } else { Weights::Full };
        let scheme = with(scheme, |scheme: &mut Scheme| scheme.weights = weights);
        let (isa, gamma) = (self.pick(&backends()), self.pick(&[1.4, 1.4, 5.0 / 3.0, 1.1]));
        let euler =
            with(self.pick(&methods()), |e| e.tolerance = if self.one_in(5) { 0.1 } else { 0.0 });
        with(euler, |euler| (euler.scheme, euler.gamma) = (on(isa, scheme), gamma))
    }

    /// The cells of a small block in one to three dimensions, often thinner than the halo.
    pub fn cells(&mut self) -> Vec<usize> {
        let dimensions = self.count(1..=3);
        let most = [70, 20, 8][dimensions - 1];
        let along = |_| if self.one_in(5) { self.count(1..=3) } else { self.count(1..=most) };
        (0..dimensions).map(along).collect()
    }

    /// A grid with unequal spacings and any boundary on each side.
    pub fn grid(&mut self, cells: &[usize]) -> Grid {
        let spacing: Vec<_> = cells.iter().map(|_| self.real(0.5..2.0)).collect();
        let mut grid = Grid::new(cells, &spacing).unwrap();
        grid.velocities = if self.one_in(3) { self.count(cells.len()..=3) } else { cells.len() };
        for axis in 0..cells.len() {
            let sides = [0, 1].map(|_| {
                let [density, u, v, w, pressure] = self.mild_state(grid.velocities);
                let fixed = Boundary::Fixed(Primitive { density, velocity: [u, v, w], pressure });
                let open = self.pick(&[Boundary::Transmissive, Boundary::Hydrostatic]);
                self.pick(&[Boundary::Host, open, Boundary::Reflecting, fixed])
            });
            grid.boundaries[axis] = if self.one_in(4) { [Boundary::Periodic; 2] } else { sides };
            grid.ghosts[axis] = if grid.boundaries[axis].contains(&Boundary::Host) { 3 } else { 0 };
        }
        grid
    }

    /// The same grid in another layout, perhaps with more ghosts.
    pub fn layout(&mut self, mut grid: Grid) -> Grid {
        let mut shape = vec![grid.variables()];
        for axis in 0..grid.dimensions {
            grid.ghosts[axis] += self.pick(&[0, 0, 1, 4]);
            shape.push(grid.cells[axis] + 2 * grid.ghosts[axis]);
        }
        let strides = self.strides(&shape);
        with(grid, |grid| grid.strides = Some([0, 1, 2, 3].map(|k| *strides.get(k).unwrap_or(&0))))
    }

    /// Noise on any grid, with any method, and sometimes with gravity.
    pub fn mild_flow<T: Precision>(&mut self, cells: &[usize]) -> Flow<T> {
        let (mut euler, grid) = (self.method(), self.grid(cells));
        if self.one_in(3) {
            euler.gravity[..grid.velocities].fill_with(|| self.real(-0.1..0.1));
        }
        Flow::new(euler, grid, |_| self.mild_state(grid.velocities))
    }

    /// Noise that is strong enough to need the limiter.
    pub fn rough_flow<T: Precision>(&mut self, cells: &[usize]) -> Flow<T> {
        let Flow { euler, grid, .. } = self.mild_flow::<T>(cells);
        Flow::new(euler, grid, |_| self.wild_state(grid.velocities, [2.0, 2.0], 5.0))
    }
}
