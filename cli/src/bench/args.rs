//! The flags of `lopweno bench`, and the cases that they ask for.

use anyhow::{Result, ensure};
use lopweno::{Isa, Scheme};

use super::case::{Call, Case, Size};
use crate::run::values;
use crate::solver::Precision;

const ABOUT: &str = "\
With none of --call, --cells, --scheme, --isa and --precision, it times every scheme, every
instruction set and some sizes, varying one at a time. With any of them, it times every combination
of the values given; each takes a list with commas.

Examples:
  lopweno bench
  lopweno bench --call line --scheme z,lop-z --cells 64,1024,1000000
  lopweno bench --cells 64x64x64 --isa avx2 --precision f64,f32 --json";

/// The flags of `lopweno bench`.
#[derive(clap::Args)]
#[command(after_help = ABOUT)]
pub struct Args {
    /// What to time [default: both, where the cells allow]
    #[arg(long, value_enum, ignore_case = true, value_delimiter = ',')]
    call: Vec<Call>,
    /// The faces of a line, or the cells of a step [default: 1024 for a line, 256x256 for a step]
    #[arg(long, value_name = "N|NXxNY|NXxNYxNZ", value_delimiter = ',', value_parser = values::size)]
    #[arg(allow_hyphen_values = true)]
    cells: Vec<Size>,
    /// The schemes [default: lop-z]
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = values::scheme)]
    scheme: Vec<Scheme>,
    /// The instruction sets [default: LOPWENO_ISA, or the widest that this CPU has]
    #[arg(long, value_name = "scalar|portable|avx2|avx512", value_delimiter = ',')]
    #[arg(value_parser = values::one_of("instruction set", Isa::ALL))]
    isa: Vec<Isa>,
    /// The precisions [default: f64]
    #[arg(long, value_enum, ignore_case = true, value_delimiter = ',')]
    precision: Vec<Precision>,
    /// The time to sample for; slow cases add to it [default: 0.25 for each case, at least 2]
    #[arg(long, value_name = "S", value_parser = seconds, allow_hyphen_values = true)]
    pub seconds: Option<f64>,
    /// Print the figures as one JSON object
    #[arg(long)]
    pub json: bool,
}

fn seconds(typed: &str) -> Result<f64, &'static str> {
    let seconds = values::number(typed).ok().filter(|seconds| (0.0..=86_400.0).contains(seconds));
    seconds.ok_or("expected a number of seconds from 0 to 86400")
}

fn usual_size(call: Call) -> Size {
    Size(if call == Call::Line { vec![1024] } else { vec![256; 2] })
}

/// Each case with each of the values in turn, or as it is if there are none.
fn vary<T: Clone>(cases: Vec<Case>, values: &[T], field: fn(&mut Case) -> &mut T) -> Vec<Case> {
    if values.is_empty() {
        return cases;
    }
    let with = |mut case: Case, value: &T| {
        *field(&mut case) = value.clone();
        case
    };
    cases.iter().flat_map(|case| values.iter().map(|value| with(case.clone(), value))).collect()
}

fn usual(call: Call) -> Result<Vec<Case>> {
    let scheme = Scheme::default();
    let isa = Isa::active()?;
    let precision = Precision::F64;
    Ok(vec![Case { call, cells: usual_size(call), scheme, isa, precision }])
}

/// What is timed when nothing is chosen.
fn survey(call: Call) -> Result<Vec<Case>> {
    let sizes: &[&[usize]] = match call {
        Call::Line => &[&[16], &[128], &[16_384], &[4_194_304]],
        Call::Step => &[&[4096], &[32; 2], &[1024; 2], &[64; 3]],
    };
    let sizes: Vec<Size> = sizes.iter().map(|cells| Size(cells.to_vec())).collect();
    let isas: Vec<Isa> = Isa::ALL.iter().copied().filter(|isa| isa.is_supported()).collect();
    let backends = vary(usual(call)?, &isas, |case| &mut case.isa);
    let parts = [
        vary(usual(call)?, &Scheme::all().collect::<Vec<_>>(), |case| &mut case.scheme),
        vary(backends, &[Precision::F64, Precision::F32], |case| &mut case.precision),
        vary(usual(call)?, &sizes, |case| &mut case.cells),
    ];
    Ok(parts.concat())
}

impl Args {
    /// The cases, each once.
    pub fn cases(&self) -> Result<Vec<Case>> {
        let Self { call: calls, cells, scheme, isa, precision, .. } = self;
        for isa in isa {
            ensure!(isa.is_supported(), "--isa {isa}: this CPU does not have it, or this build");
        }
        let is_survey = calls.len() + cells.len() + scheme.len() + isa.len() + precision.len() == 0;
        let mut cases = Vec::new();
        for call in [Call::Line, Call::Step] {
            let wanted = if is_survey { survey(call)? } else { self.combinations(call)? };
            for case in wanted {
                if !cases.contains(&case) {
                    cases.push(case);
                }
            }
        }
        for size in cells {
            let is_timed = cases.iter().any(|case| case.cells == *size);
            ensure!(is_timed, "--cells {size}: a line has one dimension");
        }
        let has_line = cases.iter().any(|case| case.call == Call::Line);
        ensure!(has_line || !calls.contains(&Call::Line), "--call line needs --cells N");
        Ok(cases)
    }

    fn combinations(&self, call: Call) -> Result<Vec<Case>> {
        let mut cases = vary(usual(call)?, &self.cells, |case| &mut case.cells);
        let is_chosen = self.call.is_empty() || self.call.contains(&call);
        cases.retain(|case| is_chosen && (call == Call::Step || case.cells.0.len() == 1));
        let cases = vary(cases, &self.scheme, |case| &mut case.scheme);
        let cases = vary(cases, &self.isa, |case| &mut case.isa);
        Ok(vary(cases, &self.precision, |case| &mut case.precision))
    }
}
