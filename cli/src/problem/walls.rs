//! Woodward and Colella's two problems, whose walls need more than one block.

use anyhow::{Result, ensure};
use lopweno::Boundary::{Host, Reflecting, Transmissive};

use super::{Block, Cfl, Flow, Gas, Model, Problem, Sides, State};
use crate::mesh::Mesh;

const ROOT_3: f64 = 1.732_050_807_568_877_2;
const WEDGE_TIP: f64 = 1.0 / 6.0;
const SHOCKED: State = State::new(8.0, 8.25 * ROOT_3 / 2.0, -8.25 / 2.0, 116.5);

pub const DOUBLE_MACH: Problem = Problem {
    name: "double-mach",
    about: "a Mach 10 shock meets a 30-degree wedge",
    domain: &[[0.0, 4.0], [0.0, 1.0]],
    columns: 2000,
    time: 0.2,
    cfl: Cfl::Fixed(0.5),
    model: Model::Gas(Gas::new(
        Flow::Initial(|x, y| incident_shock(x, y, 0.0)),
        Sides::Blocks { cut: cut_at_wedge, above: Some(incident_shock) },
    )),
};

fn incident_shock(x: f64, y: f64, t: f64) -> State {
    if x < WEDGE_TIP + (y + 20.0 * t) / ROOT_3 { SHOCKED } else { State::new(1.4, 0.0, 0.0, 1.0) }
}

fn cut_at_wedge(mesh: &Mesh) -> Result<Vec<Block>> {
    let [columns, rows, _] = mesh.cells;
    let tip = mesh.nearest_face(0, WEDGE_TIP);
    // On a mesh too coarse for the first block, the second sees ghosts that hold the inflow.
    let blocks = [
        Block { cells: [0..tip, 0..rows], sides: [[SHOCKED.fixed(), Host]; 2] },
        Block { cells: [tip..columns, 0..rows], sides: [[Host, Transmissive], [Reflecting, Host]] },
    ];
    Ok(blocks.into_iter().filter(|block| !block.cells[0].is_empty()).collect())
}

const STREAM: State = State::new(1.4, 3.0, 0.0, 1.0);

pub const FORWARD_STEP: Problem = Problem {
    name: "forward-step",
    about: "a Mach 3 wind tunnel with a step",
    domain: &[[0.0, 3.0], [0.0, 1.0]],
    columns: 900,
    time: 4.0,
    cfl: Cfl::Fixed(0.5),
    model: Model::Gas(Gas::new(
        Flow::Initial(|_, _| STREAM),
        Sides::Blocks { cut: cut_at_step, above: None },
    )),
};

/// The block before the step, the one above that, and the one above the step.
fn cut_at_step(mesh: &Mesh) -> Result<Vec<Block>> {
    let ([columns, rows, _], inflow) = (mesh.cells, STREAM.fixed());
    let front = mesh.nearest_face(0, 0.6);
    let top = mesh.nearest_face(1, 0.2);
    ensure!(
        front >= 3 && top >= 3,
        "forward-step needs at least 13 cells along each axis, for 3 before and 3 up the step, \
         but has {mesh}"
    );
    Ok(vec![
        Block { cells: [0..front, 0..top], sides: [[inflow, Reflecting], [Reflecting, Host]] },
        Block { cells: [0..front, top..rows], sides: [[inflow, Host], [Host, Reflecting]] },
        Block {
            cells: [front..columns, top..rows],
            sides: [[Host, Transmissive], [Reflecting; 2]],
        },
    ])
}
