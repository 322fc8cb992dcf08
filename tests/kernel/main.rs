//! The library against a textbook implementation, and each guarantee of `docs/guarantees.md`.

#[macro_use]
mod common;
mod naive;
#[path = "../support/mod.rs"]
mod support;

#[cfg(target_os = "linux")]
mod abi;
mod block_fluxes;
mod body_fitted;
mod calls;
mod conservation;
mod curved_flows;
mod ends;
mod failures;
mod fd_flows;
mod fd_fluxes;
mod flows;
mod fluxes;
mod gravity;
mod hard_flows;
mod limits;
mod lines;
mod order;
mod positivity;
mod reconstruction;
mod rest;
mod safeguards;
mod same_bits;
mod seams;
mod smooth_flow;
mod species;
mod split_fluxes;
mod steps;
mod symmetry;
mod textbook;
mod transport;
mod units;
mod waves;
