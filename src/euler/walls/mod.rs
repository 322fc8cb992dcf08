//! The gas beyond a wall or a hydrostatic side, pointwise. Every state here has three momenta, of which some may be 0.

pub mod hydrostatic;
pub mod slip;

use super::physics::gas::Gas;
use crate::simd::{Float, Lanes, each, rolled};

/// The image of a cell beyond a side, which rounding may have left without a pressure. It then gets the least energy that
/// gives it one, or failing that is the cell itself.
#[inline(always)]
pub fn made_valid<V: Lanes>(gas: &Gas<V::Float>, mut image: [V; 5], cell: [V; 5]) -> [V; 5] {
    for tries in rolled(9) {
        let is_valid = gas.derive(image).is_valid;
        if V::all(is_valid) {
            break;
        }
        let mut mended = cell;
        if tries < 8 {
            mended = image;
            mended[4] = image[4] * V::of(1.0 + 2.0 * V::Float::ULP);
        }
        image = each!(|m| V::select(is_valid, image[m], mended[m]));
    }
    image
}
