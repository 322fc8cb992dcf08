//! Many lines at once: any rank, axis and strides give the bits of one contiguous line.

use lopweno::{View, ViewMut};

use crate::common::*;

in_both_precisions!(
    any_axis_and_strides_give_the_bits_of_one_line,
    a_nan_changes_only_the_faces_whose_stencil_holds_it,
    a_stretched_line_may_skip_either_output,
    stretched_lines_along_any_axis_give_the_bits_of_one,
);

fn any_axis_and_strides_give_the_bits_of_one_line<T: Precision>() {
    for_seeds(600, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&schemes()));
        let rank = random.pick(&[1, 2, 2, 2, 3, 3, 4, 7]);
        let most = [1, 300, 20, 6, 0, 0, 2][rank - 1];
        let mut out_shape: Vec<_> = (0..rank).map(|_| random.count(1..=most)).collect();
        let axis = random.count(0..=rank - 1);
        out_shape[axis] =
            if random.one_in(10) { random.count(250..=270) } else { random.count(1..=35) };
        let (faces, shape) = (out_shape[axis], with(out_shape.clone(), |shape| shape[axis] += 5));
        // From one seed the two arrays get the same order of axes, which is the fast case.
        let seeds =
            [0, random.pick(&[0, 0, 1])].map(|k| k + out_shape.iter().sum::<usize>() as u64);
        let strides = Random::new(seeds[0]).strides(&shape);
        let out_strides = Random::new(seeds[1]).strides(&out_shape);
        let (from, to) = (offsets(&shape, &strides), offsets(&out_shape, &out_strides));

        let (values, mut u) =
            (random.line::<T>(from.len()), T::nans(from.iter().max().unwrap() + 1));
        from.iter().zip(&values).for_each(|(&at, &value)| u[at] = T::from_f64(value));
        let marked = vec![MARKER; to.iter().max().unwrap() + 1];
        let wanted = random.pick(&[[true, true], [true, true], [true, false], [false, true]]);
        let mut expected = [marked.clone(), marked.clone()];
        let step: usize = shape[..axis].iter().product();
        for line in 0..to.len() / faces {
            let at = |len: usize, k: usize| line % step + step * (k + len * (line / step));
            let cells: Vec<_> = (0..faces + 5).map(|k| values[at(faces + 5, k)]).collect();
            let states = face_states::<T>(&scheme, &cells);
            for side in (0..2).filter(|&side| wanted[side]) {
                (0..faces).for_each(|k| expected[side][to[at(faces, k)]] = states[side][k]);
            }
        }

        let mut got = [narrowed::<T>(&marked), narrowed(&marked)];
        let [minus, plus] =
            got.each_mut().map(|out| ViewMut::new(out, &out_shape, &out_strides).unwrap());
        let (minus, plus) = (wanted[0].then_some(minus), wanted[1].then_some(plus));
        let u = View::new(&u, &shape, &strides).unwrap();
        lopweno::reconstruct_lines(&scheme, axis, u, minus, plus).unwrap();
        let context = (scheme, &shape, axis, &strides, &out_strides);
        assert_same(&widened(&got.concat()), &expected.concat(), context);
    });
}

/// What the outputs hold before a call.
const MARKER: f64 = -777.0;

fn a_nan_changes_only_the_faces_whose_stencil_holds_it<T: Precision>() {
    for_seeds(400, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&schemes()));
        let (u, edges, cell) = (random.line::<T>(45), random.edges(45), random.count(0..=44));
        let spoilt = with(u.clone(), |u| u[cell] = random.pick(&[f64::NAN, f64::INFINITY]));
        let uniform = [&u, &spoilt].map(|u| face_states::<T>(&scheme, u));
        let stretched = [&u, &spoilt].map(|u| stretched_states::<T>(&scheme, &edges, u));
        for [clean, spoilt] in [uniform, stretched] {
            for (side, face) in (0..2).flat_map(|side| (0..40).map(move |face| (side, face))) {
                let (clean, spoilt) = (clean[side][face], spoilt[side][face]);
                let holds_it = (face + side..face + side + 5).contains(&cell);
                let is_right = if holds_it { !spoilt.is_finite() } else { spoilt == clean };
                assert!(is_right, "cell {cell}, face {face}, side {side}: {spoilt}: {scheme:?}");
            }
        }
    });
}

fn a_stretched_line_may_skip_either_output<T: Precision>() {
    let (mut random, scheme) = (Random::new(0), Default::default());
    for faces in [1, 16, 255, 256, 257, 600] {
        let (u, edges) = (random.line::<T>(faces + 5), random.edges(faces + 5));
        let mut grid = T::nans(lopweno::stretched_len(faces).unwrap());
        lopweno::stretched_coefficients(&edges, &mut grid).unwrap();
        let (cells, mut minus, mut plus) = (narrowed(&u), T::nans(faces), T::nans(faces));
        lopweno::reconstruct_stretched(&scheme, &grid, &cells, Some(&mut minus), None).unwrap();
        lopweno::reconstruct_stretched(&scheme, &grid, &cells, None, Some(&mut plus)).unwrap();
        let both = stretched_states::<T>(&scheme, &edges, &u).concat();
        assert_same(&widened(&[minus, plus].concat()), &both, faces);
    }
}

fn stretched_lines_along_any_axis_give_the_bits_of_one<T: Precision>() {
    for_seeds(100, |random| {
        let scheme = on(random.pick(&backends()), random.pick(&schemes()));
        let (faces, lines, axis) =
            (random.count(1..=150), random.count(1..=20), random.count(0..=1));
        let (edges, values) = (random.edges(faces + 5), random.line::<T>(lines * (faces + 5)));
        let mut grid = T::nans(lopweno::stretched_len(faces).unwrap());
        lopweno::stretched_coefficients(&edges, &mut grid).unwrap();
        let mut array = |len: usize, values: &[f64]| {
            let shape = with([lines; 2], |shape| shape[axis] = len);
            Array::<T>::new(&shape, random.strides(&shape), values)
        };
        let (u, mut minus, mut plus) =
            (array(faces + 5, &values), array(faces, &[]), array(faces, &[]));
        let out = (Some(minus.view_mut()), Some(plus.view_mut()));
        lopweno::reconstruct_stretched_lines(&scheme, axis, &grid, u.view(), out.0, out.1).unwrap();
        for k in 0..lines {
            let line = |array: &Array<T>| array.line(axis, k);
            let expected = stretched_states::<T>(&scheme, &edges, &line(&u));
            assert_same(&[line(&minus), line(&plus)].concat(), &expected.concat(), scheme);
        }
    });
}
