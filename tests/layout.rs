//! The private checks for overlap, against a list of every byte. They take in their source by itself, since
//! a unit test would compile the whole library a second time.

#![allow(dead_code, reason = "the library uses the rest")]

#[path = "../src/codes.rs"]
mod codes;
#[path = "../src/error.rs"]
mod error;
#[path = "../src/memory/layout.rs"]
mod layout;

use std::collections::HashSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use layout::Layout;

fn layout() -> impl Strategy<Value = Layout> {
    prop::collection::vec((1..5_usize, -12..12_isize), 1..4).prop_map(|axes| {
        let (shape, strides): (Vec<_>, Vec<_>) = axes.into_iter().unzip();
        Layout::new(&shape, &strides).unwrap()
    })
}

/// The offset of every element from the lowest.
fn offsets(layout: &Layout) -> Vec<usize> {
    let axes = layout.shape().iter().zip(layout.strides());
    axes.fold(vec![layout.origin()], |starts, (&len, &stride)| {
        let along = |at: usize| (0..len as isize).map(move |k| (at as isize + k * stride) as usize);
        starts.into_iter().flat_map(along).collect()
    })
}

fn bytes(layout: &Layout, address: usize) -> HashSet<usize> {
    offsets(layout).iter().flat_map(|at| address + 8 * at..address + 8 * at + 8).collect()
}

proptest! {
    #![proptest_config(Config { cases: 4000, rng_seed: RngSeed::Fixed(1), ..Config::default() })]

    #[test]
    fn overlap_agrees_with_a_list_of_bytes(a in layout(), b in layout(), at in 0..100_usize) {
        let shared = !bytes(&a, 200).is_disjoint(&bytes(&b, 4 * at));
        prop_assert_eq!(a.meets(200, &b, 4 * at, 8), shared);
    }

    #[test]
    fn an_accepted_output_has_no_element_twice(a in layout()) {
        let all = offsets(&a);
        prop_assert_eq!(all.iter().max().unwrap() + 1, a.extent());
        let distinct = all.iter().collect::<HashSet<_>>().len() == all.len();
        prop_assert!(distinct || a.require_distinct().is_err());
    }
}
