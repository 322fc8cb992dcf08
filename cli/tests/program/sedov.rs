//! The point blast, and the files of a run in three dimensions.

use crate::support::{Folder, Run, assert_near};

/// Where the momentum, averaged over each shell, is halfway down from its peak.
fn shock_radius(run: &Run, dimensions: usize, cells: usize) -> f64 {
    let size = |vector: &[f64]| vector[..dimensions].iter().map(|x| x * x).sum::<f64>().sqrt();
    let mut shells = vec![[0.0; 3]; 2 * cells];
    for row in &run.rows {
        let shell = &mut shells[(size(row) / 1.2 * cells as f64) as usize];
        *shell = [
            shell[0] + size(row),
            shell[1] + size(&row[dimensions + 1..]) * row[dimensions],
            shell[2] + 1.0,
        ];
    }
    let means: Vec<_> =
        shells[..cells].iter().map(|[r, momentum, count]| [r / count, momentum / count]).collect();
    let half = means.iter().map(|mean| mean[1]).fold(0.0, f64::max) / 2.0;
    let last = means.iter().rposition(|mean| mean[1] > half).unwrap();
    let ([r0, inside], [r1, outside]) = (means[last], means[last + 1]);
    r0 + (r1 - r0) * (inside - half) / (inside - outside)
}

#[test]
fn the_shock_has_the_exact_radius() {
    for (cells, dimensions, count) in [("64", 2, 64), ("40x40x40 --precision f32", 3, 40)] {
        let run = Run::new(&format!("sedov --cells {cells}"));
        println!("{}: {}", shock_radius(&run, dimensions, count), run.json);
        assert_near(shock_radius(&run, dimensions, count), 1.0, 0.02);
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
