//! The line calls in the shapes that hosts make them, all with `lop-z`.

use std::ffi::c_void;
use std::mem::transmute;
use std::ptr::null;

use lopweno::{Ends, View, ViewMut, Waves};

use crate::support::baseline::require_agreement;
use crate::support::compile::{Build, Flags, fortran_line};
use crate::support::line::{Line, noise, rough_wave};
use crate::support::timing::Work;
use crate::support::{FACES, LOP_Z, Result};

unsafe extern "C" {
    fn lopweno_reconstruct_f64(
        scheme: *const c_void,
        n_faces: i64,
        u: *const f64,
        u_stride: i64,
        minus: *mut f64,
        plus: *mut f64,
        out_stride: i64,
    ) -> i32;
    fn lopweno_edges_f64(
        scheme: *const c_void,
        rank: i32,
        shape: &[i64; 2],
        axis: i32,
        ends: i32,
        u: *const f64,
        u_strides: &[i64; 2],
        mask: *const f64,
        mask_strides: *const i64,
        low: *mut f64,
        high: *mut f64,
        out_strides: &[i64; 2],
    ) -> i32;
}

/// Work on the arrays of a line of `faces` faces, which yields `items` results on each side.
fn on_line(
    faces: usize,
    items: usize,
    call: impl Fn(&[f64], &mut [f64], &mut [f64]) -> std::result::Result<(), lopweno::Error> + 'static,
) -> Work<'static> {
    let mut line = Line::<f64>::new(faces, rough_wave);
    Box::new(move || {
        let [u, minus, plus] = std::hint::black_box(line.arrays());
        Ok(call(u, minus, plus).map(|()| items)?)
    })
}

fn view(values: &[f64], len: usize) -> View<'_, f64> {
    View::new(values, &[len], &[1]).expect("the array is long enough")
}

fn output(values: &mut [f64]) -> ViewMut<'_, f64> {
    ViewMut::new(values, &[FACES], &[1]).expect("the array is long enough")
}

pub fn from_c(faces: usize) -> Work<'static> {
    on_line(faces, faces, move |u, minus, plus| {
        let (minus, plus) = (minus.as_mut_ptr(), plus.as_mut_ptr());
        // SAFETY: the arrays are those of a line of so many faces.
        let status =
            unsafe { lopweno_reconstruct_f64(null(), faces as i64, u.as_ptr(), 1, minus, plus, 1) };
        assert_eq!(status, 0);
        Ok(())
    })
}

pub fn from_fortran(faces: usize) -> Result<Option<Work<'static>>> {
    type Procedure = unsafe extern "C" fn(i32, *const f64, *mut f64, *mut f64);
    Ok(fortran_line()?.map(|address| {
        on_line(faces, faces, move |u, minus, plus| {
            // SAFETY: that is the signature, and the arrays are those of a line of so many faces.
            unsafe {
                transmute::<*mut c_void, Procedure>(address)(
                    faces as i32,
                    u.as_ptr(),
                    minus.as_mut_ptr(),
                    plus.as_mut_ptr(),
                )
            };
            Ok(())
        })
    }))
}

/// From C, with the rows of a block that has three ghosts on each side.
pub fn edges_of_a_row(cells: usize) -> Work<'static> {
    let (shape, strides) = ([cells as i64, 5], [1, cells as i64 + 6]);
    on_line(5 * (cells + 6), cells, move |u, low, high| {
        let (u, low, high) = (u.as_ptr(), low.as_mut_ptr(), high.as_mut_ptr());
        // SAFETY: each array holds five such rows.
        let status = unsafe {
            lopweno_edges_f64(
                null(),
                2,
                &shape,
                1,
                0,
                u,
                &strides,
                null(),
                null(),
                low,
                high,
                &strides,
            )
        };
        assert_eq!(status, 0);
        Ok(())
    })
}

pub fn interleaved() -> Work<'static> {
    const CELLS: usize = 200;
    on_line(5 * CELLS, 5 * (CELLS - 5), |u, minus, plus| {
        let [minus, plus] = [minus, plus].map(|out| ViewMut::new(out, &[5, CELLS - 5], &[1, 5]));
        lopweno::reconstruct_lines(
            &LOP_Z,
            1,
            View::new(u, &[5, CELLS], &[1, 5])?,
            Some(minus?),
            Some(plus?),
        )
    })
}

pub fn edges() -> Work<'static> {
    on_line(FACES, FACES, |u, low, high| {
        lopweno::edges(
            &LOP_Z,
            0,
            Ends::Ghosts,
            view(u, FACES + 4),
            None,
            Some(output(low)),
            Some(output(high)),
        )
    })
}

/// The velocity changes its sign at random, and every 200 cells there are 20 of land.
pub fn upwind_flux(is_masked: bool) -> Work<'static> {
    let velocity: Vec<_> = (0..FACES).map(noise).collect();
    let mask: Vec<_> = (0..FACES + 5).map(|k| f64::from(k % 200 >= 20)).collect();
    on_line(FACES, FACES, move |u, flux, _| {
        let (u, mask) = (view(u, FACES + 5), is_masked.then(|| view(&mask, FACES + 5)));
        lopweno::upwind_flux(&LOP_Z, 0, Ends::Ghosts, u, mask, view(&velocity, FACES), output(flux))
    })
}

pub fn derivative() -> Work<'static> {
    on_line(FACES + 1, FACES, |u, backward, forward| {
        let (backward, forward) = (Some(output(backward)), Some(output(forward)));
        lopweno::derivative(&LOP_Z, 0, Ends::Ghosts, 0.1, view(u, FACES + 6), backward, forward)
    })
}

pub fn of_order(order: u32) -> Work<'static> {
    let mut scheme = LOP_Z;
    scheme.order = order;
    on_line(FACES + 2, FACES, move |u, minus, plus| {
        lopweno::reconstruct(
            &scheme,
            &u[..FACES + order as usize],
            Some(&mut minus[..FACES]),
            Some(&mut plus[..FACES]),
        )
    })
}

/// `benches/c/waves.c`, and the library on the same arrays.
pub fn waves(is_planar: bool) -> Result<[Work<'static>; 2]> {
    type States = unsafe extern "C" fn(*const f64, *const f64, *const f64, *mut f64, *mut f64);
    const N: usize = 5;
    const LEN: usize = 256;
    let build = Build { source: "waves.c", flags: Flags::of_active()?, by_differences: false };
    let function = build.function(if is_planar { c"planar" } else { c"interleaved" })?;
    let table =
        |len: usize, seed: usize| &*(seed..seed + len).map(noise).collect::<Vec<_>>().leak();
    let (u, left, right) =
        (table(N * (LEN + 5), 0), table(N * N * LEN, 10_000), table(N * N * LEN, 20_000));
    let strides = move |len: usize| if is_planar { [len as isize, 1] } else { [1, N as isize] };
    let matrix = move |entries| {
        let [entry, face] = strides(LEN);
        View::new(entries, &[N, N, LEN], &[entry, N as isize * entry, face * face])
    };

    // SAFETY: that is the signature, and the arrays have the sizes in the C file.
    let theirs = move |[minus, plus]: &mut [Vec<f64>; 2]| unsafe {
        transmute::<*mut c_void, States>(function)(
            u.as_ptr(),
            left.as_ptr(),
            right.as_ptr(),
            minus.as_mut_ptr(),
            plus.as_mut_ptr(),
        );
    };
    let ours = move |out: &mut [Vec<f64>; 2]| {
        let [minus, plus] = out.each_mut().map(|out| ViewMut::new(out, &[N, LEN], &strides(LEN)));
        let (waves, u) = (
            Waves::new(matrix(left)?, matrix(right)?),
            View::new(u, &[N, LEN + 5], &strides(LEN + 5))?,
        );
        lopweno::reconstruct_waves(&LOP_Z, &waves, u, Some(minus?), Some(plus?))
    };
    let [mut in_c, mut in_library] = [(); 2].map(|()| [vec![0.0; N * LEN], vec![0.0; N * LEN]]);
    theirs(&mut in_c);
    ours(&mut in_library)?;
    require_agreement(build, &in_library.concat(), &in_c.concat())?;
    let in_c = move || {
        theirs(&mut in_c);
        Ok(LEN)
    };
    Ok([Box::new(in_c), Box::new(move || Ok(ours(&mut in_library).map(|()| LEN)?))])
}
