//! The calls that reconstruct each line by itself.

use super::block::{LoopBlock, Role};
use super::ends::{Ends, Stencils};
use super::walk::Walk;
use crate::error::{Error, require};
use crate::kernel::{Coefficients, Kernel, Nest, Selection, Task};
use crate::memory::{Array, Layout, Span, SpanMut, View, ViewMut};
use crate::simd::{Float, Real, with_default_environment};
use crate::weno::{Edges, Scheme};

/// What is made of a line.
#[derive(Clone, Copy)]
pub enum Wanted<'a, T> {
    /// The minus and plus states of each face, from the coefficients of a stretched grid if given.
    FaceStates(Option<Span<'a, T>>),
    Edges,
    UpwindFlux,
    /// With this spacing.
    Derivative(f64),
    /// Of each variable by itself.
    SplitFlux,
}

/// The arrays of a call. A flux, the minus states and the backward derivative are `out.high`.
pub struct Arrays<'a, T> {
    pub u: Array<'a, Span<'a, T>>,
    pub mask: Option<Array<'a, Span<'a, T>>>,
    /// The velocity, or the part of a split flux that goes down.
    pub second: Option<Array<'a, Span<'a, T>>>,
    pub out: Edges<Option<Array<'a, SpanMut<'a, T>>>>,
}

/// A checked call.
pub struct Call<'a, T: 'static> {
    kernel: Kernel<T>,
    quantity: Wanted<'a, T>,
    pub stencils: Stencils,
}

impl<'a, T: Float> Call<'a, T> {
    /// For lines of so many cells.
    #[inline(always)]
    pub fn new(
        scheme: &Scheme,
        quantity: Wanted<'a, T>,
        ends: Ends,
        cells: usize,
    ) -> Result<Self, Error> {
        let kernel = Kernel::new(scheme)?;
        let stencils = match quantity {
            Wanted::FaceStates(coefficients) => {
                let stencils =
                    Stencils::between_cells(kernel.order, cells).or(Err(Error::Shape))?;
                if let Some(coefficients) = coefficients {
                    scheme.require_fifth_order().and(scheme.require_averages())?;
                    require(
                        coefficients.len() >= Coefficients::<T>::len(stencils.outputs)?,
                        Error::Shape,
                    )?;
                }
                stencils
            }
            Wanted::Edges => Stencils::at_cells(kernel.order, ends, cells)?,
            Wanted::UpwindFlux | Wanted::SplitFlux => {
                Stencils::at_faces(kernel.order, ends, cells)?
            }
            Wanted::Derivative(spacing) => {
                let stencils = Stencils::between_slopes(kernel.order, ends, cells)?;
                scheme.require_averages().and(scheme.require_no_bounds())?;
                require(
                    (T::TINY..f64::INFINITY).contains(&T::of(spacing).widen()),
                    Error::Spacing,
                )?;
                stencils
            }
        };
        Ok(Self { kernel, quantity, stencils })
    }

    /// Does every line along `axis`, for arrays of the right shapes.
    pub fn run(&self, axis: usize, arrays: &Arrays<T>) {
        if arrays.out.low.is_none() && arrays.out.high.is_none() {
            return;
        }
        let roles = match self.quantity {
            Wanted::Derivative(spacing) => {
                [Role::Slopes(T::of(1.0 / spacing)), Role::Places, Role::Mask]
            }
            Wanted::SplitFlux => [Role::Cells, Role::Cells, Role::Mask],
            _ => [Role::Cells, Role::Places, Role::Mask],
        };
        let walk = Walk {
            isa: self.kernel.isa,
            width: self.kernel.width(),
            stencils: &self.stencils,
            axis,
            may_interleave: !matches!(self.quantity, Wanted::FaceStates(Some(_))),
            roles,
            inputs: [Some(&arrays.u), arrays.second.as_ref(), arrays.mask.as_ref()],
            outputs: Edges { low: arrays.out.low.as_ref(), high: arrays.out.high.as_ref() },
        };
        walk.run(
            #[inline(always)]
            |block| self.reconstruct(block, roles[0]),
        );
    }

    #[inline(always)]
    fn reconstruct(&self, block: &LoopBlock<T>, role: Role<T>) {
        let ([Some(u), second, mask], order) = (&block.inputs, self.kernel.order) else { return };
        // The low edges alone are the high edges of the cells in reverse. Coefficients are not reversed so
        // easily.
        let is_stretched = matches!(self.quantity, Wanted::FaceStates(Some(_)));
        let (high, low, is_reversed) = match block.kernel_outputs(&self.stencils) {
            Edges { low, high: Some(high) } => (high, low, false),
            Edges { low: Some(low), .. } if is_stretched => (low.none(), Some(low), false),
            Edges { low: Some(low), .. } => (low, None, true),
            _ => return,
        };
        let mut cells = &u.places;
        let mut mask = mask.as_ref().map(|mask| &mask.places);
        let reversed = &mut [None; 2];
        let task = match (self.quantity, role, second) {
            (Wanted::FaceStates(Some(blocks)), ..) => {
                Task::Stretched(Coefficients { blocks, axis: block.axis, first: block.first })
            }
            (_, Role::Slopes(factor), _) if !u.is_buffer => {
                Task::Derivatives(if is_reversed { -factor } else { factor })
            }
            (Wanted::SplitFlux, _, Some(down)) => Task::SplitFlux(&down.places.reversed(order)),
            (_, _, Some(velocity)) => Task::UpwindFlux(&velocity.places),
            _ => Task::Edges,
        };
        if is_reversed {
            let [of_cells, of_mask] = reversed;
            cells = of_cells
                .insert(cells.reversed(order - usize::from(!matches!(task, Task::Derivatives(_)))));
            mask = mask.map(|mask| &*of_mask.insert(mask.reversed(order - 1)));
        }
        let nest =
            Nest { counts: block.padded_counts(self.kernel.width()), task, cells, mask, high, low };
        let is_only_an_end = self.stencils.ends == Ends::Reduce
            && block.counts[block.axis] <= order * block.interleaved;
        match mask {
            Some(_) if is_only_an_end => self.kernel.run_generally(&nest, Selection::All),
            _ => self.kernel.run(&nest),
        }
    }
}

/// A call from Rust, whose arrays come with shapes of their own.
pub(super) fn call<T: Real>(
    scheme: &Scheme,
    quantity: Wanted<T>,
    axis: usize,
    ends: Ends,
    arrays: &Arrays<T>,
) -> Result<(), Error> {
    with_default_environment(|| {
        let Arrays { mask, second, out, .. } = arrays;
        let shape = arrays.u.layout.shape();
        let call = Call::new(scheme, quantity, ends, *shape.get(axis).ok_or(Error::Axis)?)?;
        let fits = |layout: &Layout| layout.has_shape_but_for(shape, axis, call.stencils.outputs);
        let inputs_fit = mask.is_none_or(|mask| mask.layout.shape() == shape)
            && second.is_none_or(|velocity| fits(velocity.layout));
        let outputs_fit = [out.low, out.high].iter().flatten().all(|out| fits(out.layout));
        require(inputs_fit && outputs_fit, Error::Shape).map(|()| call.run(axis, arrays))
    })
}

impl<'a, T: Copy> Arrays<'a, T> {
    pub(super) fn new(
        u: &'a View<T>,
        low: &'a Option<ViewMut<T>>,
        high: &'a Option<ViewMut<T>>,
    ) -> Self {
        let out = Edges {
            low: low.as_ref().map(ViewMut::array),
            high: high.as_ref().map(ViewMut::array),
        };
        Self { u: u.array(), mask: None, second: None, out }
    }
}

/// Reconstructs the states on the sides of each face of a line.
///
/// `u` holds `order` more cells than the outputs hold faces. At order 5, face `k` lies between cells
/// `k + 2` and `k + 3`; `minus[k]` is the state on its low side and `plus[k]` the state on its high side.
pub fn reconstruct<T: Real>(
    scheme: &Scheme,
    u: &[T],
    minus: Option<&mut [T]>,
    plus: Option<&mut [T]>,
) -> Result<(), Error> {
    let minus = minus.map(ViewMut::line).transpose()?;
    let plus = plus.map(ViewMut::line).transpose()?;
    reconstruct_lines(scheme, 0, View::line(u)?, minus, plus)
}

/// [`reconstruct`] for every line of an array along `axis`.
///
/// The outputs have the shape of `u`, less the order along `axis`.
pub fn reconstruct_lines<T: Real>(
    scheme: &Scheme,
    axis: usize,
    u: View<T>,
    minus: Option<ViewMut<T>>,
    plus: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(scheme, Wanted::FaceStates(None), axis, Ends::Ghosts, &Arrays::new(&u, &plus, &minus))
}

/// The values at the low and the high edge of each cell, along `axis`.
///
/// A cell whose `mask` is 0 is solid or land. Its value, even a NaN, changes no result, and its edges
/// are 0. Every other cell uses the widest centred stencil without such a cell, down to itself alone.
///
/// ```
/// use lopweno::{Ends, View, ViewMut};
///
/// let (u, mut high) = ([1.0, 2.0, 3.0, 4.0_f64], [0.0; 4]);
/// let (cells, out) = (View::new(&u, &[4], &[1])?, ViewMut::new(&mut high, &[4], &[1])?);
/// lopweno::edges(&Default::default(), 0, Ends::Reduce, cells, None, None, Some(out))?;
/// assert_eq!(high, [1.0, 2.5, 3.5, 4.0]);
/// # Ok::<(), lopweno::Error>(())
/// ```
pub fn edges<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    u: View<T>,
    mask: Option<View<T>>,
    low: Option<ViewMut<T>>,
    high: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(
        scheme,
        Wanted::Edges,
        axis,
        ends,
        &Arrays { mask: mask.as_ref().map(View::array), ..Arrays::new(&u, &low, &high) },
    )
}

/// The flux of `u` through each face across `axis`: the velocity there times the edge of the cell
/// that is upwind of it, the cell below for a velocity of 0.
///
/// `velocity` has the shape of `flux`. The flux through a face of a masked cell is 0; see [`edges`].
pub fn upwind_flux<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    u: View<T>,
    mask: Option<View<T>>,
    velocity: View<T>,
    flux: ViewMut<T>,
) -> Result<(), Error> {
    let mask = mask.as_ref().map(View::array);
    let velocity = Some(velocity.array());
    let flux = Some(flux);
    call(
        scheme,
        Wanted::UpwindFlux,
        axis,
        ends,
        &Arrays { mask, second: velocity, ..Arrays::new(&u, &None, &flux) },
    )
}

/// The one-sided derivatives of Hamilton-Jacobi WENO at each point, along `axis`: the minus and plus
/// states of the line of slopes `(u[i + 1] - u[i]) / spacing`.
pub fn derivative<T: Real>(
    scheme: &Scheme,
    axis: usize,
    ends: Ends,
    spacing: f64,
    u: View<T>,
    backward: Option<ViewMut<T>>,
    forward: Option<ViewMut<T>>,
) -> Result<(), Error> {
    call(scheme, Wanted::Derivative(spacing), axis, ends, &Arrays::new(&u, &forward, &backward))
}
