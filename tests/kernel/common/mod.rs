//! What the topics share: precisions, lists of options, seeded data and a host's state.

mod array;
mod flow;
mod gas_lines;
pub mod mesh;
mod random;

pub use array::{Array, LineCall, Task, dense, entries_along, far_apart, image, line_of, offsets};
pub use flow::{Cell, Flow, SOD, STAGES, State, boxed, cells_of, tube};
pub use gas_lines::{FdCall, packed, unpacked};
pub use random::{Random, for_seeds};

use lopweno::{Euler, Flux, Form, Isa, Real, Rule, Scheme, Variables};

/// Makes one test for each precision from each of these generic functions.
macro_rules! in_both_precisions {
    ($($name:ident),+ $(,)?) => {
        mod in_f64 {
            $(#[test] fn $name() { super::$name::<f64>() })+
        }
        mod in_f32 {
            $(#[test] fn $name() { super::$name::<f32>() })+
        }
    };
}

pub trait Precision: Real + Send + Sync + 'static {
    /// The gap between 1 and the next number.
    const ROUNDING: f64;

    /// The first of two settings for `f64`, the second for `f32`.
    fn either<X>(double: X, single: X) -> X {
        if size_of::<Self>() == 8 { double } else { single }
    }

    fn rounded(x: f64) -> f64 {
        Self::from_f64(x).to_f64()
    }

    fn nans(len: usize) -> Vec<Self> {
        vec![Self::from_f64(f64::NAN); len]
    }
}

impl Precision for f64 {
    const ROUNDING: f64 = f64::EPSILON;
}

impl Precision for f32 {
    const ROUNDING: f64 = f32::EPSILON as f64;
}

pub fn narrowed<T: Precision>(values: &[f64]) -> Vec<T> {
    values.iter().map(|&x| T::from_f64(x)).collect()
}

/// Widening is exact, so results of either precision are compared in `f64`.
pub fn widened<T: Precision>(values: &[T]) -> Vec<f64> {
    values.iter().map(|x| x.to_f64()).collect()
}

pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    // Unlike `f64::max`, this lets a NaN through.
    values.into_iter().map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0)
}

/// The largest difference between two lists.
pub fn distance(a: &[f64], b: &[f64]) -> f64 {
    assert_eq!(a.len(), b.len());
    largest(a.iter().zip(b).map(|(a, b)| a - b))
}

/// Same bits, counting +0 and -0 as equal. A NaN equals nothing.
#[track_caller]
pub fn assert_same(a: &[f64], b: &[f64], context: impl std::fmt::Debug) {
    assert_eq!(a.len(), b.len(), "{context:?}");
    if let Some(k) = (0..a.len()).find(|&k| a[k] != b[k]) {
        panic!("element {k} of {}: {:e} is not {:e}: {context:?}", a.len(), a[k], b[k]);
    }
}

/// The backends that this CPU has.
pub fn backends() -> Vec<Isa> {
    Isa::ALL.iter().copied().filter(|isa| isa.is_supported()).collect()
}

/// What asking for a backend should give, with the error for one that the CPU lacks.
pub fn outcome_on(isa: Isa, lacking: lopweno::Error) -> Result<Isa, lopweno::Error> {
    #[cfg(target_arch = "x86_64")]
    let wide = [is_x86_feature_detected!("avx2"), is_x86_feature_detected!("avx512dq")];
    #[cfg(not(target_arch = "x86_64"))]
    let wide = [false; 2];
    let listed = option_env!("LOPWENO_BACKENDS").unwrap_or_default();
    match isa {
        Isa::Avx2 if !wide[0] => Err(lacking),
        Isa::Avx512 if !wide[1] => Err(lacking),
        _ if listed.is_empty() || listed.contains(isa.name()) => Ok(isa),
        _ => Err(lopweno::Error::IsaNotBuilt),
    }
}

/// The backends with fused multiply-add.
pub fn fused_backends() -> Vec<Isa> {
    let is_fused = |isa: &Isa| *isa != Isa::Portable || cfg!(target_arch = "aarch64");
    backends().into_iter().filter(is_fused).collect()
}

/// A copy of some options with a change.
pub fn with<X>(mut options: X, change: impl FnOnce(&mut X)) -> X {
    change(&mut options);
    options
}

pub fn on(isa: Isa, scheme: Scheme) -> Scheme {
    with(scheme, |scheme| scheme.isa = Some(isa))
}

pub fn scheme(name: &str) -> Scheme {
    let scheme: Scheme = name.parse().unwrap();
    with(scheme, |scheme| scheme.lambda = (scheme.rule == Rule::ZPlus).then_some(0.05))
}

/// Every rule, with and without LOP.
pub fn schemes() -> Vec<Scheme> {
    Scheme::all().map(|plain| scheme(&plain.to_string())).collect()
}

/// The schemes that do not depend on units by definition.
pub fn unit_free_schemes() -> Vec<Scheme> {
    with(schemes(), |all| all.retain(|s| !matches!(s.rule, Rule::A | Rule::D | Rule::Ns)))
}

/// Every scheme, also with each parameter that it takes.
pub fn variants() -> Vec<Scheme> {
    let changes: [fn(&mut Scheme); 6] = [
        |_| (),
        |s| s.power = 1,
        |s| s.epsilon = Some(1e-6),
        |s| (s.power, s.epsilon) = (1, Some(1e-2)),
        |s| s.threshold = Some(1e-3),
        |s| s.threshold = Some(1e-1),
    ];
    let all = schemes().into_iter().flat_map(|scheme| changes.map(|change| with(scheme, change)));
    all.filter(|scheme| scheme.check().is_ok()).collect()
}

/// Every combination of variables, form and flux that means something. The default comes first.
pub fn methods() -> Vec<Euler> {
    let mut all = Vec::new();
    for &variables in Variables::ALL {
        for &form in Form::ALL {
            for &flux in Flux::ALL {
                let choice = (variables, form, flux);
                all.push(with(Euler::default(), |e| (e.variables, e.form, e.flux) = choice));
            }
        }
    }
    with(all, |all| all.retain(|euler| euler.check().is_ok()))
}

/// The minus states of a line, and its plus states.
pub fn face_states<T: Precision>(scheme: &Scheme, u: &[f64]) -> [Vec<f64>; 2] {
    let faces = u.len() - scheme.order as usize;
    let (mut minus, mut plus) = (T::nans(faces), T::nans(faces));
    lopweno::reconstruct(scheme, &narrowed(u), Some(&mut minus), Some(&mut plus)).unwrap();
    [widened(&minus), widened(&plus)]
}

/// [`face_states`] for cells with the given edges.
pub fn stretched_states<T: Precision>(scheme: &Scheme, edges: &[f64], u: &[f64]) -> [Vec<f64>; 2] {
    let faces = u.len() - 5;
    let mut grid = T::nans(lopweno::stretched_len(faces).unwrap());
    lopweno::stretched_coefficients(edges, &mut grid).unwrap();
    let (u, mut minus, mut plus) = (narrowed(u), T::nans(faces), T::nans(faces));
    lopweno::reconstruct_stretched(scheme, &grid, &u, Some(&mut minus), Some(&mut plus)).unwrap();
    [widened(&minus), widened(&plus)]
}

/// The value at the high edge of the middle one of five cells.
pub fn high_edge<T: Precision>(scheme: &Scheme, [a, b, c, d, e]: [f64; 5]) -> f64 {
    face_states::<T>(scheme, &[a, b, c, d, e, e])[0][0]
}

/// Every method, without a tolerance and with the one that the manual advises.
pub fn methods_and_tolerances() -> impl Iterator<Item = Euler> {
    let both =
        |euler| [0.0, 1e-3].map(|tolerance| with(euler, |e: &mut Euler| e.tolerance = tolerance));
    methods().into_iter().flat_map(both)
}

/// Collects the cases of a suite that fail, so that all of them are shown.
#[derive(Default)]
pub struct Faults(Vec<String>);

impl Faults {
    pub fn check<T>(&mut self, holds: bool, flow: &Flow<T>, figures: std::fmt::Arguments) {
        let (Euler { form, variables, flux, tolerance, .. }, grid) = (flow.euler, flow.grid);
        let (cells, sides) = (&grid.cells[..grid.dimensions], &grid.boundaries[..grid.dimensions]);
        if !holds {
            self.0.push(format!(
                "{figures}: {form} {variables} {flux} {tolerance} {cells:?} {sides:?}"
            ));
        }
    }

    #[track_caller]
    pub fn conclude(self) {
        assert!(self.0.is_empty(), "{}", self.0.join("\n"));
    }
}
