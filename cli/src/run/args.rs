//! The flags of `lopweno run`, and the cases that they ask for.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use lopweno::{Error, Flux, Form, Isa, Scheme, Variables, Weights};

use super::values::{self, Size, one_of};
use crate::output::{Quantity, Subject};
use crate::problem::{Flow, Model, Problem, RIEMANN, SEDOV, State};
use crate::solver::{Case, Precision};

const SCHEME: &str = "Parameters of the scheme";
const EULER: &str = "The Euler equations";
const TUBE: &str = "The riemann problem";

/// The flags of `lopweno run`.
#[derive(clap::Args)]
pub struct Args {
    /// One of the problems that `lopweno list` shows
    #[arg(value_parser = values::problem)]
    problem: Problem,
    /// The scheme, or several with commas between them
    #[arg(long, value_name = "NAME", default_value = "lop-z", value_delimiter = ',')]
    #[arg(value_parser = values::scheme)]
    scheme: Vec<Scheme>,
    /// The cells; in 2D, N alone is the count along x, with square cells [default: the problem's]
    #[arg(long, value_name = "N|NXxNY|NXxNYxNZ", value_parser = values::size)]
    #[arg(allow_hyphen_values = true)]
    cells: Option<Size>,
    /// The end time [default: the problem's]
    #[arg(long, value_name = "T", value_parser = values::time, allow_hyphen_values = true)]
    time: Option<f64>,
    /// The CFL number, at most 1.4 [default: the problem's]
    #[arg(long, value_name = "C", value_parser = values::number, allow_hyphen_values = true)]
    cfl: Option<f64>,
    /// The precision of the state and the arithmetic
    #[arg(long, value_enum, ignore_case = true, default_value_t)]
    precision: Precision,
    /// The instruction set [default: LOPWENO_ISA, or the widest that this CPU has]
    #[arg(long, value_name = "scalar|portable|avx2|avx512")]
    #[arg(value_parser = one_of("instruction set", Isa::ALL))]
    isa: Option<Isa>,
    /// A file to write, of the kind that its extension names: csv, npy, vtk, png or svg; - prints CSV;
    /// repeatable
    #[arg(short, long, value_name = "FILE")]
    pub out: Vec<PathBuf>,
    /// Also write numbered snapshots of each file, this far apart in time. Steps are shortened to meet
    /// them, which changes the solution a little
    #[arg(long, value_name = "T", value_parser = values::interval, allow_hyphen_values = true)]
    pub every: Option<f64>,
    /// What pictures show [default: density]
    #[arg(long, value_name = "density|pressure|speed|mach|schlieren")]
    #[arg(value_parser = one_of("field", &Quantity::ALL))]
    field: Option<Quantity>,
    /// The z at which pictures cut through a box [default: its bottom]
    #[arg(long, value_name = "Z", value_parser = values::number, allow_hyphen_values = true)]
    slice: Option<f64>,
    /// Print the figures as JSON, one object for each scheme
    #[arg(long)]
    pub json: bool,

    /// The order; 3 and 7 are for the advection problems [default: 5]
    #[arg(long, help_heading = SCHEME, value_name = "3|5|7", allow_hyphen_values = true)]
    order: Option<u32>,
    /// The least precision of the weights; f32 gives the same results as full [default: full]
    #[arg(long, help_heading = SCHEME, value_name = "full|f32")]
    #[arg(value_parser = one_of("weights", Weights::ALL))]
    weights: Option<Weights>,
    /// An absolute epsilon [default: a vanishing one, relative to the stencil]
    #[arg(long, help_heading = SCHEME, value_name = "E", allow_hyphen_values = true)]
    #[arg(value_parser = values::number)]
    epsilon: Option<f64>,
    /// The power p of z, zeta5, zeta81, a, a-phi1, d and yc [default: 2]
    #[arg(long, help_heading = SCHEME, value_name = "1|2", allow_hyphen_values = true)]
    power: Option<u32>,
    /// The cut-off of teno5 [default: 1e-5]
    #[arg(long, help_heading = SCHEME, value_name = "CT", allow_hyphen_values = true)]
    #[arg(value_parser = values::number)]
    threshold: Option<f64>,
    /// The lambda of z-plus [default: dx^(2/3)]
    #[arg(long, help_heading = SCHEME, value_name = "L", allow_hyphen_values = true)]
    #[arg(value_parser = values::number)]
    lambda: Option<f64>,

    /// What is reconstructed [default: characteristic]
    #[arg(long, help_heading = EULER, value_name = "characteristic|component|primitive")]
    #[arg(value_parser = one_of("variables", Variables::ALL))]
    variables: Option<Variables>,
    /// Global or local Lax-Friedrichs, HLLC, shock-stable HLLC, or Roe [default: glf]
    #[arg(long, help_heading = EULER, value_name = "glf|llf|hllc|hllc-lm|roe")]
    #[arg(value_parser = one_of("flux", Flux::ALL))]
    flux: Option<Flux>,
    /// Finite volume or finite difference [default: fv]
    #[arg(long, help_heading = EULER, value_name = "fv|fd", value_parser = one_of("form", Form::ALL))]
    form: Option<Form>,
    /// The limiter that keeps density and pressure positive [default: on]
    #[arg(long, help_heading = EULER, value_name = "on|off", value_parser = one_of("setting", &["on", "off"]))]
    positivity: Option<&'static str>,
    /// The library's own additions to the published methods [default: on]
    #[arg(long, help_heading = EULER, value_name = "on|off", value_parser = one_of("setting", &["on", "off"]))]
    safeguards: Option<&'static str>,
    /// Faces that are smoother than this take the linear scheme, which is faster [default: 0]
    #[arg(long, help_heading = EULER, value_name = "TOL", allow_hyphen_values = true)]
    #[arg(value_parser = values::number)]
    tolerance: Option<f64>,
    /// The threads that share each step
    #[arg(long, help_heading = EULER, value_name = "K", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024), allow_hyphen_values = true)]
    pub threads: u16,

    /// The state on [0, 0.5)
    #[arg(long, help_heading = TUBE, value_name = "RHO,U,P", allow_hyphen_values = true)]
    #[arg(value_parser = values::state)]
    left: Option<State>,
    /// The state on (0.5, 1]
    #[arg(long, help_heading = TUBE, value_name = "RHO,U,P", allow_hyphen_values = true)]
    #[arg(value_parser = values::state)]
    right: Option<State>,
    /// The ratio of specific heats [default: 1.4]
    #[arg(long, help_heading = TUBE, value_name = "G", allow_hyphen_values = true)]
    #[arg(value_parser = values::number)]
    gamma: Option<f64>,
}

/// The first of some flags that was given.
fn first_given<'a>(flags: &[(&'a str, bool)]) -> Option<&'a str> {
    flags.iter().find(|(_, is_given)| *is_given).map(|(flag, _)| *flag)
}

impl Args {
    /// One checked case for each scheme.
    pub fn cases(&self) -> Result<Vec<Case>> {
        let mut problem = self.problem()?;
        let name = problem.name;
        let counts = self.cells.clone().map_or(vec![problem.columns], |size| size.0);
        if name == SEDOV.name && counts.len() == 3 {
            problem.domain = const { &[SEDOV.domain[0]; 3] };
        }
        match problem.domain.len() {
            1 => {
                ensure!(counts.len() == 1, "{name} is one-dimensional, so --cells takes one number")
            }
            most => ensure!(
                counts.len() <= most,
                "{name} is two-dimensional, so --cells takes N or NXxNY"
            ),
        }
        let mut cases: Vec<Case> = Vec::new();
        for (k, &scheme) in self.scheme.iter().enumerate() {
            ensure!(!self.scheme[..k].contains(&scheme), "--scheme names {scheme} twice");
            let mut case = Case::new(problem, scheme, &counts);
            case.time = self.time.unwrap_or(case.time);
            case.precision = self.precision;
            let method = &mut case.method;
            method.scheme.isa = self.isa;
            method.scheme.order = self.order.unwrap_or(method.scheme.order);
            method.scheme.weights = self.weights.unwrap_or(method.scheme.weights);
            method.cfl = self.cfl.unwrap_or(method.cfl);
            method.variables = self.variables.unwrap_or(method.variables);
            method.flux = self.flux.unwrap_or(method.flux);
            method.form = self.form.unwrap_or(method.form);
            method.positivity = self.positivity != Some("off");
            method.safeguards = self.safeguards != Some("off");
            method.tolerance = self.tolerance.unwrap_or(method.tolerance);
            ensure!(
                self.every.is_none_or(|every| case.time / every < 1e4),
                "--every would write more than 10000 snapshots"
            );
            case.check()?;
            cases.push(case);
        }
        set_parameter(&mut cases, "--epsilon", self.epsilon, |it, x| it.epsilon = Some(x))?;
        set_parameter(&mut cases, "--power", self.power, |it, power| it.power = power)?;
        set_parameter(&mut cases, "--threshold", self.threshold, |it, x| it.threshold = Some(x))?;
        set_parameter(&mut cases, "--lambda", self.lambda, |it, x| it.lambda = Some(x))?;
        Ok(cases)
    }

    pub fn describes_a_picture(&self) -> bool {
        self.field.is_some() || self.slice.is_some()
    }

    /// What the pictures of a case show.
    pub fn subject(&self, case: &Case) -> Result<Subject> {
        let (name, [bottom, top]) = (case.problem.name, case.mesh.extent[2]);
        ensure!(
            self.field.is_none() || case.variables().len() > 1,
            "--field belongs to the Euler equations, and {name} is scalar advection"
        );
        ensure!(self.slice.is_none() || case.mesh.dimensions == 3, "--slice needs a run in 3D");
        let height = self.slice.unwrap_or(bottom);
        ensure!((bottom..=top).contains(&height), "--slice must be from {bottom} to {top}");
        Ok(Subject { quantity: self.field.unwrap_or_default(), height })
    }

    /// The problem with the user's states, once no flag is found to mean nothing for it.
    fn problem(&self) -> Result<Problem> {
        let (mut problem, name) = (self.problem, self.problem.name);
        let for_tube = first_given(&[
            ("--left", self.left.is_some()),
            ("--right", self.right.is_some()),
            ("--gamma", self.gamma.is_some()),
        ]);
        let for_gas = first_given(&[
            ("--variables", self.variables.is_some()),
            ("--flux", self.flux.is_some()),
            ("--form", self.form.is_some()),
            ("--positivity", self.positivity.is_some()),
            ("--safeguards", self.safeguards.is_some()),
            ("--tolerance", self.tolerance.is_some()),
            ("--threads", self.threads > 1),
        ]);
        match (&mut problem.model, for_tube, for_gas) {
            (Model::Gas(gas), ..) if name == RIEMANN.name => {
                let (Some(left), Some(right), Some(_)) = (self.left, self.right, self.time) else {
                    bail!("riemann needs --left RHO,U,P, --right RHO,U,P and --time T");
                };
                gas.flow = Flow::Tube([left, right]);
                gas.gamma = self.gamma.unwrap_or(gas.gamma);
            }
            (_, Some(flag), _) => bail!("{flag} belongs to the riemann problem, not to {name}"),
            (Model::Advection(_), _, Some(flag)) => {
                bail!("{flag} belongs to the Euler equations, and {name} is scalar advection")
            }
            _ => {}
        }
        Ok(problem)
    }
}

/// Gives a parameter to those schemes that take it. It is an error if none does.
fn set_parameter<T: Copy + std::fmt::Debug>(
    cases: &mut [Case],
    flag: &str,
    value: Option<T>,
    set: impl Fn(&mut Scheme, T),
) -> Result<()> {
    let Some(value) = value else { return Ok(()) };
    let try_on = |case: &mut Case| -> Result<(), Error> {
        let mut scheme = case.method.scheme;
        set(&mut scheme, value);
        scheme.check().map(|_| case.method.scheme = scheme)
    };
    let outcome = cases.iter_mut().map(try_on).reduce(Result::or);
    outcome.unwrap_or(Ok(())).with_context(|| format!("{flag} {value:?}"))
}
