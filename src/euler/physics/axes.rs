//! The axes of a face that may point anywhere.

use crate::simd::{Lanes, each};
use crate::weno::scale::Scale;

pub type Vector<V> = [V; 3];

#[inline(always)]
pub fn dot<V: Lanes>(a: Vector<V>, b: Vector<V>) -> V {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The direction and the length of a vector of any size. That of no length points along x.
#[inline(always)]
pub fn direction<V: Lanes, const D: usize>(vector: [V; D]) -> ([V; D], V) {
    let (zero, one) = (V::of(0.0), V::of(1.0));
    let scale = Scale::of(D, vector);
    let scaled: [V; D] = each!(|k| vector[k] * scale.factor());
    let mut square = scaled[0].square();
    for component in &scaled[1..] {
        square = square + component.square();
    }
    let length = square.sqrt();
    let unit =
        each!(|k| V::select(length.gt(zero), scaled[k] / length, if k == 0 { one } else { zero }));
    (unit, length * scale.inverse_times(one))
}

/// Two tangents to a unit vector. If that lies in the plane of x and y, the second is along z.
#[inline(always)]
pub fn tangents<V: Lanes>([x, y, z]: Vector<V>) -> [Vector<V>; 2] {
    let ([c, s], across) = direction([x, y]);
    [[-s, c, V::of(0.0)], [-(z * c), -(z * s), across]]
}

/// The rotation from the grid's axes to a normal and its [`tangents`]: first about z, then about the first
/// tangent. Each pair is a cosine and a sine.
#[derive(Clone, Copy)]
pub struct Rotation<V> {
    pub about_z: [V; 2],
    pub out_of_plane: [V; 2],
}

impl<V: Lanes> Rotation<V> {
    /// The rotation to a normal of any length, and that length. Only the components count for which a state of `N`
    /// variables has momenta.
    #[inline(always)]
    pub fn with_length<const N: usize>([x, y, z]: Vector<V>) -> (Self, V) {
        let (zero, one) = (V::of(0.0), V::of(1.0));
        let (about_z, across) = match N {
            3 => ([V::select(zero.gt(x), -one, one), zero], x.abs()),
            _ => direction([x, y]),
        };
        let (out_of_plane, length) =
            if N < 5 { ([one, zero], across) } else { direction([across, z]) };
        (Self { about_z, out_of_plane }, length)
    }

    /// A state with its momenta along the face's axes.
    #[inline(always)]
    pub fn in_face_axes<const N: usize>(&self, mut state: [V; N]) -> [V; N] {
        let Self { about_z: [c, s], out_of_plane: [cos, sin] } = *self;
        if N > 3 {
            (state[1], state[2]) = (c * state[1] + s * state[2], c * state[2] - s * state[1]);
        } else {
            state[1] = c * state[1];
        }
        if N > 4 {
            let (normal, z) = (state[1], state[N - 2]);
            (state[1], state[N - 2]) =
                (cos.mul_add(normal, sin * z), sin.neg_mul_add(normal, cos * z));
        }
        state
    }

    /// The reverse of [`Rotation::in_face_axes`].
    #[inline(always)]
    pub fn in_grid_axes<const N: usize>(&self, mut state: [V; N]) -> [V; N] {
        let Self { about_z: [c, s], out_of_plane: [cos, sin] } = *self;
        if N > 4 {
            let (normal, tangent) = (state[1], state[N - 2]);
            (state[1], state[N - 2]) = (cos * normal - sin * tangent, cos * tangent + sin * normal);
        }
        if N > 3 {
            (state[1], state[2]) = (c * state[1] - s * state[2], c * state[2] + s * state[1]);
        } else {
            state[1] = c * state[1];
        }
        state
    }
}

/// For a face across an axis, the host's index of each variable. The normal momentum comes first.
#[inline(always)]
pub fn face_order<const N: usize>(axis: usize) -> [usize; N] {
    let normal = 1 + axis.min(N - 3);
    each!(|m| match m {
        1 => normal,
        _ if 1 < m && m < N - 1 && m <= normal => m - 1,
        _ => m,
    })
}
