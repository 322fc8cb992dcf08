//! The published formulas of gas dynamics, pointwise, for any lane type and any number of velocity components.
//!
//! A state is `[V; N]`: density, `N - 2` momenta, total energy. At a face the normal momentum comes
//! first, so a direction is a permutation and not a copy of the code.
//!
//! Mirror symmetry and the exchange of x and y are exact because the two members of a symmetric
//! pair (sides of a face, acoustic waves, axes) are always added to each other first, and never is
//! just one of them fused into a multiply-add.

pub mod axes;
pub mod flux;
pub mod gas;
pub mod gravity;
pub mod hllc;
pub mod positivity;
pub mod roe;
pub mod waves;
