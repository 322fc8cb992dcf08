//! Takes the bundles of a block through the loops.

use std::ops::Range;

use super::call::GasCall;
use super::chosen;
use super::room::{Face, GasRoom, MOST_SLOTS};
use crate::euler::terms::FaceCounts;
use crate::line::{Bundle, BundleArray, Lane, Lines, Window, windows};
use crate::memory::{Layout, List, Span, SpanMut, even_part};
use crate::simd::Float;

/// Lines whose cells lie so many bytes apart are taken in parts of so many faces. The next bundle shares this one's
/// cache lines and pages, and would not find those of a longer part any more.
const FAR_APART: usize = 1024;
const MOST_SPREAD_FACES: usize = 36;

/// Some lanes for each slot or face of a window.
type LaneSets = [u16; MOST_SLOTS];

impl<T: Float> GasCall<'_, T> {
    /// Writes the fluxes, unless a cell that one of them needs is not valid.
    #[inline(never)]
    pub fn march(&self, memory: SpanMut<T>) -> Option<FaceCounts> {
        let (guide, all) = (self.guide(), self.stencils.outputs);
        let is_spread = guide.strides()[1 + self.axis].unsigned_abs() * size_of::<T>() >= FAR_APART;
        let most = if is_spread { even_part(all, MOST_SPREAD_FACES) } else { all.max(1) };
        let mut counts = FaceCounts::default();
        for first in (0..all).step_by(most) {
            counts += self.march_over(first..all.min(first + most), memory)?;
        }
        Some(counts)
    }

    /// The layout of the array that most is read from.
    fn guide(&self) -> &Layout {
        self.arrays.parts.map_or(self.arrays.q, |[up, _]| up).layout
    }

    /// The same for some faces of every line.
    #[inline(always)]
    fn march_over(&self, faces: Range<usize>, memory: SpanMut<T>) -> Option<FaceCounts> {
        let arrays = &self.arrays;
        let order = self.kernel.order;
        let count = faces.len();
        let lines = Lines::new(self.stencils, faces, self.guide(), self.axis, self.copies.lanes);
        let [up, down] = arrays.parts.map_or([None; 2], |parts| parts.map(Some));
        let (mut inputs, mut chosen) = ([const { None }; 4], [None, None]);
        BundleArray::fill(&mut inputs, &lines, &[Some(arrays.q), up, down, arrays.metrics]);
        BundleArray::fill(&mut chosen, &lines, &[arrays.chosen; 2]);
        // One picks the lines, while the other goes along a bundle of them.
        let [of_lines, chosen] = &mut chosen;
        let mut march = BundleMarch {
            call: self,
            room: &GasRoom::new(&self.kernel, self.settings, self.variables, memory),
            inputs: &mut inputs,
            chosen: chosen.as_mut(),
            flux: &mut BundleArray::new(&lines, &arrays.flux),
            counts: FaceCounts::default(),
        };
        let is_wanted =
            of_lines.as_ref().map(|chosen| move |line: &Lane| chosen::has_any(chosen, line, count));
        let is_valid = lines.each_bundle(is_wanted.as_ref().map(|test| test as _), &mut |bundle| {
            march.inputs.iter_mut().flatten().for_each(|input| input.enter(bundle));
            march.flux.enter(bundle);
            let Some(chosen) = &mut march.chosen else {
                return march.stretch(bundle, 0..bundle.faces);
            };
            chosen.enter(bundle);
            let mut rest = 0..bundle.faces;
            while let Some(faces) = march
                .chosen
                .as_ref()
                .and_then(|chosen| chosen::first_stretch(chosen, rest.clone(), order))
            {
                rest.start = faces.end;
                if !march.stretch(bundle, faces) {
                    return false;
                }
            }
            true
        });
        is_valid.then_some(march.counts)
    }
}

struct BundleMarch<'m, 'a, T: 'static> {
    call: &'a GasCall<'a, T>,
    room: &'m GasRoom<'a, T>,
    /// The states, the two parts and the metrics.
    inputs: &'m mut [Option<BundleArray<Span<'a, T>>>; 4],
    chosen: Option<&'m mut BundleArray<Span<'a, i32>>>,
    flux: &'m mut BundleArray<SpanMut<'a, T>>,
    counts: FaceCounts,
}

impl<T: Float> BundleMarch<'_, '_, T> {
    /// Writes the chosen ones of some faces, and returns whether their cells are valid.
    #[inline(never)]
    fn stretch(&mut self, bundle: &Bundle, faces: Range<usize>) -> bool {
        let (GasCall { kernel, settings, loops, .. }, order) = (self.call, self.call.kernel.order);
        let all = ((1_u32 << kernel.width()) - 1) as u16;
        let (mut invalid, mut has_invalid): (LaneSets, _) = ([0; _], false);
        for window in windows(faces, order, self.room.slots) {
            let len = window.faces.len();
            self.read(bundle, &window);
            if let (Some(slot), true) = (window.kept_from, has_invalid) {
                invalid.copy_within(slot..slot + order, 0);
            }
            has_invalid |= (loops.derive)(self.room, window.slot..len + order, &mut invalid);

            let (mut wanted, mut smooth, mut limited): (LaneSets, LaneSets, LaneSets) =
                ([all; _], [0; _], [0; _]);
            if let Some(chosen) = &self.chosen {
                window
                    .faces
                    .clone()
                    .zip(&mut wanted)
                    .for_each(|(face, lanes)| *lanes = chosen::lanes(chosen, face));
            }
            let needs_invalid = |face: usize| {
                invalid[face..=face + order].iter().any(|lanes| lanes & wanted[face] != 0)
            };
            if has_invalid && (0..len).any(needs_invalid) {
                return false;
            }
            if settings.tolerance.is_set() {
                (loops.find_smooth)(self.room, &mut smooth[..len]);
                smooth.iter_mut().zip(wanted).for_each(|(smooth, wanted)| *smooth &= wanted);
                self.smooth_fluxes(bundle, &window, &listed(&smooth[..len], &[0; _]), &mut limited);
            }
            self.rough_fluxes(bundle, &window, &listed(&wanted[..len], &smooth), &mut limited);
            self.write(window.faces.clone(), &wanted[..len], all);

            self.counts += FaceCounts {
                all: bundle.count(window.faces.start, &wanted[..len]),
                smooth: bundle.count(window.faces.start, &smooth[..len]),
                limited: bundle.count(window.faces.start, &limited[..len]),
                safeguarded: 0,
            };
        }
        true
    }

    /// Fills the window's slots, but for what follows from the new cells.
    #[inline(always)]
    fn read(&self, bundle: &Bundle, window: &Window) {
        let GasRoom { parts, per_slot, .. } = self.room;
        let copies = self.call.copies;
        let width = self.call.kernel.width();
        let [states, up, down, metrics] = &*self.inputs;
        let all = [parts.states, parts.primitives, parts.split[0], parts.split[1], parts.metrics];
        for ((slots, vectors), input) in
            all.into_iter().zip(per_slot).zip([states, &None, up, down, metrics])
        {
            if let (Some(kept), 1..) = (window.kept(vectors * width, (0, 1)), vectors) {
                (copies.keep)(slots, &kept);
            }
            if let Some(input) = input {
                let to = slots.after(window.slot * vectors * width);
                input.read_cells(bundle, copies.read, window.cells.clone(), to);
            }
        }
    }

    /// Asks the memory for one input of a later bundle, at the places of some faces. The last stand for the cells
    /// beyond them too.
    #[inline(always)]
    fn prefetch(&self, bundle: &Bundle, input: usize, faces: &Range<usize>) {
        if let Some(input) = &self.inputs[input] {
            let beyond = if faces.end == bundle.faces { self.call.kernel.order } else { 0 };
            input.prefetch_for_copy(bundle, faces.start..faces.end + beyond);
        }
    }

    #[inline(never)]
    fn smooth_fluxes(
        &self,
        bundle: &Bundle,
        window: &Window,
        faces: &[Face],
        limited: &mut LaneSets,
    ) {
        let GasCall { settings, loops, on_faces, .. } = self.call;
        let room = self.room;
        for batch in faces.chunks(room.batch) {
            let places = places_of(window, batch);
            self.prefetch(bundle, 0, &places);
            if settings.splits {
                (on_faces.prepare)(room, batch);
                self.prefetch(bundle, 3, &places);
                (on_faces.find_speeds)(room, batch);
                (on_faces.linear_split)(room, batch);
                (on_faces.join_split)(room, batch, false, limited);
            } else {
                (1..4).for_each(|input| self.prefetch(bundle, input, &places));
                (loops.linear_parts)(room, batch);
            }
            self.flux.prefetch_for_copy(bundle, places);
        }
    }

    #[inline(always)]
    fn rough_fluxes(
        &self,
        bundle: &Bundle,
        window: &Window,
        mut faces: &[Face],
        limited: &mut LaneSets,
    ) {
        let GasCall { kernel, settings, on_faces, .. } = self.call;
        let room = self.room;
        let most = even_part(faces.len(), room.batch);
        while let Some(next) = faces.first() {
            // Only a list of all faces has any whose order falls.
            let first = window.faces.start + usize::from(next.slot);
            let (batch, rest) =
                faces.split_at(bundle.together(first..first + faces.len(), most).len());
            let places = places_of(window, batch);
            let reach = bundle.is_reduced(first).then(|| bundle.reach(first));
            self.prefetch(bundle, 0, &places);
            (on_faces.prepare)(room, batch);
            self.prefetch(bundle, 1, &places);
            self.prefetch(bundle, 3, &places);
            if settings.splits {
                (on_faces.find_speeds)(room, batch);
                (on_faces.project_split)(room, batch);
            } else {
                (on_faces.project_parts)(room, batch);
            }
            self.prefetch(bundle, 2, &places);
            room.amplitudes.reconstruct(kernel, batch.len() * self.call.variables, reach.as_ref());
            self.flux.prefetch_for_copy(bundle, places);
            if settings.splits {
                (on_faces.join_split)(room, batch, true, limited);
            } else {
                (on_faces.join_parts)(room, batch, reach.map(|reach| reach[0][0]));
            }
            faces = rest;
        }
    }

    /// Writes the `wanted` lanes of each face, and touches no other.
    #[inline(always)]
    fn write(&self, faces: Range<usize>, wanted: &[u16], all: u16) {
        let GasCall { kernel, copies, .. } = self.call;
        let mut from = self.room.parts.fluxes.as_span();
        if self.chosen.is_none() {
            return (copies.write)(&self.flux.fan(faces), from);
        }
        let mut first = faces.start;
        for alike in wanted.chunk_by(|a, b| a == b) {
            let fan = self.flux.fan(first..first + alike.len());
            if alike[0] == all {
                (copies.write)(&fan, from);
            } else {
                fan.write_lanes(alike[0].into(), from);
            }
            first += alike.len();
            from = from.after(alike.len() * self.call.variables * kernel.width());
        }
    }
}

/// The faces of a window that have `wanted` lanes beyond those that are `done`.
#[inline(always)]
fn listed(wanted: &[u16], done: &LaneSets) -> List<Face, MOST_SLOTS> {
    let mut faces = List::new();
    for (slot, (&wanted, &done)) in wanted.iter().zip(done).enumerate() {
        if wanted != done {
            faces.push(Face { slot: slot as u8, is_partial: done != 0, lanes: wanted & !done });
        }
    }
    faces
}

/// The faces of a bundle from the first of a batch to its last.
#[inline(always)]
fn places_of(window: &Window, batch: &[Face]) -> Range<usize> {
    let place = |face: &Face| window.faces.start + usize::from(face.slot);
    place(&batch[0])..place(&batch[batch.len() - 1]) + 1
}
