//! A textbook implementation in `f64`, which shares no code and few formulas with the library.

pub mod euler;
pub mod line;
pub mod weno;

use crate::common::{Precision, Random, largest};

/// Compares results with the textbook's, and counts those that needed its rounding explained.
#[derive(Default)]
pub struct Judge {
    results: usize,
    sensitive: usize,
}

impl Judge {
    /// Asserts that `got` is `textbook(data)`, within `ulps` roundings of the largest result or datum.
    ///
    /// Weights can hang on rounding: at a tie of the LOP switch, at the cut-off of TENO5, or where
    /// an indicator cancels. A result therefore also passes if it lies among those that the textbook
    /// gives when the data move by up to four roundings.
    #[track_caller]
    pub fn check<T: Precision>(
        &mut self,
        got: &[f64],
        data: &[f64],
        ulps: f64,
        textbook: &dyn Fn(&[f64]) -> Vec<f64>,
        context: &dyn std::fmt::Debug,
    ) {
        let (expected, rounding) = (textbook(data), T::ROUNDING * largest(data.iter().copied()));
        let slack = ulps * rounding.max(T::ROUNDING * largest(expected.iter().copied()));
        let mut ranges: Vec<_> = expected.iter().map(|x| x - slack..=x + slack).collect();
        let mut random = None;
        self.results += 1;
        for attempt in 0..1000 {
            if got.iter().zip(&ranges).all(|(x, range)| range.contains(x)) {
                self.sensitive += usize::from(attempt > 0);
                return;
            }
            let random = random.get_or_insert_with(|| Random::new(0));
            let moved: Vec<_> =
                data.iter().map(|x| x + rounding * random.real(-4.0..4.0)).collect();
            for (range, x) in ranges.iter_mut().zip(textbook(&moved)) {
                *range = range.start().min(x - slack)..=range.end().max(x + slack);
            }
        }
        drop(random);
        panic!("got {got:?}, not {expected:?}, for {data:?}: {context:?}");
    }

    /// Asserts that at most this share of the results hung on rounding.
    #[track_caller]
    pub fn conclude(self, share: f64) {
        let Self { results, sensitive } = self;
        println!("{sensitive} of {results} results hung on rounding");
        assert!(results > 0 && sensitive as f64 <= share * results as f64);
    }
}
