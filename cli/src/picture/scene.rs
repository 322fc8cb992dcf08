//! Shapes at their places, in pixels from the top left corner.

use super::font;

pub type Colour = [u8; 3];
pub type Point = [f32; 2];

pub const INK: Colour = [34, 34, 34];
pub const TEXT_SIZE: f32 = 20.0;
/// The height that [`Scene::new`] gives to the title.
pub const TITLE_HEIGHT: f32 = 56.0;
const TITLE_SIZE: f32 = 25.0;

/// A picture on a white ground. Later shapes cover earlier ones.
pub struct Scene {
    pub(super) size: [u32; 2],
    pub(super) shapes: Vec<Shape>,
}

pub enum Shape {
    Line { points: Vec<Point>, width: f32, colour: Colour },
    Dots { points: Vec<Point>, radius: f32, colour: Colour },
    Text(Text),
    Image(Image),
}

pub struct Text {
    pub text: String,
    /// A point on the baseline.
    pub at: Point,
    pub anchor: Anchor,
    pub size: f32,
    /// Whether it reads from the bottom up.
    pub is_turned: bool,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// Pixels that are shown one for one, from the top row down.
pub struct Image {
    pub corner: Point,
    pub size: [u32; 2],
    pub pixels: Vec<Colour>,
}

impl Text {
    pub fn new(text: impl Into<String>, at: Point, anchor: Anchor) -> Self {
        Self { text: text.into(), at, anchor, size: TEXT_SIZE, is_turned: false }
    }
}

impl Scene {
    /// A scene with room for content of this size under its title.
    pub(super) fn new(title: &str, [width, height]: [f32; 2]) -> Self {
        let width = width.max(font::width(title, TITLE_SIZE) + 40.0).ceil();
        let title =
            Text { size: TITLE_SIZE, ..Text::new(title, [0.5 * width, 38.0], Anchor::Middle) };
        let size = [width as u32, (height + TITLE_HEIGHT).ceil() as u32];
        Self { size, shapes: vec![Shape::Text(title)] }
    }

    pub(super) fn line(&mut self, points: &[Point], width: f32, colour: Colour) {
        self.shapes.push(Shape::Line { points: points.into(), width, colour });
    }

    pub(super) fn text(&mut self, text: impl Into<String>, at: Point, anchor: Anchor) {
        self.shapes.push(Shape::Text(Text::new(text, at, anchor)));
    }

    /// Centred text that reads from the bottom up.
    pub(super) fn turned_text(&mut self, text: &str, at: Point) {
        self.shapes
            .push(Shape::Text(Text { is_turned: true, ..Text::new(text, at, Anchor::Middle) }));
    }
}
