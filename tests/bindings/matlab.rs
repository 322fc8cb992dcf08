//! Builds the MEX file, and runs the package's tests, its demo and the manual's snippets.

use crate::site::Site;
use crate::support::{WARNINGS, announce_skip};
use xtask::manual::snippet;

const OCTAVE: [&str; 2] = ["octave-cli", "mkoctfile"];
const TESTS: &str = "addpath('/opt/lopweno/share/lopweno/matlab/tests'); run_tests();\n";

fn build() -> String {
    snippet("matlab", "Build", "matlab")
}

fn manual() -> String {
    [
        "Reconstruction",
        "Euler steps",
        "Split fluxes and other systems",
        "With ode45",
        "Blocks with halos",
    ]
    .map(|heading| snippet("matlab", heading, "matlab"))
    .concat()
}

#[track_caller]
fn octave(site: &Site, code: &str) -> String {
    site.write("script.m", code);
    let flags = WARNINGS.join(" ");
    site.shell(&format!("CFLAGS='{flags}' octave-cli --norc --no-history script.m"))
}

#[test]
fn the_tests_and_the_manual_pass_in_octave() {
    let Some(site) = Site::installed("octave", &OCTAVE) else { return };
    let help = "for name = {'reconstruct', 'step', 'advance'}, help(['lopweno.', name{1}]); end";
    let printed = octave(&site, &format!("{}{TESTS}{}{help}", build(), manual()));
    for expected in ["all tests passed", "RECONSTRUCT ", "STEP ", "ADVANCE "] {
        assert!(printed.contains(expected), "{printed}");
    }
}

/// Ends with the plotted densities at a point that the shock passes, before and after.
const COPY_AND_DEMO: &str = "
addpath('a copy');
for call = {@() lopweno.reconstruct(1:9), @() lopweno.build()}
    try, call{1}(); catch failure, disp(failure.identifier); end
end
lopweno.build('/opt/lopweno');
system('rm -r /opt/lopweno');
figure('visible', 'off');
sod_demo;
subplot(3, 1, 1);
curves = get(findobj(gca(), 'type', 'line'), 'ydata');
fprintf('%.3f\\n', sort(cellfun(@(density) density(155), curves)));
";

#[test]
fn a_copy_builds_elsewhere_and_the_demo_plots_sod() {
    let Some(site) = Site::installed("demo", &[OCTAVE[0], OCTAVE[1], "gnuplot"]) else { return };
    site.shell("mv prefix/share/lopweno/matlab 'a copy'");
    assert_eq!(octave(&site, COPY_AND_DEMO), "lopweno:build\nlopweno:build\n0.125\n0.266\n");
}

#[test]
fn the_tests_and_the_manual_pass_in_matlab() {
    // Asking MATLAB for its version would start it.
    let path = std::env::var_os("PATH").unwrap_or_default();
    if !std::env::split_paths(&path).any(|directory| directory.join("matlab").is_file()) {
        return announce_skip("MATLAB is not installed");
    }
    let Some(site) = Site::installed("matlab", &[]) else { return };
    let direct = snippet("matlab", "Without the MEX file", "matlab");
    site.write("everything.m", &format!("{}{TESTS}{}{direct}", build(), manual()));
    assert!(site.shell("matlab -batch everything").contains("all tests passed"));
}
