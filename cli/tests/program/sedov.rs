//! The point blast, and the files of a run in three dimensions.

use crate::support::{Folder, Run, assert_near};

/// The radius and the mean density of each shell that is one cell thick.
fn shells(run: &Run, dimensions: usize, cells: usize) -> Vec<[f64; 2]> {
    let mut sums = vec![[0.0; 3]; 2 * cells];
    for row in &run.rows {
        let radius = row[..dimensions].iter().map(|x| x * x).sum::<f64>().sqrt();
        let sum = &mut sums[(radius / 1.2 * cells as f64) as usize];
        *sum = [sum[0] + radius, sum[1] + row[dimensions], sum[2] + 1.0];
    }
    sums[..cells].iter().map(|[radius, density, count]| [radius / count, density / count]).collect()
}

/// The top of the parabola through the densest shell and its neighbours.
fn peak_radius(shells: &[[f64; 2]]) -> f64 {
    let three = shells.windows(3).max_by(|a, b| a[1][1].total_cmp(&b[1][1])).unwrap();
    let [rise, fall] =
        [0, 1].map(|k| (three[k + 1][1] - three[k][1]) / (three[k + 1][0] - three[k][0]));
    (three[0][0] + three[1][0] + (three[2][0] - three[0][0]) * rise / (rise - fall)) / 2.0
}

#[test]
fn the_shock_has_the_exact_radius() {
    for (cells, dimensions, count) in [("96", 2, 96), ("32x32x32 --precision f32", 3, 32)] {
        let run = Run::new(&format!("sedov --cells {cells}"));
        let shells = shells(&run, dimensions, count);
        assert_near(peak_radius(&shells), 1.0, 0.02);
        assert_eq!(run.figure("retries"), 0.0);
    }
}

#[test]
fn a_box_is_written_whole_and_drawn_as_a_slice() {
    let folder = Folder::new();
    folder
        .run("run sedov --cells 6x5x4 --time 0.01 -o a.csv -o a.npy -o a.vtk -o a.svg --slice 0.5");
    assert!(
        folder.text("a.csv").starts_with("x,y,z,rho,u,v,w,p\n")
            && folder.rows("a.csv").len() == 120
    );
    for (name, text) in [
        ("a.npy", "(4, 5, 6, 8)"),
        ("a.vtk", "DIMENSIONS 7 6 5"),
        ("a.vtk", "w 1 120 double"),
        ("a.svg", "z = 0.4500"),
    ] {
        assert!(String::from_utf8_lossy(&folder.read(name)).contains(text), "{text}");
    }
}
