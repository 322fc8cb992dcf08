//! The choice of scheme and its parameters.

use std::fmt;
use std::str::FromStr;

use crate::codes::*;
use crate::error::{Error, require};
use crate::named::named;
use crate::simd::Isa;

named! {
    /// A rule for the nonlinear weights.
    pub enum Rule (unknown: UnknownScheme) {
        /// The ideal weights: the upwind scheme of the same order, with no limiting.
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
        /// Yamaleev and Carpenter's rule.
        Yc = LOPWENO_SCHEME_YC, c"yc";
        /// WENO-Z with `tau = |IS_0 + 3 IS_1 - 3 IS_2 - IS_3|` at order 7, after Don and Borges. At lower orders it is `z`.
        ZDb = LOPWENO_SCHEME_Z_DB, c"z-db";
    }
}

named! {
    /// What the values of a line are.
    pub enum Data (unknown: UnknownData) {
        /// Cell averages, from which the values at the edges are reconstructed.
        Averages = LOPWENO_DATA_AVERAGES, c"averages";
        /// Point values at the cell centres, which are interpolated to the edges.
        Points = LOPWENO_DATA_POINTS, c"points";
    }
}

named! {
    /// The precision in which the weights are found.
    pub enum Weights (unknown: UnknownWeights) {
        /// That of the data.
        Full = LOPWENO_WEIGHTS_FULL, c"full";
        /// Allows single precision. The library does not use it, so this gives the same bits as `Full`.
        F32 = LOPWENO_WEIGHTS_F32, c"f32";
    }
}

impl Rule {
    /// Whether the rule is of Z type, and so has an LOP form.
    #[inline]
    pub const fn is_z_type(self) -> bool {
        !matches!(self, Self::Linear | Self::Js | Self::M | Self::Zs | Self::Teno5)
    }

    /// Whether the rule has orders 3 and 7 as well as 5.
    #[inline]
    pub fn has_every_order(self) -> bool {
        matches!(self, Self::Linear | Self::Js | Self::M | Self::Z | Self::ZDb)
    }

    #[inline]
    fn has_power(self) -> bool {
        use Rule::*;
        matches!(self, Z | ZDb | Zeta5 | Zeta81 | A | APhi1 | D | Yc)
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
    /// The exponent p of `tau / (IS + epsilon)`: 2, or 1 for `z`, `zeta5`, `zeta81`, `a`, `a-phi1`,
    /// `d` and `yc`.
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
    /// 5, or in the line calls 3 or 7 for a rule that [has every order](Rule::has_every_order).
    pub order: u32,
    /// Cell averages by default.
    pub data: Data,
    /// The precision of the data by default.
    pub weights: Weights,
    /// Adds to epsilon this times the greatest square of the stencil's values.
    pub relative_epsilon: Option<f64>,
    /// A lower and an upper bound, within which Zhang and Shu's scaling keeps the edges of every cell
    /// whose own value lies within them. Either may be infinite.
    pub bounds: Option<[f64; 2]>,
}

impl Default for Scheme {
    #[inline]
    fn default() -> Self {
        Self { lop: true, ..Self::new(Rule::Z) }
    }
}

impl Scheme {
    /// The plain form of a rule, without LOP.
    #[inline]
    pub const fn new(rule: Rule) -> Self {
        Self {
            rule,
            lop: false,
            power: 2,
            epsilon: None,
            threshold: None,
            lambda: None,
            isa: None,
            order: 5,
            data: Data::Averages,
            weights: Weights::Full,
            relative_epsilon: None,
            bounds: None,
        }
    }

    /// Every rule, each Z-type one followed by its LOP form.
    pub fn all() -> impl Iterator<Item = Self> {
        let both = |&rule: &Rule| [false, true].map(|lop| Self { lop, ..Self::new(rule) });
        Rule::ALL.iter().flat_map(both).filter(|scheme| scheme.check_lop().is_ok())
    }

    /// Checks the fields as every call does, and returns the instruction set that calls will use.
    #[inline(always)]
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
        require(matches!(self.order, 3 | 5 | 7), Error::Order)?;
        require(self.order == 5 || rule.has_every_order(), Error::OrderOfRule)?;
        let relative = |x| rule != Rule::Linear && (0.0..=1.0).contains(&x);
        require(self.relative_epsilon.is_none_or(relative), Error::RelativeEpsilon)?;
        require(self.bounds.is_none_or(|[lower, upper]| lower < upper), Error::Bounds)?;
        self.isa.map_or_else(Isa::active, Isa::checked)
    }

    #[inline]
    pub(crate) fn check_lop(&self) -> Result<(), Error> {
        require(!self.lop || self.rule.is_z_type(), Error::LopUndefined)
    }

    #[inline]
    pub(crate) fn require_fifth_order(&self) -> Result<(), Error> {
        require(self.order == 5, Error::OrderOfCall)
    }

    #[inline]
    pub(crate) fn require_averages(&self) -> Result<(), Error> {
        require(self.data == Data::Averages, Error::DataOfCall)
    }

    #[inline]
    pub(crate) fn require_no_bounds(&self) -> Result<(), Error> {
        require(self.bounds.is_none(), Error::BoundsOfCall)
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
