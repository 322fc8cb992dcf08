//! A finite-difference host on a periodic curved grid, which finds its metrics and its time step as the manual says.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use lopweno::{Euler, Rule, Scheme};

use crate::common::mesh::Vector;
use crate::common::*;
use crate::naive::euler::{conserved, primitive};
use crate::textbook::exact_density;
use crate::transport::rk3;

struct Host {
    euler: Euler,
    cells: Vec<usize>,
    points: Vec<Vector>,
    /// For each axis, the components of each cell's area vector.
    metrics: Vec<Vec<f64>>,
    volumes: Vec<f64>,
    least_speeds: Option<[f64; 3]>,
}

/// The weights of the cells below a face in the central formula, from the nearest on.
fn central(order: u32) -> Vec<f64> {
    match order {
        3 => [7.0, -1.0].map(|x| x / 12.0).to_vec(),
        5 => [37.0, -8.0, 1.0].map(|x| x / 60.0).to_vec(),
        _ => [533.0, -139.0, 29.0, -3.0].map(|x| x / 840.0).to_vec(),
    }
}

fn of_order(order: u32) -> Euler {
    with(Euler::default(), |euler| euler.scheme.order = order)
}

impl Host {
    /// The points of a grid of unit cells are moved by `shift`, which gets indices within the grid.
    fn new(euler: Euler, cells: &[usize], shift: impl Fn([usize; 3]) -> Vector) -> Self {
        let (rank, weights) = (cells.len(), central(euler.scheme.order));
        let point = |cell: Cell, k: usize| {
            let within =
                from_fn(|a| cell[a].rem_euclid(*cells.get(a).unwrap_or(&1) as isize) as usize);
            cell[k] as f64 + if k < rank { shift(within)[k] } else { 0.0 }
        };
        // The central flux at a cell's high face, less that at its low face.
        let difference = |axis: usize, cell: Cell, f: &dyn Fn(Cell) -> f64| -> f64 {
            let at = |offset: isize| f(with(cell, |cell| cell[axis] += offset));
            let term =
                |(k, weight): (isize, &f64)| weight * (at(k + 1) + at(-k) - at(k) - at(-k - 1));
            (0..).zip(&weights).map(term).sum()
        };
        let slope =
            |k: usize, axis: usize, cell: Cell| difference(axis, cell, &|cell| point(cell, k));
        let metric = |axis: usize, k: usize, cell: Cell| {
            let [b, c, l, m] = [k + 1, k + 2, axis + 1, axis + 2].map(|index| index % 3);
            if rank < 3 {
                return slope(b, l, cell) * slope(c, m, cell)
                    - slope(b, m, cell) * slope(c, l, cell);
            }
            let half = |outer, inner| {
                difference(outer, cell, &|cell| slope(b, inner, cell) * point(cell, c))
            };
            half(m, l) - half(l, m)
        };
        let all: Vec<_> = cells_of(&boxed(cells, lopweno::Boundary::Periodic)).collect();
        let metrics: Vec<Vec<_>> = (0..rank)
            .map(|axis| {
                all.iter()
                    .flat_map(|&cell| (0..rank).map(move |k| (k, cell)))
                    .map(|(k, cell)| metric(axis, k, cell))
                    .collect()
            })
            .collect();
        let volume = |(at, &cell): (usize, &Cell)| {
            (0..rank).map(|k| metrics[0][rank * at + k] * slope(k, 0, cell)).sum()
        };
        let volumes = all.iter().enumerate().map(volume).collect();
        let points = all.iter().map(|&cell| from_fn(|k| point(cell, k))).collect();
        Self { euler, cells: cells.to_vec(), points, metrics, volumes, least_speeds: None }
    }

    /// Each point is moved at random by up to a fifth of a cell.
    fn jittered(euler: Euler, cells: &[usize]) -> Self {
        let mut random = Random::new(0);
        let shifts: Vec<Vector> =
            (0..cells.iter().product()).map(|_| from_fn(|_| random.real(-0.2..0.2))).collect();
        Self::new(euler, cells, |[i, j, k]| shifts[i + cells[0] * (j + cells[1] * k)])
    }

    fn n(&self) -> usize {
        self.cells.len() + 2
    }

    fn state(&self, primitive: impl Fn(Vector) -> State) -> Vec<f64> {
        self.points
            .iter()
            .flat_map(|&point| packed(self.n(), conserved(1.4, primitive(point))))
            .collect()
    }

    fn call(&self, q: &[f64], axis: usize) -> FdCall {
        FdCall {
            axis,
            metrics: Some(self.metrics[axis].clone()),
            least_speeds: self.least_speeds,
            ..FdCall::new(self.euler, &self.cells, q)
        }
    }

    /// The places of a cell's two faces across an axis.
    fn faces_of(&self, cell: usize, axis: usize) -> [usize; 2] {
        let step = dense(&self.cells)[axis] as usize;
        let low = cell + cell / (step * self.cells[axis]) * step;
        [low, low + step]
    }

    fn rate(&self, q: &[f64]) -> Vec<f64> {
        let (mut rate, n) = (vec![0.0; q.len()], self.n());
        for axis in 0..self.cells.len() {
            let (flux, _) = self.call(q, axis).run::<f64>();
            for (k, rate) in rate.iter_mut().enumerate() {
                let [low, high] = self.faces_of(k / n, axis).map(|face| flux[n * face + k % n]);
                *rate += (low - high) / self.volumes[k / n];
            }
        }
        rate
    }

    /// The longest step that keeps density and pressure positive.
    fn time_step(&self, q: &[f64]) -> f64 {
        let (rank, n, weights) = (self.cells.len(), self.n(), central(self.euler.scheme.order));
        let mut sums = vec![0.0; self.volumes.len()];
        for axis in 0..rank {
            let call = self.call(q, axis);
            let speed = |face: usize| {
                let (around, half) = (call.around(face), weights.len());
                let metric = |cell: usize, k: usize| self.metrics[axis][rank * around[cell] + k];
                let area: Vec<f64> = (0..rank)
                    .map(|k| {
                        (0..half)
                            .map(|j| weights[j] * (metric(half - 1 - j, k) + metric(half + j, k)))
                            .sum()
                    })
                    .collect();
                largest(around[half - 1..=half].iter().map(|cell| {
                    let state = primitive(1.4, unpacked(&q[n * cell..][..n]));
                    let dot =
                        |other: &[f64]| area.iter().zip(other).map(|(a, b)| a * b).sum::<f64>();
                    dot(&state[1..]).abs() + (dot(&area) * 1.4 * state[4] / state[0]).sqrt()
                }))
            };
            for (cell, sum) in sums.iter_mut().enumerate() {
                *sum += self.faces_of(cell, axis).map(speed).iter().sum::<f64>();
            }
        }
        1.0 / largest(sums.iter().zip(&self.volumes).map(|(sum, volume)| sum / volume))
    }

    fn run(&self, q: &mut [f64], end: f64) {
        let mut time = 0.0;
        while time < end {
            let dt = (0.9 * self.time_step(q)).min(end - time);
            rk3(q, dt, |q| self.rate(q));
            time += dt;
        }
    }
}

#[test]
fn a_uniform_stream_is_kept_on_kinked_and_jittered_grids() {
    for (order, cells) in
        [3, 5, 7].into_iter().flat_map(|order| [(order, &[12, 10][..]), (order, &[8, 6, 6])])
    {
        let zigzag = |index: usize, len: usize| 0.3 * (index as f64 - len as f64 / 2.0).abs();
        let kinked = |[i, j, k]: [usize; 3]| {
            [zigzag(j, cells[1]), zigzag(i, cells[0]) + zigzag(k, 6), zigzag(i, cells[0])]
        };
        let tolerant = with(of_order(order), |euler| euler.tolerance = 1e-3);
        for host in [
            Host::jittered(of_order(order), cells),
            Host::jittered(tolerant, cells),
            Host::new(of_order(order), cells, kinked),
        ] {
            for speed in [0.0, 0.5, 3.0] {
                let deep = f64::from(cells.len() == 3);
                let start = host.state(|_| [1.0, speed, 0.4 * speed, -0.3 * deep * speed, 1.0]);
                let end = with(start.clone(), |q| host.run(q, 1.0));
                assert!(
                    distance(&start, &end) < 1e-12,
                    "{:e} at order {order} on {cells:?}",
                    distance(&start, &end)
                );
            }
        }
    }
}

/// The isentropic vortex in a box of side 6, with lengths and times in cells.
fn vortex(cells: usize, [x, y, _]: Vector, time: f64) -> State {
    let [x, y] = [x - time, y - 0.5 * time].map(|along| along * 6.0 / cells as f64 - 3.0);
    let swirl = 5.0 / TAU * ((1.0 - x * x - y * y) / 2.0).exp();
    let temperature = 1.0 - 0.4 / 2.8 * swirl * swirl;
    [temperature.powf(2.5), 1.0 - swirl * y, 0.5 + swirl * x, 0.0, temperature.powf(3.5)]
}

/// The rate of change is compared with the exact one, so that the time steps add no error. Only the middle of the
/// box counts, which no stencil from the periodic seam reaches. The weights need an epsilon or floors for that order.
#[test]
fn a_vortex_has_the_design_order_where_the_metrics_vary_along_the_lines() {
    let linear = |order| (with(Scheme::new(Rule::Linear), |scheme| scheme.order = order), None);
    let with_epsilon =
        |order| (with(of_order(order).scheme, |scheme| scheme.epsilon = Some(1e-6)), None);
    let with_floors = (Scheme::default(), Some([4.0; 3]));
    for (scheme, least_speeds) in
        [linear(3), linear(5), linear(7), with_epsilon(5), with_epsilon(7), with_floors]
    {
        let (euler, order) = (with(Euler::default(), |euler| euler.scheme = scheme), scheme.order);
        let errors = [128, 256].map(|cells| {
            let host = Host::new(euler, &[cells, cells], |index| {
                let [i, j, _] = index.map(|k| 2.0 * PI * k as f64 / cells as f64);
                [i.sin() * j.sin(), (i + j).sin(), 0.0].map(|x| 0.04 * cells as f64 * x)
            });
            let host = Host { least_speeds, ..host };
            let [a, b, now, c, d] = [-2.0, -1.0, 0.0, 1.0, 2.0]
                .map(|k| host.state(|point| vortex(cells, point, 0.005 * k)));
            let error = |(k, rate): (usize, f64)| {
                (rate - (a[k] - 8.0 * b[k] + 8.0 * c[k] - d[k]) / 0.06).abs()
            };
            let is_inside = |(k, _): &(usize, f64)| {
                host.points[k / 4][..2].iter().all(|x| (x / cells as f64 - 0.5).abs() < 0.4)
            };
            host.rate(&now).into_iter().enumerate().filter(is_inside).map(error).sum::<f64>()
                / cells as f64
        });
        let found = (errors[0] / errors[1]).log2();
        println!("{scheme} of order {order}: {found:.2} from {errors:?}");
        assert!(found > f64::from(order) - 0.3);
    }
}

/// Sod's tube, Lax's, and a lone shock at Mach 3. The waves from the periodic seam stay out of the middle half.
#[test]
fn tubes_and_a_shock_on_a_jittered_grid_meet_their_exact_solutions() {
    let lax = [[0.445, 0.698, 3.528], [0.5, 0.0, 0.571]];
    let shock = [[27.0 / 7.0, 20.0 / 9.0 * 1.4_f64.sqrt(), 31.0 / 3.0], [1.0, 0.0, 1.0]];
    for order in [3, 5, 7] {
        let host = Host::jittered(of_order(order), &[240, 6]);
        for ([left, right], end) in [(SOD, 25.0), (lax, 12.0), (shock, 10.0)] {
            let mut q = host.state(|[x, ..]| {
                let [density, velocity, pressure] = if x < 119.5 { left } else { right };
                [density, velocity, 0.0, 0.0, pressure]
            });
            host.run(&mut q, end);
            let middle = host
                .points
                .iter()
                .zip(q.chunks(4))
                .filter(|([x, ..], _)| (60.0..180.0).contains(x));
            let (got, exact): (Vec<_>, Vec<_>) = middle
                .map(|([x, ..], q)| (q[0], exact_density(left, right, (x - 119.5) / end)))
                .unzip();
            let [top, bottom] = [1.0, -1.0].map(|sign| {
                [&got, &exact].map(|all| all.iter().map(|x| sign * x).fold(f64::MIN, f64::max))
            });
            let (range, excess) =
                (top[1] + bottom[1], (top[0] - top[1]).max(bottom[0] - bottom[1]));
            let error =
                got.iter().zip(&exact).map(|(a, b)| (a - b).abs()).sum::<f64>() / got.len() as f64;
            println!(
                "order {order}: error {:.4} and overshoot {:.4} of the range",
                error / range,
                excess / range
            );
            assert!(error < 0.03 * range && excess < 0.05 * range);
        }
    }
}

/// The call refuses a state that is not positive, so a run that ends has stayed so. The periodic grid holds the tube
/// and its mirror image.
#[test]
fn two_blasts_and_a_near_vacuum_stay_positive_at_any_order() {
    for order in [3, 5, 7] {
        let host = Host::new(of_order(order), &[400], |_| [0.0; 3]);
        let mut q = host.state(|[x, ..]| match (x - 199.5).abs() {
            ..20.0 => [1.0, 0.0, 0.0, 0.0, 1000.0],
            ..180.0 => [1.0, 0.0, 0.0, 0.0, 0.01],
            _ => [1.0, 0.0, 0.0, 0.0, 100.0],
        });
        host.run(&mut q, 7.6);
        let densities: Vec<_> = q.iter().copied().step_by(3).collect();
        assert!((3.5..6.6).contains(&largest(densities.iter().copied())), "order {order}");
        assert!((densities.iter().sum::<f64>() - 400.0).abs() < 1e-10);

        let mut q = host.state(|[x, ..]| [1.0, 3.7_f64.copysign(x - 199.5), 0.0, 0.0, 0.4]);
        host.run(&mut q, 20.0);
        assert!(q[3 * 199] < 1e-2 && host.time_step(&q) > 0.0, "order {order}: {:e}", q[3 * 199]);
    }
}
