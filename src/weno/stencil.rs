//! The constants of each order on a uniform grid, for cell averages and for point values.

use super::Data;

/// The differences of neighbours in the widest stencil.
pub const MAX_GAPS: usize = 6;

/// Lists run from upwind to downwind, and are filled up with zeros.
#[derive(Clone, Copy)]
pub struct Stencil {
    /// The order is twice this, less one.
    pub substencils: usize,
    /// The ideal weights, over the first of them.
    pub ideal: [f64; 4],
    /// A polynomial rises from the cell's value to an edge by `(near * its slope at that edge + its
    /// slope at the other) * rise_unit`.
    pub near: f64,
    pub rise_unit: f64,
    /// The share of a cubic's third difference by which a difference of neighbours exceeds the
    /// slope between them.
    pub cubic_excess: f64,
    /// What each difference of neighbours adds to the rise of the linear scheme.
    pub linear: [f64; MAX_GAPS],
    /// The weight of an end point in the Gauss-Lobatto rule that is exact at this order.
    pub lobatto: f64,
}

impl Stencil {
    /// The constants for an order of 3, 5 or 7.
    #[inline]
    pub const fn of(order: u32, data: Data) -> &'static Self {
        let orders = match data {
            Data::Averages => &AVERAGES,
            Data::Points => &POINTS,
        };
        &orders[order as usize / 2 - 1]
    }

    #[inline]
    pub const fn order(&self) -> usize {
        2 * self.substencils - 1
    }
}

const AVERAGES: [Stencil; 3] = [
    stencil(2.0, &[1.0, 2.0], &[1.0, 2.0], 6.0),
    stencil(2.0, &[1.0, 6.0, 3.0], &[-2.0, 11.0, 24.0, -3.0], 60.0),
    stencil(2.0, &[1.0, 12.0, 18.0, 4.0], &[3.0, -22.0, 79.0, 180.0, -34.0, 4.0], 420.0),
];

const POINTS: [Stencil; 3] = [
    stencil(3.0, &[1.0, 3.0], &[1.0, 3.0], 8.0),
    stencil(3.0, &[1.0, 10.0, 5.0], &[-3.0, 17.0, 55.0, -5.0], 128.0),
    stencil(3.0, &[1.0, 21.0, 35.0, 7.0], &[5.0, -37.0, 138.0, 462.0, -63.0, 7.0], 1024.0),
];

const fn stencil(near: f64, ideal: &[f64], linear: &[f64], linear_divisor: f64) -> Stencil {
    let substencils = ideal.len();
    Stencil {
        substencils,
        ideal: divided(ideal, 1.0),
        near,
        rise_unit: 0.5 / (near + 1.0),
        cubic_excess: 0.5 / (near + 1.0),
        linear: divided(linear, linear_divisor),
        lobatto: 1.0 / (substencils * (substencils + 1)) as f64,
    }
}

const fn divided<const N: usize>(values: &[f64], divisor: f64) -> [f64; N] {
    let (mut list, mut k) = ([0.0; N], 0);
    while k < values.len() {
        list[k] = values[k] / divisor;
        k += 1;
    }
    list
}
