//! The static library keeps to itself.

use crate::site::Site;

const LIBS: &str = "-lpthread -ldl -lm";

#[test]
fn both_libraries_define_the_same_symbols_and_all_are_ours() {
    let Some(site) = Site::installed("symbols", &[]) else { return };
    let defined = |arguments: &str| {
        let listing = site.shell(&format!("nm --defined-only {arguments}"));
        listing.lines().filter_map(|line| Some(line.split(' ').nth(2)?.to_owned())).collect()
    };
    let archive: Vec<String> = defined("-g prefix/lib/liblopweno.a");
    assert!(archive.contains(&"lopweno_reconstruct_f64".to_owned()));
    assert!(archive.iter().all(|name| name.starts_with("lopweno_")), "{archive:?}");
    assert_eq!(archive, defined("-D prefix/lib/liblopweno.so"));
}

#[test]
fn the_host_keeps_its_own_math_library() {
    let Some(site) = Site::installed("libm", &[]) else { return };
    let printed = |arguments: &str| {
        let source = r#""$CHECKOUT/tests/install/math_host.c""#;
        site.shell(&format!("cc -Iprefix/include {source} {arguments} {LIBS} -o host; ./host"))
    };
    let alone = printed("");
    assert!(alone.contains("errno is EDOM: 1"), "{alone}");
    assert_eq!(printed("-DWITH_LOPWENO prefix/lib/liblopweno.a"), alone);
    assert_eq!(printed("-DWITH_LOPWENO -static prefix/lib/liblopweno.a"), alone);
}

/// It allocates and unwinds, so that it brings in the same runtime as ours.
const OTHER_CRATE: &str = r#"
#[unsafe(no_mangle)]
pub extern "C" fn other_catches(n: usize) -> bool {
    std::panic::catch_unwind(|| vec![0; n][n]).is_err()
}
"#;

const HOST_OF_BOTH: &str = "
#include <lopweno.h>
_Bool other_catches(unsigned long n);
int main(void) {
    lopweno_pool pool = {.size = sizeof pool};
    return lopweno_pool_create(2, &pool) || !other_catches(3) || lopweno_pool_destroy(&pool);
}
";

#[test]
fn it_links_beside_another_rust_archive_in_either_order() {
    let Some(site) = Site::installed("two-archives", &[]) else { return };
    site.write("other.rs", OTHER_CRATE);
    site.write("host.c", HOST_OF_BOTH);
    site.shell("rustc --edition 2024 --crate-type staticlib other.rs");
    for order in ["prefix/lib/liblopweno.a libother.a", "libother.a prefix/lib/liblopweno.a"] {
        site.shell(&format!("cc -Iprefix/include host.c {order} {LIBS} -o host; ./host"));
    }
}
