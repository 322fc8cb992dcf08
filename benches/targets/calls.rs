//! The line calls in the shapes that hosts make them, all with `lop-z`.

use std::ffi::c_void;
use std::mem::transmute;
use std::ptr::null;

use lopweno::{Ends, View, ViewMut, Waves};

use crate::support::baseline::require_agreement;
use crate::support::compile::{Build, fortran_procedure};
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
    Ok(fortran_procedure(c"fortran_line")?.map(|address| {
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

/// The velocity changes its sign at random, and every 200 cells there are 20 of land.
pub fn masked_flux() -> Work<'static> {
    let velocity: Vec<_> = (0..FACES).map(noise).collect();
    let mask: Vec<_> = (0..FACES + 5).map(|k| f64::from(k % 200 >= 20)).collect();
    on_line(FACES, FACES, move |u, flux, _| {
        let (u, mask) = (view(u, FACES + 5), Some(view(&mask, FACES + 5)));
        lopweno::upwind_flux(&LOP_Z, 0, Ends::Ghosts, u, mask, view(&velocity, FACES), output(flux))
    })
}

/// The library, and then each build of `benches/c/waves.c` on the same arrays.
pub fn waves(is_planar: bool) -> Result<Vec<Work<'static>>> {
    type States = unsafe extern "C" fn(*const f64, *const f64, *const f64, *mut f64, *mut f64);
    const N: usize = 5;
    const LEN: usize = 256;
    let table =
        |len: usize, seed: usize| &*(seed..seed + len).map(noise).collect::<Vec<_>>().leak();
    let (u, left, right) =
        (table(N * (LEN + 5), 0), table(N * N * LEN, 10_000), table(N * N * LEN, 20_000));
    let strides = move |len: usize| if is_planar { [len as isize, 1] } else { [1, N as isize] };
    let matrix = move |entries| {
        let [entry, face] = strides(LEN);
        View::new(entries, &[N, N, LEN], &[entry, N as isize * entry, face * face])
    };

    let ours = move |out: &mut [Vec<f64>; 2]| {
        let [minus, plus] = out.each_mut().map(|out| ViewMut::new(out, &[N, LEN], &strides(LEN)));
        let (waves, u) = (
            Waves::new(matrix(left)?, matrix(right)?),
            View::new(u, &[N, LEN + 5], &strides(LEN + 5))?,
        );
        lopweno::reconstruct_waves(&LOP_Z, &waves, u, Some(minus?), Some(plus?))
    };
    let outputs = || [vec![0.0; N * LEN], vec![0.0; N * LEN]];
    let mut in_library = outputs();
    ours(&mut in_library)?;
    let expected = in_library.concat();
    let mut works: Vec<Work> = vec![Box::new(move || Ok(ours(&mut in_library).map(|()| LEN)?))];
    for build in Build::new("waves.c", None).best()? {
        let function = build.function(if is_planar { c"planar" } else { c"interleaved" })?;
        // SAFETY: that is the signature, and the arrays have the sizes in the C file.
        let theirs = move |[minus, plus]: &mut [Vec<f64>; 2]| unsafe {
            let (minus, plus) = (minus.as_mut_ptr(), plus.as_mut_ptr());
            let states = transmute::<*mut c_void, States>(function);
            states(u.as_ptr(), left.as_ptr(), right.as_ptr(), minus, plus);
        };
        let mut in_c = outputs();
        theirs(&mut in_c);
        require_agreement(build, &expected, &in_c.concat())?;
        works.push(Box::new(move || {
            theirs(&mut in_c);
            Ok(LEN)
        }));
    }
    Ok(works)
}
