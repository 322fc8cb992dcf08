//! A solution as CSV, as a NumPy array and as VTK.

use std::io::{Result, Write};

use crate::solver::Solution;

/// The coordinates and then the variables of each cell, x running fastest.
fn rows(solution: &Solution) -> impl Iterator<Item = impl Iterator<Item = f64>> {
    let mesh = &solution.case.mesh;
    mesh.centres().enumerate().map(move |(cell, centre)| {
        let variables = solution.values[cell..].iter().step_by(mesh.cell_count());
        centre.into_iter().take(mesh.dimensions).chain(variables.copied())
    })
}

fn columns(solution: &Solution) -> Vec<&'static str> {
    [&["x", "y", "z"][..solution.case.mesh.dimensions], solution.case.variables()].concat()
}

/// A header, then a row for each cell that is not solid, in the fewest digits that round-trip.
pub fn csv(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    write!(out, "{}", columns(solution).join(","))?;
    for (row, _) in rows(solution).zip(solution.plane(0)).filter(|(_, first)| !first.is_nan()) {
        for (column, value) in row.enumerate() {
            write!(out, "{}{value:?}", if column == 0 { '\n' } else { ',' })?;
        }
    }
    writeln!(out)
}

/// Format 1.0 of `.npy`, holding the columns of the CSV file as `[z, y, x, column]`, less the
/// axes that the mesh lacks.
pub fn npy(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    const MAGIC: &[u8] = b"\x93NUMPY\x01\x00";
    let (mesh, width) = (&solution.case.mesh, columns(solution).len());
    let shape = mesh.cells[..mesh.dimensions]
        .iter()
        .fold(width.to_string(), |inner, len| format!("{len}, {inner}"));
    let header = format!("{{'descr': '<f8', 'fortran_order': False, 'shape': ({shape})}}");
    // With two bytes for its length and a newline, the header ends on a multiple of 64 bytes.
    let padded = (MAGIC.len() + header.len() + 3).next_multiple_of(64) - MAGIC.len() - 3;
    out.write_all(MAGIC)?;
    out.write_all(&(padded as u16 + 1).to_le_bytes())?;
    writeln!(out, "{header:padded$}")?;
    rows(solution).flatten().try_for_each(|value| out.write_all(&value.to_le_bytes()))
}

/// VTK's legacy binary format: structured points with cell data.
pub fn vtk(solution: &Solution, out: &mut dyn Write) -> Result<()> {
    let (case, mesh) = (&solution.case, &solution.case.mesh);
    let (cells, names) = (mesh.cell_count(), case.variables());
    let [nx, ny, nz] = [0, 1, 2].map(|axis| mesh.cells[axis] + usize::from(axis < mesh.dimensions));
    let [x, y, z] = mesh.extent.map(|ends| ends[0]);
    let [dx, dy, dz] = [0, 1, 2].map(|axis| mesh.spacing(axis));
    writeln!(out, "# vtk DataFile Version 4.2\n{case} at t = {:?}\nBINARY", case.time)?;
    writeln!(out, "DATASET STRUCTURED_POINTS\nDIMENSIONS {nx} {ny} {nz}")?;
    writeln!(out, "ORIGIN {x:?} {y:?} {z:?}")?;
    writeln!(out, "SPACING {dx:?} {dy:?} {dz:?}\nCELL_DATA {cells}")?;

    let has_solid = solution.plane(0).iter().any(|value| value.is_nan());
    for (variable, name) in names.iter().enumerate() {
        // Readers colour by the first scalars, and by default skip any others but no field.
        match variable {
            0 => writeln!(out, "SCALARS {name} double\nLOOKUP_TABLE default")?,
            1 => writeln!(out, "FIELD fields {}", names.len() - 1 + usize::from(has_solid))?,
            _ => {}
        }
        if variable > 0 {
            writeln!(out, "{name} 1 {cells} double")?;
        }
        solution
            .plane(variable)
            .iter()
            .try_for_each(|value| out.write_all(&value.to_be_bytes()))?;
        writeln!(out)?;
    }
    if has_solid {
        const HIDDEN_CELL: u8 = 32;
        writeln!(out, "vtkGhostType 1 {cells} unsigned_char")?;
        for value in solution.plane(0) {
            out.write_all(&[if value.is_nan() { HIDDEN_CELL } else { 0 }])?;
        }
        writeln!(out)?;
    }
    if names.len() > 1 {
        // The variables between density and pressure are the velocities.
        let component = |axis: usize, cell: usize| {
            if axis + 2 < names.len() { solution.plane(axis + 1)[cell] } else { 0.0 }
        };
        writeln!(out, "VECTORS velocity double")?;
        (0..3 * cells).try_for_each(|k| out.write_all(&component(k % 3, k / 3).to_be_bytes()))?;
        writeln!(out)?;
    }
    Ok(())
}
