//! Sorts instructions by the pipe of a Zen 4 core that takes them.
//!
//! The rates were measured on one: each of two pipes takes a 512-bit vector every cycle, and the
//! divider one every 9 cycles, or 16 for a square root.

/// What is counted. Except for `All` and `Flops`, these take 512-bit instructions only.
#[derive(Clone, Copy)]
pub enum Kind {
    /// Multiplications, fused multiply-adds, comparisons and sign tests.
    Multiply,
    /// Additions, subtractions, minima and maxima.
    Add,
    /// Logic, blends, shuffles and integer arithmetic, which go to either pipe.
    Either,
    Divide,
    Root,
    /// Those that read or write the stack, as spills do.
    Stack,
    All,
    /// Additions, multiplications, divisions and roots on each lane; a fused one is two.
    Flops,
}

/// A count of each [`Kind`].
#[derive(Clone, Copy, Default)]
pub struct Mix([f64; Kind::Flops as usize + 1]);

impl Mix {
    /// One instruction, as `objdump` prints it.
    pub fn of(instruction: &str) -> Self {
        let (name, operands) = instruction.split_once(' ').unwrap_or((instruction, ""));
        let is = |starts: &[&str]| starts.iter().any(|start| name.starts_with(start));
        let is_fused = is(&["vfm", "vfnm"]);
        let mut mix = Self::default();
        let mut set = |kind: Kind, count: f64| mix.0[kind as usize] = count;
        set(Kind::All, 1.0);
        let is_wide = operands.contains("%zmm");
        if (is_wide || operands.contains("%ymm"))
            && (is_fused || is(&["vadd", "vsub", "vmul", "vdiv", "vsqrt"]))
        {
            set(Kind::Flops, if is_wide { 8.0 } else { 4.0 } * if is_fused { 2.0 } else { 1.0 });
        }
        if !is_wide {
            return mix;
        }
        if operands.contains("(%rsp") {
            set(Kind::Stack, 1.0);
        }
        let is_masked_copy = operands.contains("{%k") && !operands.contains('(');
        match () {
            () if is_fused || is(&["vmul", "vcmp", "vpmovq2m"]) => set(Kind::Multiply, 1.0),
            () if is(&["vadd", "vsub", "vmin", "vmax", "vrange"]) => set(Kind::Add, 1.0),
            () if is(&["vdiv"]) => set(Kind::Divide, 1.0),
            () if is(&["vsqrt"]) => set(Kind::Root, 1.0),
            () if is(&["vmov", "vbroadcast", "vpbroadcast"]) && !is_masked_copy => {}
            () => set(Kind::Either, 1.0),
        }
        mix
    }

    pub fn count(&self, kind: Kind) -> f64 {
        self.0[kind as usize]
    }

    #[must_use]
    pub fn plus(self, other: &Self, times: f64) -> Self {
        Self(std::array::from_fn(|k| self.0[k] + times * other.0[k]))
    }

    /// The port limit: the cycles that the busiest unit needs, if nothing ever waits.
    pub fn least_cycles(&self) -> f64 {
        let [multiply, add, either, divide, root, ..] = self.0;
        multiply.max(add).max((multiply + add + either) / 2.0).max(9.0 * divide + 16.0 * root)
    }
}
