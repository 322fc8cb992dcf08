//! Draws a scene in pixels.

use std::io::{self, Write};

use tiny_skia::{
    Color, ColorU8, FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform,
};

use super::font;
use super::scene::{Anchor, Colour, INK, Image, Scene, Shape, Text};

impl Scene {
    pub fn write_png(&self, out: &mut dyn Write) -> io::Result<()> {
        let canvas = Pixmap::new(self.size[0], self.size[1]);
        let mut canvas = canvas.ok_or_else(|| io::Error::other("the picture is too large"))?;
        canvas.fill(Color::WHITE);
        for shape in &self.shapes {
            draw(&mut canvas, shape);
        }
        let pixels: Vec<Colour> =
            canvas.pixels().iter().map(|it| [it.red(), it.green(), it.blue()]).collect();
        encode(self.size, &pixels, out)
    }
}

pub fn encode([width, height]: [u32; 2], pixels: &[Colour], out: &mut dyn Write) -> io::Result<()> {
    let mut encoder = png::Encoder::new(out, width, height);
    encoder.set_color(png::ColorType::Rgb);
    // Pictures of few colours, as these are, compress best unfiltered.
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixels.as_flattened())?;
    Ok(writer.finish()?)
}

fn paint([red, green, blue]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, 255);
    paint
}

/// Draws a shape. `None` means that it had nothing to show.
fn draw(canvas: &mut Pixmap, shape: &Shape) -> Option<()> {
    let (mut path, in_place) = (PathBuilder::new(), Transform::identity());
    match shape {
        Shape::Line { points, width, colour } => {
            let [x, y] = *points.first()?;
            path.move_to(x, y);
            points.iter().for_each(|&[x, y]| path.line_to(x, y));
            let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
            let stroke = Stroke { width: *width, line_cap, line_join, ..Stroke::default() };
            canvas.stroke_path(&path.finish()?, &paint(*colour), &stroke, in_place, None);
        }
        Shape::Dots { points, radius, colour } => {
            points.iter().for_each(|&[x, y]| path.push_circle(x, y, *radius));
            canvas.fill_path(&path.finish()?, &paint(*colour), FillRule::Winding, in_place, None);
        }
        Shape::Text(Text { text, at: [x, y], anchor, size, is_turned }) => {
            let before = match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
            let place = Transform::from_translate(*x, y.round())
                .pre_rotate(if *is_turned { -90.0 } else { 0.0 })
                .pre_translate(-before * font::width(text, *size), 0.0);
            let outline = font::outline(text, *size)?;
            canvas.fill_path(&outline, &paint(INK), FillRule::Winding, place, None);
        }
        Shape::Image(Image { corner: [left, top], size, pixels }) => {
            let width = canvas.width() as usize;
            let rows = canvas.pixels_mut().chunks_exact_mut(width).skip(*top as usize);
            for (row, source) in rows.zip(pixels.chunks_exact(size[0] as usize)) {
                for (pixel, &[red, green, blue]) in row[*left as usize..].iter_mut().zip(source) {
                    *pixel = ColorU8::from_rgba(red, green, blue, 255).premultiply();
                }
            }
        }
    }
    Some(())
}
