//! Writes a scene as SVG.

use std::io::{Result, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::scene::{Anchor, Colour, INK, Image, Scene, Shape, Text};

impl Scene {
    pub fn write_svg(&self, out: &mut dyn Write) -> Result<()> {
        let [width, height] = self.size;
        writeln!(
            out,
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' \
             width='{width}' height='{height}' viewBox='0 0 {width} {height}' fill='{}' \
             font-family='DejaVu Sans, Verdana, sans-serif' stroke-linejoin='round' \
             stroke-linecap='round'>\n<rect width='100%' height='100%' fill='white'/>",
            hex(INK)
        )?;
        self.shapes.iter().try_for_each(|shape| write_shape(shape, out))?;
        writeln!(out, "</svg>")
    }
}

fn hex([red, green, blue]: Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn write_shape(shape: &Shape, out: &mut dyn Write) -> Result<()> {
    match shape {
        Shape::Line { points, width, colour } => {
            let colour = hex(*colour);
            write!(out, "<polyline fill='none' stroke='{colour}' stroke-width='{width}' points='")?;
            points.iter().try_for_each(|[x, y]| write!(out, "{x:.1},{y:.1} "))?;
            writeln!(out, "'/>")
        }
        Shape::Dots { points, radius, colour } => {
            write!(out, "<g fill='{}'>", hex(*colour))?;
            for [x, y] in points {
                write!(out, "<circle cx='{x:.1}' cy='{y:.1}' r='{radius}'/>")?;
            }
            writeln!(out, "</g>")
        }
        Shape::Text(Text { text, at: [x, y], anchor, size, is_turned }) => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let turn = if *is_turned { " rotate(-90)" } else { "" };
            writeln!(
                out,
                "<text transform='translate({x:.1} {y:.1}){turn}' font-size='{size}' \
                 text-anchor='{anchor}'>{}</text>",
                text.replace('&', "&amp;").replace('<', "&lt;")
            )
        }
        Shape::Image(Image { corner: [x, y], size: size @ [width, height], pixels }) => {
            let mut png = Vec::new();
            super::png::encode(*size, pixels, &mut png)?;
            writeln!(
                out,
                "<image x='{x}' y='{y}' width='{width}' height='{height}' \
                 xlink:href='data:image/png;base64,{}'/>",
                BASE64_STANDARD.encode(png)
            )
        }
    }
}
