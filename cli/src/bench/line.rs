//! A line of cells to reconstruct, with room for its results.

use std::hint::black_box;

use lopweno::{Error, Real, Rule, Scheme};

use super::timing::Work;

/// A seedless pseudo-random number between -1/2 and 1/2 (the SplitMix64 finaliser).
pub fn noise(index: usize) -> f64 {
    let mix = |bits: u64, shift: u32| bits ^ (bits >> shift);
    let bits = (index as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let bits = mix(bits, 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let bits = mix(bits, 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mix(bits, 31) as f64 / u64::MAX as f64 - 0.5
}

/// A wave with jumps and a little noise, so that the LOP check goes both ways.
pub fn rough_wave(index: usize) -> f64 {
    (index as f64 / 17.0).cos() + (index / 53 % 2) as f64 + noise(index) / 16.0
}

/// A scheme with the parameter that it cannot run without, whose value does not change the time.
pub fn completed(mut scheme: Scheme) -> Scheme {
    scheme.lambda = (scheme.rule == Rule::ZPlus).then_some(0.01);
    scheme
}

/// The cells and both states. They share one allocation, since the distance between arrays and
/// their alignment change the time by several per cent and would otherwise be left to chance.
pub struct Line<T> {
    faces: usize,
    memory: Vec<T>,
}

impl<T: Real> Line<T> {
    pub fn new(faces: usize, cell: impl Fn(usize) -> f64) -> Self {
        let mut line = Self { faces, memory: vec![T::from_f64(0.0); 3 * (faces + 48)] };
        let [u, ..] = line.arrays();
        u.iter_mut().enumerate().for_each(|(index, u)| *u = T::from_f64(cell(index)));
        line
    }

    /// The cells, the minus states and the plus states, each starting a cache line.
    pub fn arrays(&mut self) -> [&mut [T]; 3] {
        let faces = self.faces;
        let start = self.memory.as_ptr().align_offset(64);
        let pitch = (faces + 5).next_multiple_of(16);
        let (u, states) = self.memory[start..].split_at_mut(pitch);
        let (minus, plus) = states.split_at_mut(pitch);
        [&mut u[..faces + 5], &mut minus[..faces], &mut plus[..faces]]
    }

    pub fn reconstruct(&mut self, scheme: &Scheme) -> Result<usize, Error> {
        let [u, minus, plus] = black_box(self.arrays());
        lopweno::reconstruct(scheme, u, Some(minus), Some(plus)).map(|()| self.faces)
    }

    /// Both states of every face, in one call.
    pub fn work(mut self, scheme: Scheme) -> Work<'static> {
        Box::new(move || Ok(self.reconstruct(&scheme)?))
    }
}
