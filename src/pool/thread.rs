//! A thread that leaves nothing behind when the library is unloaded.
//!
//! On Unix the standard library's threads take a thread-local key for each load of the library, and
//! abort the process once its keys have run out.

pub use platform::Thread;

/// What a thread does. It must not panic.
type Body = Box<dyn FnOnce() + Send>;

#[cfg(unix)]
mod platform {
    use std::ffi::{c_int, c_void};
    use std::ptr::{null, null_mut};

    use super::Body;

    // A `pthread_t` is a pointer, or an integer of that size.
    unsafe extern "C" {
        fn pthread_create(
            thread: *mut usize,
            attributes: *const c_void,
            start: extern "C" fn(*mut c_void) -> *mut c_void,
            argument: *mut c_void,
        ) -> c_int;
        #[cfg(target_os = "linux")]
        fn pthread_setname_np(thread: usize, name: *const std::ffi::c_char) -> c_int;
        fn pthread_join(thread: usize, result: *mut *mut c_void) -> c_int;
    }

    pub struct Thread(usize);

    impl Thread {
        pub fn start(body: Body) -> Option<Self> {
            extern "C" fn run(body: *mut c_void) -> *mut c_void {
                // SAFETY: `start` has given up this box.
                let body = unsafe { Box::from_raw(body.cast::<Body>()) };
                body();
                null_mut()
            }
            let (mut thread, body) = (0, Box::into_raw(Box::new(body)));
            // SAFETY: the box goes to the new thread, or is taken back if there is none.
            unsafe {
                if pthread_create(&mut thread, null(), run, body.cast()) != 0 {
                    drop(Box::from_raw(body));
                    return None;
                }
                #[cfg(target_os = "linux")]
                pthread_setname_np(thread, c"lopweno".as_ptr());
            }
            Some(Self(thread))
        }

        pub fn join(self) {
            // SAFETY: the thread was started, and is joined once.
            unsafe { pthread_join(self.0, null_mut()) };
        }
    }
}

#[cfg(not(unix))]
mod platform {
    use super::Body;

    pub struct Thread(std::thread::JoinHandle<()>);

    impl Thread {
        pub fn start(body: Body) -> Option<Self> {
            std::thread::Builder::new().spawn(body).ok().map(Self)
        }

        pub fn join(self) {
            let _ = self.0.join();
        }
    }
}
