//! Runs the `lopweno` program as a user would.

mod files;
mod line;
mod plane;
mod progress;
mod refusals;
mod reproduce;
mod sedov;
mod support;
