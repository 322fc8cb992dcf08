//! Runs the `lopweno` program as a user would.

mod files;
mod line;
mod plane;
mod refusals;
mod reproduce;
mod support;
