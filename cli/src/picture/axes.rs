//! Scales from data to pixels, their ticks, and the frame that carries them.

use super::font;
use super::scene::{Anchor, Colour, INK, Point, Scene, TEXT_SIZE};

const GRID: Colour = [232, 232, 232];
/// The room that ticks and a label take under a frame.
pub const BELOW: f32 = 66.0;

/// The range of data along one axis.
#[derive(Clone, Copy)]
pub struct Scale {
    ends: [f64; 2],
    is_log: bool,
}

impl Scale {
    /// A scale over `[low, high]` and `margin` times as much again at each end.
    pub fn new(range: [f64; 2], margin: f64, is_log: bool) -> Self {
        let [low, high] = if is_log { range.map(f64::log10) } else { range };
        let size = low.abs().max(high.abs());
        // Data that are constant to rounding have no range worth showing.
        let is_flat = high - low <= 1e-12 * size;
        let pad = match is_flat {
            true if size < f64::MIN_POSITIVE => 1.0,
            true => 0.1 * size,
            false => margin * (high - low),
        };
        Self { ends: [low - pad, high + pad], is_log }
    }

    /// 0 at the low end and 1 at the high end.
    pub fn fraction(&self, value: f64) -> f32 {
        let [low, high] = self.ends;
        (((if self.is_log { value.log10() } else { value }) - low) / (high - low)) as f32
    }

    /// Round values with their labels, at least `gap` apart on an axis of `length` pixels.
    pub fn ticks(&self, length: f32, gap: f32) -> Vec<(f64, String)> {
        let [low, high] = self.ends;
        let least = (high - low) * f64::from((gap / length).min(0.4));
        if self.is_log {
            return self.log_ticks(least);
        }
        let mut exponent = least.log10().floor() as i32;
        let digit =
            [1.0, 2.0, 5.0].into_iter().find(|digit| digit * 10_f64.powi(exponent) >= least);
        exponent += i32::from(digit.is_none());
        let step = digit.unwrap_or(1.0) * 10_f64.powi(exponent);
        let leading = low.abs().max(high.abs()).log10().floor() as i32;
        let label = |value: f64| match leading {
            -4..=5 => format!("{value:.*}", (-exponent).max(0) as usize),
            _ if value == 0.0 => "0".into(),
            _ => format!("{value:.*e}", (leading - exponent).max(0) as usize),
        };
        let counts = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
        let ticks = counts.take(100).map(|count| count as f64 * step);
        ticks.map(|value| (value, label(value).replace('-', "\u{2212}"))).collect()
    }

    fn log_ticks(&self, least: f64) -> Vec<(f64, String)> {
        let [low, high] = self.ends;
        let digits: &[u32] = match least {
            ..0.09 => &[1, 2, 3, 4, 6, 8],
            0.09..0.3 => &[1, 2, 5],
            _ => &[1],
        };
        let decades = (low.floor() as i32..=high.floor() as i32).step_by(least.ceil() as usize);
        let ticks = decades.flat_map(|decade| digits.iter().map(move |digit| (digit, decade)));
        let ticks = ticks.map(|(&digit, decade)| {
            let value = f64::from(digit) * 10_f64.powi(decade);
            let label = match decade {
                -2..=3 => format!("{value:.*}", (-decade).max(0) as usize),
                _ => format!("{digit}e{decade}").replace('-', "\u{2212}"),
            };
            (value, label)
        });
        ticks.filter(|(value, _)| (low..=high).contains(&value.log10())).collect()
    }

    /// The ticks of an upright axis.
    pub fn upright_ticks(&self, height: f32) -> Vec<(f64, String)> {
        self.ticks(height, 45.0)
    }

    /// The room that the ticks and the label of an upright axis take beside it.
    pub fn room(&self, height: f32) -> f32 {
        let widths = self.upright_ticks(height).into_iter().map(|it| font::width(&it.1, TEXT_SIZE));
        widths.fold(0.0, f32::max).ceil() + 56.0
    }
}

/// A rectangle of the scene that shows data.
pub struct Frame {
    /// The top left corner, on whole pixels.
    pub corner: Point,
    pub size: [f32; 2],
    pub scales: [Scale; 2],
}

impl Frame {
    pub fn place(&self, [x, y]: [f64; 2]) -> Point {
        let ([left, top], [width, height]) = (self.corner, self.size);
        let [across, up] = [self.scales[0].fraction(x), self.scales[1].fraction(y)];
        [left + across * width, top + (1.0 - up) * height]
    }

    pub fn draw_border(&self, scene: &mut Scene) {
        let [left, top] = self.corner.map(|edge| edge - 0.5);
        let [right, bottom] = [left + self.size[0] + 1.0, top + self.size[1] + 1.0];
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
        scene.line(&corners, 1.0, INK);
    }

    /// Draws the border, the ticks and the labels of both axes.
    pub fn draw_axes(&self, scene: &mut Scene, [x_label, y_label]: [&str; 2], has_grid: bool) {
        let ([left, top], [width, height]) = (self.corner, self.size);
        let (right, bottom) = (left + width, top + height);
        for (value, label) in self.scales[0].ticks(width, 75.0) {
            let x = self.place([value, 1.0])[0].floor() + 0.5;
            if has_grid {
                scene.line(&[[x, top], [x, bottom]], 1.0, GRID);
            }
            scene.line(&[[x, bottom], [x, bottom + 6.0]], 1.0, INK);
            scene.text(label, [x, bottom + 28.0], Anchor::Middle);
        }
        for (value, label) in self.scales[1].upright_ticks(height) {
            let y = self.place([1.0, value])[1].floor() + 0.5;
            if has_grid {
                scene.line(&[[left, y], [right, y]], 1.0, GRID);
            }
            scene.line(&[[left - 6.0, y], [left, y]], 1.0, INK);
            scene.text(label, [left - 11.0, y + 7.0], Anchor::End);
        }
        self.draw_border(scene);
        scene.text(x_label, [left + 0.5 * width, bottom + 54.0], Anchor::Middle);
        scene.turned_text(y_label, [left - self.scales[1].room(height) + 30.0, top + 0.5 * height]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(range: [f64; 2], is_log: bool) -> Vec<String> {
        Scale::new(range, 0.0, is_log).ticks(500.0, 90.0).into_iter().map(|it| it.1).collect()
    }

    #[test]
    fn ticks_are_round_and_distinct_at_any_size() {
        assert_eq!(labels([0.0, 1.0], false), ["0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]);
        assert_eq!(labels([0.0, 2.1e30], false), ["0", "5.0e29", "1.0e30", "1.5e30", "2.0e30"]);
        assert_eq!(labels([0.99995, 1.00011], false), ["0.99995", "1.00000", "1.00005", "1.00010"]);
        assert_eq!(labels([3.0, 3.0], false), ["2.8", "3.0", "3.2"]);
        assert_eq!(labels([0.5, 2000.0], true), ["1", "10", "100", "1000"]);
    }
}
