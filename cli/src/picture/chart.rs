//! Curves and points over two axes, with a legend.

use super::axes::{BELOW, Frame, Scale};
use super::font;
use super::scene::{Anchor, Colour, Point, Scene, Shape, TEXT_SIZE, TITLE_HEIGHT};
use crate::solver::range_of;

const WIDTH: f32 = 1400.0;
const LEGEND_ROW: f32 = 30.0;
const SWATCH: f32 = 42.0;

/// Colours that stay apart for colour-blind readers too.
pub const PALETTE: [Colour; 10] = [
    [0, 114, 178],
    [213, 94, 0],
    [0, 158, 115],
    [204, 121, 167],
    [230, 159, 0],
    [86, 180, 233],
    [51, 34, 136],
    [136, 34, 85],
    [153, 153, 51],
    [20, 20, 20],
];

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Line,
    /// A thin line, for what the others are measured against.
    Reference,
    Dots,
    LineAndDots,
}

pub struct Series {
    /// Its entry in the legend; none if empty.
    pub label: String,
    pub points: Vec<[f64; 2]>,
    pub colour: Colour,
    pub mark: Mark,
}

pub struct Chart {
    /// Stands before the legend.
    pub heading: String,
    pub labels: [String; 2],
    pub is_log: bool,
    /// A range that the upright axis must cover, so that charts can share one.
    pub y_range: Option<[f64; 2]>,
    pub series: Vec<Series>,
}

impl Series {
    pub fn reference(label: &str, points: Vec<[f64; 2]>) -> Self {
        Self { label: label.into(), points, colour: [70, 70, 70], mark: Mark::Reference }
    }

    fn draw(&self, scene: &mut Scene, points: impl Iterator<Item = Point>) {
        // A fine mesh has many cells to a pixel, and only those that move the pen matter.
        let mut kept: Vec<Point> = Vec::new();
        for [x, y] in points {
            if kept.last().is_none_or(|last| (last[0] - x).abs().max((last[1] - y).abs()) > 0.25) {
                kept.push([x, y]);
            }
        }
        let (width, radius) = match self.mark {
            Mark::Line => (2.6, 0.0),
            Mark::Reference => (1.3, 0.0),
            Mark::Dots => (0.0, 2.2),
            Mark::LineAndDots => (2.0, 3.8),
        };
        if width > 0.0 {
            scene.line(&kept, width, self.colour);
        }
        if radius > 0.0 {
            scene.shapes.push(Shape::Dots { points: kept, radius, colour: self.colour });
        }
    }
}

impl Chart {
    pub fn new(heading: &str, x_label: &str, y_label: &str) -> Self {
        let labels = [x_label.into(), y_label.into()];
        Self { heading: heading.into(), labels, is_log: false, y_range: None, series: Vec::new() }
    }

    /// Adds a series in the next colour.
    pub fn add(&mut self, label: impl ToString, points: Vec<[f64; 2]>, mark: Mark) {
        let coloured = self.series.iter().filter(|series| series.mark != Mark::Reference).count();
        let colour = PALETTE[coloured % PALETTE.len()];
        self.series.push(Series { label: label.to_string(), points, colour, mark });
    }

    fn scale(&self, axis: usize) -> Scale {
        let values = self.series.iter().flat_map(|series| &series.points).map(|point| point[axis]);
        let required = self.y_range.filter(|_| axis == 1).into_iter().flatten();
        let margin = if axis == 1 || self.is_log { 0.05 } else { 0.01 };
        Scale::new(range_of(values.chain(required)), margin, self.is_log)
    }

    /// Each entry of the legend with its offset and row, wrapped at a width.
    fn legend(&self, width: f32) -> Vec<(&Series, f32, f32)> {
        let gap =
            |text: &str| if text.is_empty() { 0.0 } else { font::width(text, TEXT_SIZE) + 26.0 };
        let mut offset = gap(&self.heading);
        let mut row = 0.0;
        let mut entries = Vec::new();
        for series in self.series.iter().filter(|series| !series.label.is_empty()) {
            let length = SWATCH + gap(&series.label);
            if offset > 0.0 && offset + length > width + 26.0 {
                (offset, row) = (0.0, row + 1.0);
            }
            entries.push((series, offset, row));
            offset += length;
        }
        entries
    }

    /// Draws the chart in a frame, and its heading and legend from `top` down.
    fn draw(&self, scene: &mut Scene, frame: &Frame, top: f32) {
        let (left, baseline) = (frame.corner[0], top + 22.0);
        frame.draw_axes(scene, self.labels.each_ref().map(String::as_str), true);
        for series in &self.series {
            series.draw(scene, series.points.iter().map(|&point| frame.place(point)));
        }
        scene.text(&self.heading, [left, baseline], Anchor::Start);
        for (series, offset, row) in self.legend(frame.size[0]) {
            let (x, y) = (left + offset, baseline + row * LEGEND_ROW);
            series.draw(scene, [4.0, 18.0, 32.0].into_iter().map(|dx| [x + dx, y - 7.0]));
            scene.text(&series.label, [x + SWATCH, y], Anchor::Start);
        }
    }
}

/// Lays out charts in rows of `columns`, each with a frame of the given height.
pub fn charts(title: &str, charts: &[Chart], columns: usize, height: f32) -> Scene {
    let pitch = (WIDTH / columns as f32).floor();
    let room = charts.iter().map(|chart| chart.scale(1).room(height)).fold(0.0, f32::max);
    let width = pitch - room - 30.0;
    let last_row = charts.iter().flat_map(|chart| chart.legend(width)).map(|entry| entry.2);
    let above = (last_row.fold(0.0, f32::max) + 1.0) * LEGEND_ROW + 4.0;
    let below = |row: &[Chart]| if row[0].labels[0].is_empty() { BELOW - 26.0 } else { BELOW };
    let row_height = |row: &[Chart]| above + height + below(row);

    let mut scene = Scene::new(title, [WIDTH, charts.chunks(columns).map(row_height).sum()]);
    let mut top = TITLE_HEIGHT;
    for row in charts.chunks(columns) {
        for (column, chart) in row.iter().enumerate() {
            let corner = [column as f32 * pitch + room, top + above];
            let scales = [chart.scale(0), chart.scale(1)];
            chart.draw(&mut scene, &Frame { corner, size: [width, height], scales }, top);
        }
        top += row_height(row);
    }
    scene
}
