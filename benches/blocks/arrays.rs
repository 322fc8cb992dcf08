//! The blocks, and how their arrays lie.

use lopweno::Real;

use crate::support::line::rough_wave;

pub const VARIABLES: usize = 5;
pub const GHOSTS: usize = 4;

/// What sets a block apart from `q(i,j,k,m)` in f64, with ghosts, called from C.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Plain,
    Interleaved,
    /// The library wraps round by itself, and the host's loop finds its ghosts filled.
    Periodic,
    Single,
    Fortran,
}

pub struct Block {
    pub name: &'static str,
    pub cells: &'static [usize],
    pub kind: Kind,
}

const fn block(name: &'static str, cells: &'static [usize], kind: Kind) -> Block {
    Block { name, cells, kind }
}

pub const BLOCKS: &[Block] = &[
    block("16x16x16", &[16; 3], Kind::Plain),
    block("21x21x21", &[21; 3], Kind::Plain),
    block("32x32x32", &[32; 3], Kind::Plain),
    block("64x64x64", &[64; 3], Kind::Plain),
    block("16x16", &[16; 2], Kind::Plain),
    block("50x50", &[50; 2], Kind::Plain),
    block("256x256", &[256; 2], Kind::Plain),
    block("One row of 16", &[16], Kind::Plain),
    block("32x32x32 as `q(m,i,j,k)`", &[32; 3], Kind::Interleaved),
    block("32x32x32, periodic", &[32; 3], Kind::Periodic),
    block("32x32x32 in f32", &[32; 3], Kind::Single),
    block("16x16x16 from Fortran", &[16; 3], Kind::Fortran),
];

impl Block {
    /// The elements along x, y and z with the ghosts, and the variables.
    pub fn shape(&self) -> [usize; 4] {
        [0, 1, 2, 3].map(|k| match self.cells.get(k) {
            Some(cells) => cells + 2 * GHOSTS,
            None => [1, VARIABLES][k / 3],
        })
    }

    /// Along the same four.
    pub fn strides(&self) -> [isize; 4] {
        let [x, y, z, m] = self.shape().map(|len| len as isize);
        match self.kind {
            Kind::Interleaved => [m, m * x, m * x * y, 1],
            // The variables are kept from lying a multiple of a page apart.
            _ => [1, x, x * y, x * y * z + 8],
        }
    }

    pub fn len(&self) -> usize {
        VARIABLES * (self.shape()[..3].iter().product::<usize>() + 8)
    }

    /// Where the first variable of the first interior cell lies.
    pub fn first(&self) -> usize {
        GHOSTS * self.strides()[..self.cells.len()].iter().sum::<isize>() as usize
    }

    /// The place of each element, in an order that is the same for every layout, and a number that is periodic.
    pub fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        let (shape, strides) = (self.shape(), self.strides());
        (0..shape.iter().product()).map(move |element: usize| {
            let (mut rest, mut place, mut number) = (element, 0, 0);
            for (axis, len) in shape.into_iter().enumerate() {
                place += rest % len * strides[axis] as usize;
                let period = self.cells.get(axis).copied().unwrap_or(len);
                number += rest % len % period * [1, 67, 4099, 300_007][axis];
                rest /= len;
            }
            (place, number)
        })
    }

    /// An array of rough periodic data around zero.
    pub fn data<T: Real>(&self, seed: usize) -> Vec<T> {
        let mut data = vec![T::from_f64(0.0); self.len()];
        for (place, number) in self.places() {
            data[place] = T::from_f64(rough_wave(seed + number) - 0.5);
        }
        data
    }

    /// Conserved states of a gas, which are as rough, and yet need no limiter.
    pub fn gas<T: Real>(&self) -> Vec<T> {
        const MEANS: [f64; VARIABLES] = [8.0, 0.0, 0.0, 0.0, 40.0];
        let stride = self.strides()[3] as usize;
        let values = self.data::<f64>(77).into_iter().enumerate();
        values
            .map(|(place, value)| T::from_f64(MEANS[place / stride % VARIABLES] + value))
            .collect()
    }
}
