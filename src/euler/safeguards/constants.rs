//! Every constant of the safeguards. Each names the test in `tests/kernel/safeguards.rs` that fails without it.

/// A safeguard sets in at its threshold, and has its whole effect at this multiple of it.
pub const FULL_EFFECT: f64 = 1.25;

/// The ratio of densities beyond which reconstruction magnifies noise in the velocity.
/// `a_pocket_of_light_gas_stays_at_rest` and `hllc_lm_keeps_a_strong_contact_along_a_stream`.
pub const STRONG_CONTRAST: f64 = 10.0;

/// The ratio of the two densities at a face beyond which Roe's flux gives way to HLLC. Its average damps sound in the
/// lighter gas too much by the fourth root of that ratio, which at some point makes the time step unstable.
/// `roes_flux_keeps_a_strong_contact_at_rest`.
pub const ROE_CONTRAST: f64 = 32.0;

/// The share that HLLC-LM keeps of the damping of a jump in velocity. To damp a jump in pressure too would bend shocks.
/// `hllc_lm_lets_no_noise_grow_in_a_stream`.
pub const LEAST_DAMPING: f64 = 0.25;

/// Below this Mach number of the whole velocity, HLLC-LM fades into HLLC. `hllc_lm_keeps_air_at_rest`.
pub const REST: f64 = 1e-3;

/// A trough of density is resolved if the least of its second differences exceeds this share of the greatest.
/// `deep_waves_and_bubbles_are_hardly_limited`.
pub const RESOLVED: f64 = 0.6;

/// At a face with less than this share of its cell's density, sound is faster than the time step allows for.
/// `the_bottom_of_a_trough_keeps_its_accuracy`.
pub const THIN_SHARE: f64 = 0.25;

/// A cell can be drained if another within two cells is so many times as dense. Its half states must then keep this share
/// of its density. `a_hot_spot_is_not_drained` and `the_light_side_of_a_jump_does_not_outrun_its_time_step`.
pub const JUMP: f64 = 3.0;
pub const BESIDE_JUMP_SHARE: f64 = 0.5;

/// It lies in a hollow if there are cells so many times as dense on both sides. Any real loss must then count, since a
/// small one at every step empties the cell too. `a_thin_spot_is_not_drained_slowly`.
pub const HOLLOW: f64 = 1.25;
pub const HOLLOW_SHARE: f64 = 0.99;

/// A forward step of the source takes `rho (g dt)^2 / 2` from the internal energy. Gas with less enthalpy than this times
/// `(g dt)^2` cannot spare that. Air on cells of half a scale height has more, at any CFL number that is stable.
/// `cold_gas_falls_freely`.
pub const COLD: f64 = 8.0;
