//! Fields on a rectangle in false colour, with one colour bar for all.

use std::ops::Range;

use super::axes::{BELOW, Frame, Scale};
use super::scene::{Anchor, Colour, INK, Image, Scene, Shape, TITLE_HEIGHT};
use crate::mesh::Mesh;
use crate::solver::range_of;

const SOLID: Colour = [150, 150, 150];
const ABOVE: f32 = 32.0;
const GAP: f32 = 26.0;
const BAR_WIDTH: f32 = 24.0;

/// A value for each cell, x running fastest, with NaN in solid cells.
pub struct Field {
    pub label: String,
    pub values: Vec<f64>,
}

/// One of 256 colours, which is all that the eye needs and keeps files small.
fn colour(fraction: f32, is_grey: bool) -> Colour {
    let level = (255.0 * fraction).round() as u8;
    if is_grey { [level; 3] } else { colorous::TURBO.eval_rational(level.into(), 256).into_array() }
}

/// Maps of fields on one mesh, to scale: wide ones above each other, and others side by side.
pub fn maps([title, quantity]: [&str; 2], mesh: &Mesh, fields: &[Field], is_grey: bool) -> Scene {
    let aspect = (mesh.length(0) / mesh.length(1)) as f32;
    let columns = ((fields.len() as f32 / aspect).sqrt().ceil() as usize).min(fields.len());
    let rows = fields.len().div_ceil(columns);
    let tallest = if aspect < 0.5 { 960.0 } else { 800.0 };
    let height = (1600.0 / columns as f32 / aspect).min(tallest).round();
    let size = [(height * aspect).round(), height];

    let scales = [0, 1].map(|axis| Scale::new(mesh.extent[axis], 0.0, false));
    let values = fields.iter().flat_map(|field| &field.values).copied();
    let levels = Scale::new(range_of(values), 0.0, false);
    let room = scales[1].room(height);
    let pitch = [room + size[0] + GAP, ABOVE + height + BELOW];
    let bar_left = columns as f32 * pitch[0];
    let width = bar_left + BAR_WIDTH + levels.room(height);

    let mut scene = Scene::new(title, [width, rows as f32 * pitch[1]]);
    let indent = (0.5 * (scene.size[0] as f32 - width)).floor();
    for (index, field) in fields.iter().enumerate() {
        let column = (index % columns) as f32;
        let row = (index / columns) as f32;
        let corner = [indent + column * pitch[0] + room, TITLE_HEIGHT + row * pitch[1] + ABOVE];
        let frame = Frame { corner, size, scales };
        fill(&mut scene, &frame, |pixel| {
            let value = mean_under(mesh, &field.values, pixel, size);
            if value.is_nan() { SOLID } else { colour(levels.fraction(value), is_grey) }
        });
        frame.draw_axes(&mut scene, ["x", "y"], false);
        scene.text(&field.label, [corner[0], corner[1] - 10.0], Anchor::Start);
    }
    let corner = [indent + bar_left, TITLE_HEIGHT + ABOVE];
    draw_bar(
        &mut scene,
        &Frame { corner, size: [BAR_WIDTH, height], scales: [levels; 2] },
        quantity,
        is_grey,
    );
    scene
}

/// Colours the pixels of a frame, which count from its bottom left corner.
fn fill(scene: &mut Scene, frame: &Frame, colour: impl Fn([usize; 2]) -> Colour) {
    let [width, height] = frame.size.map(|length| length as usize);
    let pixels = (0..height).rev().flat_map(|y| (0..width).map(move |x| [x, y]));
    let size = [width as u32, height as u32];
    let pixels = pixels.map(colour).collect();
    scene.shapes.push(Shape::Image(Image { corner: frame.corner, size, pixels }));
}

/// The mean of the cells that a pixel covers.
fn mean_under(mesh: &Mesh, values: &[f64], pixel: [usize; 2], size: [f32; 2]) -> f64 {
    let [columns, rows]: [Range<usize>; 2] = std::array::from_fn(|axis| {
        let edge = |pixel: usize| pixel * mesh.cells[axis] / size[axis] as usize;
        let first = edge(pixel[axis]);
        first..edge(pixel[axis] + 1).max(first + 1)
    });
    let count = (columns.len() * rows.len()) as f64;
    rows.flat_map(|j| &values[j * mesh.cells[0]..][columns.clone()]).sum::<f64>() / count
}

fn draw_bar(scene: &mut Scene, bar: &Frame, quantity: &str, is_grey: bool) {
    let levels = bar.scales[1];
    let height = bar.size[1];
    let right = bar.corner[0] + BAR_WIDTH;
    fill(scene, bar, |[_, y]| colour((y as f32 + 0.5) / height, is_grey));
    bar.draw_border(scene);
    for (value, label) in levels.upright_ticks(height) {
        let y = bar.place([value; 2])[1].floor() + 0.5;
        scene.line(&[[right, y], [right + 6.0, y]], 1.0, INK);
        scene.text(label, [right + 11.0, y + 7.0], Anchor::Start);
    }
    scene.turned_text(quantity, [right + levels.room(height) - 18.0, bar.corner[1] + 0.5 * height]);
}
