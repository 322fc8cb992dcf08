//! Turns a problem's functions of position into the values of cells.

use lopweno::Form;

use super::Case;
use crate::problem::{Flow, Gas, Model, Riemann, Sedov, State, advected};

/// The three-point Gauss rule on a cell of width 1, as offsets and weights. It is of sixth order.
const GAUSS: [(f64, f64); 3] = [
    (-0.387_298_334_620_741_7, 5.0 / 18.0),
    (0.0, 8.0 / 18.0),
    (0.387_298_334_620_741_7, 5.0 / 18.0),
];

/// What a cell holds of a smooth function: its average in the finite-volume form, and its value at
/// the centre in the finite-difference form.
fn of_smooth<const N: usize>(
    case: &Case,
    [x, y, _]: [f64; 3],
    function: impl Fn(f64, f64) -> [f64; N],
) -> [f64; N] {
    if case.method.form == Form::Fd {
        return function(x, y);
    }
    let dx = case.mesh.spacing(0);
    let dy = case.mesh.spacing(1);
    let mut mean = [0.0; N];
    for (across, x_weight) in GAUSS {
        for (up, y_weight) in GAUSS {
            let values = function(x + across * dx, y + up * dy);
            mean = std::array::from_fn(|k| mean[k] + x_weight * y_weight * values[k]);
        }
    }
    mean
}

/// The position of a shock tube's jump.
fn jump(case: &Case) -> f64 {
    let [low, high] = case.mesh.extent[0];
    low.midpoint(high)
}

/// The conserved variables with which a cell or a ghost starts.
pub(super) fn initial(case: &Case, gas: &Gas, cell @ [i, j, _]: [isize; 3]) -> [f64; 4] {
    let mesh = &case.mesh;
    let (x, y) = (mesh.centre(0, i), mesh.centre(1, j));
    let state = match gas.flow {
        Flow::Tube(states) if x == jump(case) => {
            let [left, right] = states.map(|state| state.conserved(gas.gamma));
            return std::array::from_fn(|k| left[k].midpoint(right[k]));
        }
        Flow::Tube(states) => states[usize::from(x > jump(case))],
        Flow::Initial(state) => state(x, y),
        Flow::Mirrored(state) => state(mesh.centre(0, i.min(mesh.cells[0] as isize - 1 - i)), y),
        Flow::PointBlast if cell == [0; 3] => {
            return [1.0, 0.0, 0.0, Sedov::new(mesh.dimensions).energy() / mesh.cell_size()];
        }
        Flow::PointBlast => State::new(1.0, 0.0, 0.0, Sedov::AMBIENT_PRESSURE),
        Flow::Smooth(state) => {
            return of_smooth(case, [x, y, 0.0], |x, y| state(x, y, 0.0).conserved(gas.gamma));
        }
    };
    state.conserved(gas.gamma)
}

/// The exact u or density at the end time, of the cell that has a given centre.
pub type Exact<'a> = Box<dyn Fn([f64; 3]) -> f64 + 'a>;

impl Case {
    /// The exact solution, where it is known.
    pub fn exact(&self) -> Option<Exact<'_>> {
        let time = self.time;
        match self.problem.model {
            Model::Advection(profile) => {
                Some(Box::new(move |[x, ..]| advected(profile, self.mesh.extent[0], x, time)))
            }
            Model::Gas(Gas { flow: Flow::Tube(states), gamma, .. }) => {
                let waves = Riemann::solve(states, gamma);
                let time = time.max(f64::MIN_POSITIVE);
                Some(Box::new(move |[x, ..]| waves.density((x - jump(self)) / time)))
            }
            Model::Gas(Gas { flow: Flow::Smooth(state), .. }) => Some(Box::new(move |centre| {
                of_smooth(self, centre, |x, y| [state(x, y, time).rho])[0]
            })),
            Model::Gas(Gas { flow: Flow::PointBlast, .. }) => {
                let blast = Sedov::new(self.mesh.dimensions);
                let depth = f64::from(self.mesh.dimensions == 3);
                Some(Box::new(move |[x, y, z]| blast.density(x.hypot(y).hypot(depth * z), time)))
            }
            Model::Gas(_) => None,
        }
    }
}
