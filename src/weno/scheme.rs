//! The choice of scheme and its parameters.

use std::fmt;
use std::str::FromStr;

use super::Weighting;
use crate::codes::*;
use crate::error::{Error, require};
use crate::named::named;
use crate::simd::{Float, Isa};

named! {
    /// A rule for the nonlinear weights.
    pub enum Rule (unknown: UnknownScheme) {
        /// The ideal weights: fifth-order upwind, with no limiting.
        Linear = LOPWENO_SCHEME_LINEAR, c"linear";
        /// WENO-JS.
        Js = LOPWENO_SCHEME_JS, c"js";
        /// WENO-M, the mapped WENO-JS.
        M = LOPWENO_SCHEME_M, c"m";
        /// WENO-ZS.
        Zs = LOPWENO_SCHEME_ZS, c"zs";
        /// TENO5, which takes a [`Scheme::threshold`].
        Teno5 = LOPWENO_SCHEME_TENO5, c"teno5";
        /// WENO-Z.
        Z = LOPWENO_SCHEME_Z, c"z";
        /// WENO-Z-eta with tau5.
        Zeta5 = LOPWENO_SCHEME_ZETA5, c"zeta5";
        /// WENO-Z-eta with tau81.
        Zeta81 = LOPWENO_SCHEME_ZETA81, c"zeta81";
        /// WENO-A, which depends on the units of the data.
        A = LOPWENO_SCHEME_A, c"a";
        /// WENO-A with Phi = 1.
        APhi1 = LOPWENO_SCHEME_A_PHI1, c"a-phi1";
        /// WENO-D, which depends on the units of the data.
        D = LOPWENO_SCHEME_D, c"d";
        /// WENO-Z+, which needs a [`Scheme::lambda`].
        ZPlus = LOPWENO_SCHEME_Z_PLUS, c"z-plus";
        /// WENO-Z+I.
        ZPlusI = LOPWENO_SCHEME_Z_PLUS_I, c"z-plus-i";
        /// WENO-ZA.
        Za = LOPWENO_SCHEME_ZA, c"za";
        /// WENO-NIP.
        Nip = LOPWENO_SCHEME_NIP, c"nip";
        /// WENO-NS, which depends on the units of the data.
        Ns = LOPWENO_SCHEME_NS, c"ns";
    }
}

impl Rule {
    /// Whether the rule is of Z type, and so has an LOP form.
    pub fn is_z_type(self) -> bool {
        !matches!(self, Self::Linear | Self::Js | Self::M | Self::Zs | Self::Teno5)
    }

    fn has_power(self) -> bool {
        matches!(self, Self::Z | Self::Zeta5 | Self::Zeta81 | Self::A | Self::APhi1 | Self::D)
    }
}

/// How to reconstruct. The default is `lop-z`, free of units, on the widest instruction set.
///
/// Start from the default, [`Scheme::new`] or a name, and set the fields. A parameter that the rule
/// does not have is an error, never ignored.
///
/// ```
/// let mut scheme: lopweno::Scheme = "lop-zeta81".parse()?;
/// scheme.epsilon = Some(1e-40);
/// scheme.check()?;
/// # Ok::<(), lopweno::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scheme {
    /// The rule for the weights.
    pub rule: Rule,
    /// Whether to fall back on the WENO-JS weights where a Z-type rule breaks their order.
    pub lop: bool,
    /// The exponent p of `tau / (IS + epsilon)`: 2, or 1 for `z`, `zeta5`, `zeta81`, `a`, `a-phi1`
    /// and `d`.
    pub power: u32,
    /// An absolute epsilon, to match an existing code. Without one, epsilon is vanishingly small
    /// relative to the stencil, and units do not matter.
    pub epsilon: Option<f64>,
    /// The cut-off C_T of `teno5`; 1e-5 if not given.
    pub threshold: Option<f64>,
    /// The lambda that `z-plus` needs, usually `dx^(2/3)`.
    pub lambda: Option<f64>,
    /// An instruction set to use in place of [`Isa::active`].
    pub isa: Option<Isa>,
}

impl Default for Scheme {
    fn default() -> Self {
        Self { lop: true, ..Self::new(Rule::Z) }
    }
}

impl Scheme {
    /// The plain form of a rule, without LOP.
    pub const fn new(rule: Rule) -> Self {
        Self { rule, lop: false, power: 2, epsilon: None, threshold: None, lambda: None, isa: None }
    }

    /// Every rule, each Z-type one followed by its LOP form.
    pub fn all() -> impl Iterator<Item = Self> {
        let both = |&rule: &Rule| [false, true].map(|lop| Self { lop, ..Self::new(rule) });
        Rule::ALL.iter().flat_map(both).filter(|scheme| scheme.check_lop().is_ok())
    }

    /// Checks the fields as every call does, and returns the instruction set that calls will use.
    #[inline]
    pub fn check(&self) -> Result<Isa, Error> {
        let rule = self.rule;
        self.check_lop()?;
        require(self.power == 2 || (self.power == 1 && rule.has_power()), Error::Power)?;
        let epsilon = |x| rule != Rule::Linear && (0.0..=1e30).contains(&x);
        require(self.epsilon.is_none_or(epsilon), Error::Epsilon)?;
        let threshold = |x| rule == Rule::Teno5 && (1e-30..=0.3).contains(&x);
        require(self.threshold.is_none_or(threshold), Error::Threshold)?;
        require(self.lambda.is_some() == (rule == Rule::ZPlus), Error::Lambda)?;
        require(self.lambda.is_none_or(|x| x > 0.0 && x <= 1e6), Error::Lambda)?;
        match self.isa {
            Some(isa) => require(isa.is_supported(), Error::IsaUnsupported).map(|()| isa),
            None => Isa::active(),
        }
    }

    pub(crate) fn check_lop(&self) -> Result<(), Error> {
        require(!self.lop || self.rule.is_z_type(), Error::LopUndefined)
    }

    #[inline]
    pub(crate) fn prepare<T: Float>(&self) -> Result<(Weighting<T>, Isa), Error> {
        let isa = self.check()?;
        let weighting = Weighting {
            rule: self.rule,
            lop: self.lop,
            squared: self.power == 2,
            root_epsilon: T::of(self.epsilon.unwrap_or(0.0).sqrt()),
            threshold: T::of(self.threshold.unwrap_or(1e-5)),
            lambda: T::of(self.lambda.unwrap_or(0.0)),
        };
        Ok((weighting, isa))
    }
}

impl FromStr for Scheme {
    type Err = Error;

    /// Parses a rule's name, with `lop-` before it for the LOP form.
    fn from_str(name: &str) -> Result<Self, Error> {
        let base = name.strip_prefix("lop-");
        let scheme = Self { lop: base.is_some(), ..Self::new(base.unwrap_or(name).parse()?) };
        scheme.check_lop().map(|()| scheme)
    }
}

impl fmt::Display for Scheme {
    /// Writes the name, without the parameters.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{}", if self.lop { "lop-" } else { "" }, self.rule))
    }
}
