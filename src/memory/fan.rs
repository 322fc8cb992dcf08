//! Vectors whose lanes lie anywhere in an array, and their copies to and from working memory.
//!
//! These are the only loops over systems that know how the host's arrays lie.

use std::ops::Range;

use super::check;
use super::span::{AnySpan, Span, SpanMut, prefetch};
use super::strided::check_within;
use super::tables::Tables;
use crate::simd::{Lanes, MAX_PIECE, MAX_WIDTH, always, each, vectorised};

/// A stride and a length.
pub type Axis = (isize, usize);

/// How the lanes lie beside each other.
#[derive(Clone, Copy, PartialEq)]
pub enum Spacing {
    /// As in a vector.
    Adjacent,
    /// Likewise, but only within each [piece](Lanes::PIECE).
    Pieces,
    /// All in one place.
    Same,
    Apart,
}

/// Where each lane lies, from the lowest.
#[derive(Clone, Copy)]
pub struct Spread {
    offsets: [usize; MAX_WIDTH],
    width: usize,
    /// The greatest offset.
    reach: usize,
    spacing: Spacing,
}

impl Spread {
    /// That of no lanes.
    pub const NONE: Self = Self { offsets: [0; _], width: 0, reach: 0, spacing: Spacing::Apart };

    /// For vectors of `width` lanes in pieces of `piece`. Also returns the lowest place.
    #[inline(always)]
    pub fn new([width, piece]: [usize; 2], place: impl Fn(usize) -> isize) -> (Self, isize) {
        let mut offsets = [0; MAX_WIDTH];
        let mut lowest = isize::MAX;
        let mut highest = isize::MIN;
        // Bit k tells that lane k does not follow the one before it.
        let (mut breaks, mut last) = (0_u32, 0);
        for (lane, offset) in offsets[..width].iter_mut().enumerate() {
            let own = place(lane);
            (lowest, highest) = (lowest.min(own), highest.max(own));
            breaks |= u32::from(own != last + 1) << lane;
            (*offset, last) = (own as usize, own);
        }
        offsets[..width]
            .iter_mut()
            .for_each(|offset| *offset = offset.wrapping_sub(lowest as usize));
        let starts_of_pieces = if piece == 2 { 0x5555 } else { 0x1111 };
        let spacing = match () {
            () if breaks <= 1 => Spacing::Adjacent,
            () if lowest == highest => Spacing::Same,
            () if piece > 1 && breaks & !starts_of_pieces == 0 => Spacing::Pieces,
            () => Spacing::Apart,
        };
        (Self { offsets, width, reach: highest.wrapping_sub(lowest) as usize, spacing }, lowest)
    }

    #[inline(always)]
    pub fn width(&self) -> usize {
        self.width
    }

    #[inline(always)]
    pub fn spacing(&self) -> Spacing {
        self.spacing
    }

    #[inline(always)]
    pub fn offset(&self, lane: usize) -> usize {
        self.offsets[lane]
    }
}

/// Some variables at some places of each lane.
#[derive(Clone, Copy)]
pub struct Fan<'a, S> {
    pub array: S,
    /// Where the lowest lane starts. It wraps, and only an access is checked.
    pub first: usize,
    pub spread: &'a Spread,
    pub variables: Axis,
    pub places: Axis,
    /// In working memory, the vectors from one variable to the next and from one place to the next.
    pub pitches: [usize; 2],
    /// Where the lanes are adjacent, each copy also asks the memory for what lies so many elements further on.
    pub ahead: isize,
}

impl<S: AnySpan> Fan<'_, S> {
    /// Only some of the places. They may lie beyond the present ones.
    #[inline(always)]
    pub fn at(self, places: Range<isize>) -> Self {
        let first = self.first.wrapping_add_signed(places.start * self.places.0);
        Self { first, places: (self.places.0, (places.end - places.start) as usize), ..self }
    }

    /// Only some of the variables, whose vectors follow each other in working memory.
    #[inline(always)]
    pub fn of_variables(self, variables: Range<usize>) -> Self {
        let first = self.first.wrapping_add_signed(variables.start as isize * self.variables.0);
        Self {
            first,
            variables: (self.variables.0, variables.len()),
            pitches: [1, variables.len()],
            ..self
        }
    }

    /// The start of working memory, once both sides are known to hold every element.
    #[inline(always)]
    fn checked<V: Lanes>(&self, len: usize, memory: Span<V::Float>) -> *mut V {
        let (variables, places) = (self.variables.1, self.places.1);
        check(
            self.spread.width == V::WIDTH
                && (variables.wrapping_sub(1)
                    | places.wrapping_sub(1)
                    | self.pitches[0]
                    | self.pitches[1])
                    < 1 << 12,
        );
        check_within(
            self.first,
            0..self.spread.reach.saturating_add(1),
            [self.variables, self.places],
            len,
        );
        let vectors = (variables - 1) * self.pitches[0] + (places - 1) * self.pitches[1] + 1;
        memory.part(0, vectors * V::WIDTH).start.cast_mut().cast()
    }

    /// Visits each vector, with its offset in the host's array and its number in working memory.
    #[inline(always)]
    fn each_vector(&self, mut visit: impl FnMut(isize, isize)) {
        let ((stride, variables), (step, places)) = (self.variables, self.places);
        for variable in 0..variables as isize {
            let mut at = variable * stride;
            let mut slot = variable * self.pitches[0] as isize;
            for _ in 0..places {
                visit(at, slot);
                (at, slot) = (at + step, slot + self.pitches[1] as isize);
            }
        }
    }

    /// The same for a copy so cheap that the loop would cost as much. It is unrolled for the variables of a gas.
    #[inline(always)]
    fn each_vector_unrolled<V: Lanes>(&self, mut visit: impl FnMut(isize, isize)) {
        let ((stride, variables), (step, places)) = (self.variables, self.places);
        let mut unrolled = always(
            #[inline(always)]
            |variables: isize| {
                for place in 0..places as isize {
                    for variable in 0..variables {
                        visit(place * step + variable * stride, place * variables + variable);
                    }
                }
            },
        );
        match variables {
            _ if self.pitches != [1, variables] => self.each_vector(visit),
            4 if const { V::HAS_FAST_LOOPS } => unrolled(4),
            5 if const { V::HAS_FAST_LOOPS } => unrolled(5),
            _ => self.each_vector(visit),
        }
    }

    /// How to cut each lane into pieces of elements that follow each other, if there are any so long.
    #[inline(always)]
    fn runs<V: Lanes>(&self) -> Option<Runs> {
        let ((stride, variables), (step, places)) = (self.variables, self.places);
        let n = variables as isize;
        let count = places as isize;
        let piece = V::PIECE as isize;
        let [across, onward] = self.pitches.map(|pitch| pitch as isize);
        let runs = |len, start, pitch, repeats| Some(Runs { len, start, pitch, repeats });
        match step {
            _ if (stride, step, onward) == (1, n, n * across) && n * count >= piece => {
                runs(n * count, (0, 0), across, (1, 0, 0))
            }
            1 if count >= piece => runs(count, (0, 0), onward, (n, stride, across)),
            -1 if count >= piece => {
                runs(count, (1 - count, (count - 1) * onward), -onward, (n, stride, across))
            }
            _ if stride == 1 && n >= piece => runs(n, (0, 0), across, (count, step, onward)),
            _ => None,
        }
    }
}

/// Elements that follow each other in each lane. Pairs are for the host's array and for working memory.
#[derive(Clone, Copy)]
struct Runs {
    len: isize,
    start: (isize, isize),
    /// The vectors of working memory from one element to the next.
    pitch: isize,
    /// How many runs there are, and the pair of strides between them.
    repeats: (isize, isize, isize),
}

impl Runs {
    /// Visits the start of each piece, in the longest loops that there are. The last of a run overlaps the one before it.
    #[inline(always)]
    fn each_piece<V: Lanes>(&self, mut visit: impl FnMut(isize, isize)) {
        let piece = V::PIECE as isize;
        let Self { len, start, pitch, repeats } = *self;
        let (whole, last) = ((len / piece, piece, piece * pitch), len - piece);
        let (inner, outer) = if whole.0 > repeats.0 { (whole, repeats) } else { (repeats, whole) };
        for k in 0..outer.0 + isize::from(len % piece != 0) {
            let (mut at, mut slot, (count, stride, pitch)) = match k < outer.0 {
                true => (start.0 + k * outer.1, start.1 + k * outer.2, inner),
                false => (start.0 + last, start.1 + last * pitch, repeats),
            };
            for _ in 0..count {
                visit(at, slot);
                (at, slot) = (at + stride, slot + pitch);
            }
        }
    }
}

/// Copies a fan to working memory.
#[inline(never)]
pub fn read<V: Lanes>(fan: &Fan<Span<V::Float>>, to: SpanMut<V::Float>) {
    vectorised!(V, {
        let fan = *fan;
        let from = fan.array.start.wrapping_add(fan.first);
        let to = fan.checked::<V>(fan.array.len(), to.as_span());
        let lanes: [_; MAX_WIDTH] = each!(|lane| from.wrapping_add(fan.spread.offsets[lane]));
        macro_rules! copy {
            (|$at:ident| $vector:expr) => {
                fan.each_vector(
                    #[inline(always)]
                    |$at, slot| to.offset(slot).write_unaligned($vector),
                )
            };
        }
        // SAFETY: both sides have been checked, and the loops visit only the fan's elements.
        unsafe {
            match fan.spread.spacing {
                Spacing::Adjacent => fan.each_vector_unrolled::<V>(
                    #[inline(always)]
                    |at, slot| {
                        prefetch(from.wrapping_offset(at + fan.ahead));
                        to.offset(slot)
                            .write_unaligned(from.offset(at).cast::<V>().read_unaligned())
                    },
                ),
                Spacing::Same => copy!(|at| V::splat(from.offset(at).read_unaligned())),
                Spacing::Pieces if const { V::PIECE > 1 } => copy!(|at| V::load_pieces(
                    #[inline(always)]
                    |first| lanes[first].offset(at)
                )),
                _ => match fan.runs::<V>() {
                    Some(runs) if const { V::PIECE > 1 } => runs.each_piece::<V>(
                        #[inline(always)]
                        |at, slot| {
                            let square: [V; MAX_PIECE] = each!(|k| V::load_pieces(
                                #[inline(always)]
                                |first| lanes[first + k % V::PIECE].offset(at)
                            ));
                            let square = V::transposed_pieces(square);
                            for (k, &vector) in square[..V::PIECE].iter().enumerate() {
                                to.offset(slot + k as isize * runs.pitch).write_unaligned(vector);
                            }
                        },
                    ),
                    _ => copy!(|at| V::from_lanes(
                        #[inline(always)]
                        |lane| lanes[lane].offset(at).read_unaligned()
                    )),
                },
            }
        }
    })
}

/// The reverse of [`read`]. Lanes that share an element must have the same value for it.
#[inline(never)]
pub fn write<V: Lanes>(fan: &Fan<SpanMut<V::Float>>, from: Span<V::Float>) {
    vectorised!(V, {
        let fan = *fan;
        let to = fan.array.as_mut_ptr().wrapping_add(fan.first);
        let from = fan.checked::<V>(fan.array.len(), from);
        let lanes: [_; MAX_WIDTH] = each!(|lane| to.wrapping_add(fan.spread.offsets[lane]));
        macro_rules! copy {
            (|$at:ident, $vector:ident| $store:expr) => {
                fan.each_vector(
                    #[inline(always)]
                    |$at, slot| {
                        let $vector = from.offset(slot).read_unaligned();
                        $store
                    },
                )
            };
        }
        // SAFETY: both sides have been checked, and the loops visit only the fan's elements.
        unsafe {
            match fan.spread.spacing {
                Spacing::Adjacent => fan.each_vector_unrolled::<V>(
                    #[inline(always)]
                    |at, slot| {
                        prefetch(to.wrapping_offset(at + fan.ahead));
                        to.offset(at)
                            .cast::<V>()
                            .write_unaligned(from.offset(slot).read_unaligned())
                    },
                ),
                Spacing::Pieces if const { V::PIECE > 1 } => copy!(|at, vector| vector
                    .store_pieces(
                        #[inline(always)]
                        |first| lanes[first].offset(at)
                    )),
                _ => match fan.runs::<V>() {
                    Some(runs) if const { V::PIECE > 1 } => runs.each_piece::<V>(
                        #[inline(always)]
                        |at, slot| {
                            let square = V::transposed_pieces(each!(|k| from
                                .offset(slot + (k % V::PIECE) as isize * runs.pitch)
                                .read_unaligned()));
                            for (k, vector) in square[..V::PIECE].iter().enumerate() {
                                vector.store_pieces(
                                    #[inline(always)]
                                    |first| lanes[first + k].offset(at),
                                );
                            }
                        },
                    ),
                    _ => copy!(
                        |at, vector| for (lane, &value) in vector.lanes().iter().enumerate() {
                            lanes[lane].offset(at).write_unaligned(value);
                        }
                    ),
                },
            }
        }
    })
}

impl<'a, T: Copy> Fan<'_, Span<'a, T>> {
    /// A table with a row for each place. The vectors are copied to `spare` only if they do not lie as vectors already.
    #[inline(always)]
    pub fn table<V: Lanes<Float = T>>(&self, spare: SpanMut<'a, T>) -> Tables<Span<'a, T>> {
        if self.spread.spacing == Spacing::Adjacent {
            return Tables::new(
                self.array,
                self.first,
                V::WIDTH,
                [self.variables, self.places, (0, 1)],
            );
        }
        read::<V>(self, spare);
        let [across, onward] = self.pitches.map(|pitch| (pitch * V::WIDTH) as isize);
        Tables::new(
            spare.as_span(),
            0,
            V::WIDTH,
            [(across, self.variables.1), (onward, self.places.1), (0, 1)],
        )
    }
}

impl<T: Copy> Fan<'_, SpanMut<'_, T>> {
    /// [`write()`] for the lanes whose bits are set. It touches no other.
    pub fn write_lanes(&self, mut lanes: u32, from: Span<T>) {
        let ((stride, variables), (step, places), width) =
            (self.variables, self.places, self.spread.width);
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            for place in 0..places {
                let values = from.elements(
                    place * self.pitches[1] * width + lane,
                    (self.pitches[0] * width) as isize,
                    variables,
                );
                let first = self
                    .first
                    .wrapping_add(self.spread.offsets[lane])
                    .wrapping_add_signed(place as isize * step);
                self.array.set_elements(first, stride, variables, values);
            }
            lanes &= lanes - 1;
        }
    }
}
