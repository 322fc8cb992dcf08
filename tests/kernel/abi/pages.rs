//! Memory between two pages that may not be touched.

/// Where an array lies between its guard pages.
#[derive(Clone, Copy, Debug)]
pub enum Placement {
    /// Right after the first.
    Low,
    /// Right before the second.
    High,
    /// This many bytes after the first.
    Shifted(usize),
    /// With this many bytes on both sides.
    Roomy(usize),
}

pub struct Pages {
    /// The first byte after the first guard page.
    start: *mut u8,
    len: usize,
    /// Where the array lies.
    array: std::ops::Range<usize>,
}

fn page() -> usize {
    // SAFETY: the call has no precondition.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

impl Pages {
    /// Zeros, with room for an array of `bytes`.
    pub fn new(bytes: usize, placement: Placement) -> Self {
        let (before, after) = match placement {
            Placement::Low | Placement::High => (0, 0),
            Placement::Shifted(shift) => (shift, 0),
            Placement::Roomy(room) => (room, room),
        };
        let len = (before + bytes + after).next_multiple_of(page());
        let first = if matches!(placement, Placement::High) { len - bytes } else { before };
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: a new mapping touches no memory that is in use.
        let mapping = unsafe {
            libc::mmap(std::ptr::null_mut(), len + 2 * page(), libc::PROT_NONE, flags, -1, 0)
        };
        assert_ne!(mapping, libc::MAP_FAILED);
        let pages = Self {
            start: mapping.cast::<u8>().wrapping_add(page()),
            len,
            array: first..first + bytes,
        };
        pages.allow(libc::PROT_READ | libc::PROT_WRITE);
        pages
    }

    pub fn allow(&self, access: i32) {
        // SAFETY: these pages belong to this mapping.
        assert_eq!(unsafe { libc::mprotect(self.start.cast(), self.len, access) }, 0);
    }

    /// All that lies between the guard pages.
    pub fn all(&mut self) -> &mut [u8] {
        // SAFETY: the pages are mapped for as long as `self` lives.
        unsafe { std::slice::from_raw_parts_mut(self.start, self.len) }
    }

    pub fn array(&mut self) -> &mut [u8] {
        let array = self.array.clone();
        &mut self.all()[array]
    }

    pub fn address(&self) -> *mut u8 {
        self.start.wrapping_add(self.array.start)
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and nothing borrows it.
        unsafe { libc::munmap(self.start.wrapping_sub(page()).cast(), self.len + 2 * page()) };
    }
}
