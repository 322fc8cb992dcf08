//! Mirroring, and the exchange of x and y, change no bit.

use std::f64::consts::TAU;

use lopweno::{Boundary, Euler, Primitive};

use crate::common::*;

in_both_precisions!(
    a_reversed_line_swaps_minus_and_plus,
    a_mirrored_or_transposed_flow_gives_the_same_bits,
    two_rarefactions_stay_mirror_images,
    a_walled_box_stays_symmetric_about_its_diagonal,
    a_spherical_blast_keeps_its_mirror_symmetries,
    rayleigh_taylor_stays_mirror_symmetric,
    a_flow_in_any_plane_gives_the_result_in_two_dimensions,
);

fn reversed(values: &[f64]) -> Vec<f64> {
    values.iter().rev().copied().collect()
}

fn a_reversed_line_swaps_minus_and_plus<T: Precision>() {
    for_seeds(1500, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&variants()));
        let cells = random.count(6..=80);
        let (u, edges) = (random.line::<T>(cells), random.edges(cells));
        let mirrored_edges: Vec<_> = edges.iter().rev().map(|x| -x).collect();
        let states = face_states::<T>(&scheme, &u).concat();
        assert_same(&face_states::<T>(&scheme, &reversed(&u)).concat(), &reversed(&states), scheme);
        let states = stretched_states::<T>(&scheme, &edges, &u).concat();
        let mirrored = stretched_states::<T>(&scheme, &mirrored_edges, &reversed(&u)).concat();
        assert_same(&mirrored, &reversed(&states), ("stretched", scheme));
    });
}

/// A map of space that is its own inverse.
#[derive(Clone, Copy, Debug)]
enum Map {
    Mirror(usize),
    Exchange(usize, usize),
}

impl Map {
    fn turn(self, vector: &mut [f64]) {
        match self {
            Self::Mirror(axis) => vector[axis] = -vector[axis],
            Self::Exchange(a, b) => vector.swap(a, b),
        }
    }

    /// The image of a flow, with its grid, boundaries and gravity.
    fn of<T: Precision>(self, flow: &Flow<T>) -> Flow<T> {
        let (mut euler, mut grid) = (flow.euler, flow.grid);
        self.turn(&mut euler.gravity);
        match self {
            Self::Mirror(axis) => grid.boundaries[axis].reverse(),
            Self::Exchange(a, b) => {
                grid.cells.swap(a, b);
                grid.spacing.swap(a, b);
                grid.ghosts.swap(a, b);
                grid.boundaries.swap(a, b);
            }
        }
        for side in grid.boundaries.as_flattened_mut() {
            if let Boundary::Fixed(state) = side {
                self.turn(&mut state.velocity);
            }
        }
        Flow::of_conserved(euler, grid, |mut cell| {
            match self {
                Self::Mirror(axis) => cell[axis] = grid.cells[axis] as isize - 1 - cell[axis],
                Self::Exchange(a, b) => cell.swap(a, b),
            }
            with(flow.get(cell), |state| self.turn(&mut state[1..4]))
        })
    }

    #[track_caller]
    fn assert_keeps<T: Precision>(self, flow: &Flow<T>) {
        assert_same(&self.of(flow).interior(), &flow.interior(), (self, flow));
    }
}

fn a_mirrored_or_transposed_flow_gives_the_same_bits<T: Precision>() {
    for_seeds(400, |random| {
        let cells = random.cells();
        let mut flow = random.rough_flow::<T>(&cells);
        let map = match cells.len() > 1 && random.one_in(2) {
            true => Map::Exchange(0, 1),
            false => Map::Mirror(random.count(0..=cells.len() - 1)),
        };
        let mut image = map.of(&flow);
        assert_eq!(flow.run(3).time, image.run(3).time);
        assert_same(&map.of(&flow).interior(), &image.interior(), (map, &flow));
    });
}

fn two_rarefactions_stay_mirror_images<T: Precision>() {
    for euler in methods() {
        let mut flow = tube::<T>(euler, 100, [[1.0, -2.0, 0.4], [1.0, 2.0, 0.4]]);
        flow.run(100);
        Map::Mirror(0).assert_keeps(&flow);
    }
}

fn a_walled_box_stays_symmetric_about_its_diagonal<T: Precision>() {
    for euler in methods() {
        let mut flow =
            Flow::<T>::new(euler, boxed(&[33, 33], Boundary::Reflecting), |[i, j, _]| {
                if i + j < 16 { [0.125, 0.0, 0.0, 0.0, 0.14] } else { [1.0, 0.0, 0.0, 0.0, 1.0] }
            });
        flow.run(100);
        Map::Exchange(0, 1).assert_keeps(&flow);
    }
}

fn a_spherical_blast_keeps_its_mirror_symmetries<T: Precision>() {
    for euler in methods() {
        let mut flow = Flow::<T>::new(euler, boxed(&[18; 3], Boundary::Reflecting), |cell| {
            let is_inside = cell.iter().map(|k| (2 * k - 17).pow(2)).sum::<isize>() < 100;
            [1.0, 0.0, 0.0, 0.0, if is_inside { 1e4 } else { 0.1 }]
        });
        flow.run(12);
        for map in [Map::Mirror(0), Map::Mirror(1), Map::Mirror(2), Map::Exchange(0, 1)] {
            map.assert_keeps(&flow);
        }
    }
}

fn rayleigh_taylor_stays_mirror_symmetric<T: Precision>() {
    let euler = with(Euler::default(), |e| (e.gamma, e.gravity) = (5.0 / 3.0, [0.0, 1.0, 0.0]));
    let mut grid = with(boxed(&[16, 64], Boundary::Reflecting), |grid| grid.spacing[0] /= 4.0);
    grid.boundaries[1] = [(2.0, 1.0), (1.0, 2.5)].map(|(density, pressure)| {
        Boundary::Fixed(Primitive { density, velocity: [0.0; 3], pressure })
    });
    let mut flow = Flow::<T>::new(euler, grid, |[i, j, _]| {
        let (phase, y) = (TAU * (i.min(15 - i) as f64 + 0.5) / 16.0, (j as f64 + 0.5) / 64.0);
        let (density, pressure) = if y < 0.5 { (2.0, 2.0 * y + 1.0) } else { (1.0, y + 1.5) };
        [
            density,
            0.0,
            -0.025 * (euler.gamma * pressure / density).sqrt() * phase.cos(),
            0.0,
            pressure,
        ]
    });
    flow.advance(0.0..1.95, None, None).unwrap();
    Map::Mirror(0).assert_keeps(&flow);
    // The heavy gas has sunk in the middle, and the light gas has risen at the walls.
    assert!(flow.get([7, 40, 0])[0] > 1.5 && flow.get([0, 28, 0])[0] < 1.5);
}

/// The limiter is off, since its bound depends on each axis's share of the CFL number.
fn a_flow_in_any_plane_gives_the_result_in_two_dimensions<T: Precision>() {
    for_seeds(30, |random| {
        let cells = [random.count(1..=20), random.count(1..=20)];
        let mut flat = random.mild_flow::<T>(&cells);
        flat.euler.positivity = false;
        let extruded = |flat: &Flow<T>| {
            let mut grid = flat.grid;
            (grid.dimensions, grid.velocities, grid.cells[2]) = (3, 3, 4);
            grid.boundaries[2] = [Boundary::Periodic; 2];
            Flow::<T>::of_conserved(flat.euler, grid, |[i, j, _]| flat.get([i, j, 0]))
        };
        let start = extruded(&flat);
        let dt = start.survey().time_step;
        flat.step(dt).unwrap();
        for map in [Map::Exchange(2, 2), Map::Exchange(1, 2), Map::Exchange(0, 2)] {
            let mut turned = map.of(&start);
            turned.step(dt).unwrap();
            let error = distance(&map.of(&turned).interior(), &extruded(&flat).interior());
            assert!(error <= 64.0 * T::ROUNDING, "{error:e}: {map:?} of {flat:?}");
        }
    });
}

/// The tangents of these faces follow the shear of the flow.
#[test]
fn fluxes_through_area_vectors_in_3d_have_a_mirror_image() {
    for_seeds(40, |random| {
        let (euler, grid) = (
            with(random.method(), |euler| euler.form = lopweno::Form::Fv),
            boxed(&[6, 3, 3], lopweno::Boundary::Reflecting),
        );
        let flow = Flow::<f64>::new(euler, grid, |_| random.mild_state(3));
        let mirrored = Flow::<f64>::of_conserved(euler, grid, |[i, j, k]| {
            with(flow.get([5 - i, j, k]), |state| state[1] = -state[1])
        });
        let (shape, tilt) = (flow.face_shape(3, 0), random.pick(&[0.0, 0.3]));
        let areas: Vec<_> = (0..7 * 9)
            .flat_map(|_| [1.0, tilt * random.real(-1.0..1.0), tilt * random.real(-1.0..1.0)])
            .collect();
        let of_lines = |values: &[f64], entries: usize, special: usize| -> Vec<f64> {
            values
                .chunks(7 * entries)
                .flat_map(|line| image(line, entries, special, -1.0))
                .collect()
        };
        let [fluxes, of_image] =
            [(&flow, areas.clone()), (&mirrored, of_lines(&areas, 3, 0))].map(|(flow, areas)| {
                let areas = Array::new(&shape, dense(&shape), &areas);
                flow.fluxes(0, &lopweno::Pass::new(1e-3, None), Some(&areas)).unwrap().0
            });
        assert_same(&fluxes, &of_lines(&of_image, 5, 1), &flow);
    });
}
