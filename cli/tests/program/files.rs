//! What the program prints and writes.

use std::io::Cursor;

use crate::support::{Folder, Run, assert_near};

fn doubles(bytes: &[u8], from_bytes: fn([u8; 8]) -> f64) -> Vec<f64> {
    bytes.as_chunks().0.iter().map(|&chunk| from_bytes(chunk)).collect()
}

#[test]
fn every_listed_problem_and_scheme_runs() {
    let listing = Folder::new().run("list");
    let names = |table: usize, columns: usize| -> Vec<&str> {
        let rows = listing.split("\n\n").nth(table).unwrap().lines().skip(2);
        let cells = rows.flat_map(|row| row.split('|').skip(1).take(columns));
        cells.map(str::trim).filter(|name| !name.is_empty()).collect()
    };
    let (problems, schemes) = (names(0, 1), names(1, 2));
    assert_eq!((problems.len(), schemes.len()), (22, 31));
    for problem in problems {
        let states = if problem == "riemann" { "--left 1,0,1 --right 2,0,3" } else { "" };
        let run = Run::new(&format!("{problem} {states} --cells 40 --time 0.002 --precision f32"));
        assert_eq!(run.figure("time"), 0.002);
        assert!(run.rows.iter().flatten().all(|value| value.is_finite()), "{problem}");
    }
    let printed =
        Folder::new().run(&format!("run sod --cells 50 --json --scheme {}", schemes.join(",")));
    assert_eq!(printed.lines().count(), schemes.len());
    for (line, scheme) in printed.lines().zip(schemes) {
        let json: serde_json::Value = serde_json::from_str(line).unwrap();
        assert!(json["scheme"] == scheme && json["l1"].as_f64().unwrap() < 0.015, "{json}");
    }
}

#[test]
fn json_has_the_figures_of_the_solution() {
    let run = Run::new("sod --cells 50 --isa portable --flux llf");
    let column = |k: usize| run.rows.iter().map(move |row| row[k]);
    assert_near(run.figure("min"), column(1).fold(f64::MAX, f64::min), 1e-15);
    assert_near(run.figure("max"), column(1).fold(f64::MIN, f64::max), 1e-15);
    assert_near(run.figure("min_pressure"), column(3).fold(f64::MAX, f64::min), 1e-15);
    let stages = run.figure("steps") * 3.0 * 50.0;
    assert_near(run.figure("ns_per_cell_stage") * stages / 1e9, run.figure("seconds"), 1e-12);
    assert!(run.figure("l1") < run.figure("l2") && run.figure("l2") < run.figure("linf"));
    assert_eq!(
        [run.figure("limited_faces"), run.figure("retries"), run.figure("time")],
        [0.0, 0.0, 0.25]
    );
    assert_eq!([&run.json["isa"], &run.json["flux"]], ["portable", "llf"]);
    assert!(Run::new("shu-osher --cells 50").json.get("l1").is_none());
}

#[test]
fn csv_has_a_header_and_a_row_for_each_cell() {
    let folder = Folder::new();
    for (arguments, expected) in [
        ("square --cells 2", "x,u\n-0.5,1.0\n0.5,0.0\n"),
        ("sod --cells 2", "x,rho,u,p\n0.25,1.0,0.0,1.0\n0.75,0.125,0.0,0.1\n"),
        ("implosion --cells 2x2", "x,y,rho,u,v,p\n-10.0,-10.0,1.0,0.0,0.0,1.0\n10.0,-10.0,1.0,"),
    ] {
        folder.run(&format!("run {arguments} --time 0 --out a.CSV"));
        assert!(folder.text("a.CSV").starts_with(expected), "{}", folder.text("a.CSV"));
    }
}

#[test]
fn npy_and_vtk_hold_the_same_bits_as_csv() {
    let folder = Folder::new();
    folder.run("run quadrants --cells 7x5 --out a.csv --out a.npy --out a.vtk");
    let (rows, npy, vtk) = (folder.rows("a.csv"), folder.read("a.npy"), folder.read("a.vtk"));

    let start = 10 + usize::from(u16::from_le_bytes([npy[8], npy[9]]));
    assert!(npy.starts_with(b"\x93NUMPY\x01\x00") && start % 64 == 0 && npy[start - 1] == b'\n');
    assert!(str::from_utf8(&npy[10..start]).unwrap().contains("'shape': (5, 7, 6)"));
    assert_eq!(doubles(&npy[start..], f64::from_le_bytes), rows.concat());

    let after = |text: &str| {
        let found = vtk.windows(text.len()).position(|window| window == text.as_bytes());
        &vtk[found.unwrap_or_else(|| panic!("no {text}")) + text.len()..]
    };
    assert!(
        after("DIMENSIONS ").starts_with(b"8 6 1\n") && after("CELL_DATA ").starts_with(b"35\n")
    );
    for (column, heading) in
        [(2, "LOOKUP_TABLE default\n"), (4, "v 1 35 double\n"), (5, "p 1 35 double\n")]
    {
        let expected: Vec<f64> = rows.iter().map(|row| row[column]).collect();
        assert_eq!(doubles(&after(heading)[..35 * 8], f64::from_be_bytes), expected);
    }
    let velocities: Vec<f64> = rows.iter().flat_map(|row| [row[3], row[4], 0.0]).collect();
    assert_eq!(
        doubles(&after("VECTORS velocity double\n")[..3 * 35 * 8], f64::from_be_bytes),
        velocities
    );
}

#[test]
fn several_schemes_share_a_picture_and_get_a_data_file_each() {
    let folder = Folder::new();
    folder.run("run lax --cells 40 --scheme teno5,lop-z --threshold 0.1 --out a.csv --out a.svg");
    assert_eq!(folder.names(), ["a-lop-z.csv", "a-teno5.csv", "a.svg"]);
    assert_eq!(folder.rows("a-lop-z.csv"), Run::new("lax --cells 40").rows);
    assert_eq!(
        folder.rows("a-teno5.csv"),
        Run::new("lax --cells 40 --scheme teno5 --threshold 0.1").rows
    );
    for text in
        [">exact<", ">teno5 (L1", ">lop-z (L1", ">density<", ">x<", ">lax: 40 cells, t = 1.3<"]
    {
        assert!(folder.text("a.svg").contains(text), "{text}");
    }
}

#[test]
fn a_map_shows_the_step_at_the_bottom_right() {
    let folder = Folder::new();
    folder.run("run forward-step --cells 45x15 --time 0.5 --out a.png");
    let mut reader = png::Decoder::new(Cursor::new(folder.read("a.png"))).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut bytes).unwrap();
    let (width, height) = (info.width as usize, info.height as usize);
    let pixels = bytes.as_chunks::<3>().0;
    let solid: Vec<usize> = (0..pixels.len()).filter(|&k| pixels[k] == [150; 3]).collect();
    let coloured = pixels.iter().filter(|[red, _, blue]| red != blue).count();
    assert_near(solid.len() as f64 / (solid.len() + coloured) as f64, 0.16, 0.01);
    let middle = solid[solid.len() / 2];
    assert!(middle / width > height * 2 / 3);
    assert!(solid.iter().map(|k| k % width).sum::<usize>() / solid.len() > width / 2);
}

#[test]
fn flat_tiny_and_huge_solutions_can_be_drawn() {
    let folder = Folder::new();
    for arguments in [
        "slp --cells 1 --time 0",
        "shock-reflection --cells 1x1 --time 0 --scheme z,js,m",
        "riemann --left 1e-30,0,1e-30 --right 1e-31,0,1e-31 --time 0.1 --cells 20",
        "riemann --left 1e15,0,1e15 --right 1e15,0,1e15 --time 0.1 --cells 20",
    ] {
        folder.run(&format!("run {arguments} --out a.png --out a.svg"));
        assert!(folder.read("a.png").starts_with(b"\x89PNG"));
        let svg = folder.text("a.svg");
        let mut shapes = svg.lines().filter(|line| !line.starts_with("<image"));
        assert!(shapes.all(|line| !line.contains("NaN") && !line.contains("inf")), "{arguments}");
    }
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_link_and_its_permissions() {
    use std::fs;
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new();
    let (file, link) = (folder.0.join("file"), folder.0.join("link.csv"));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o600)).unwrap();
    symlink("file", &link).unwrap();
    folder.run("run sod --cells 10 --out link.csv");
    assert!(link.is_symlink() && folder.text("file").starts_with("x,rho"));
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn names_and_numbers_may_be_typed_as_people_type_them() {
    let plain = Run::new(
        "riemann --left 1,0,1 --right 0.125,0,0.1 --time 0.1 --gamma 1.6666666666666667 --epsilon 1e-6 --flux hllc-lm --precision f32",
    );
    let loose = "RUN Riemann --left 1,0,1 --right 1/8,0,1D-1 --time 0.1 --gamma 5/3 --epsilon 1d-6 --flux HLLC-LM --precision F32 --scheme LOP-Z --positivity ON -o -";
    let folder = Folder::new();
    let output = folder.start(loose);
    std::fs::write(folder.0.join("printed"), output.stdout).unwrap();
    assert_eq!(folder.rows("printed"), plain.rows);
    assert!(String::from_utf8(output.stderr).unwrap().contains("after"));
}

#[test]
fn a_picture_shows_the_field_that_is_asked_for() {
    let folder = Folder::new();
    let mut seen = std::collections::BTreeSet::new();
    for (field, label) in [
        ("pressure", "pressure"),
        ("speed", "speed"),
        ("mach", "Mach number"),
        ("schlieren", "schlieren"),
    ] {
        folder.run(&format!("run forward-step --cells 30x15 --time 0.2 --field {field} -o a.svg"));
        let svg = folder.text("a.svg");
        assert!(svg.contains(&format!(">{label}<")), "{field}");
        assert!(
            seen.insert(svg.lines().find(|line| line.starts_with("<image")).unwrap().to_owned())
        );
    }
    folder.run("run shu-osher --cells 100 --time 0.1 -o a.svg");
    assert!(folder.text("a.svg").contains(">reference, 2000 cells<"));
}
