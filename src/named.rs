//! Enumerations whose variants have a name and a number in the C ABI.

/// Defines such an enumeration, with its list of variants and its conversions.
macro_rules! named {
    ($(#[$doc:meta])* pub enum $name:ident (unknown: $unknown:ident) {
        $($(#[$variant_doc:meta])* $variant:ident = $code:ident, $text:literal;)+
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(i32)]
        pub enum $name {
            $($(#[$variant_doc])* $variant = $code,)+
        }

        impl $name {
            /// Every variant.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The name, as [`str::parse`] takes it.
            pub fn name(self) -> &'static str {
                self.c_name().to_str().unwrap_or_default()
            }

            #[inline]
            pub(crate) fn c_name(self) -> &'static std::ffi::CStr {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            #[inline]
            pub(crate) fn from_code(code: i32) -> Result<Self, $crate::Error> {
                match code {
                    $($code => Ok(Self::$variant),)+
                    _ => Err($crate::Error::$unknown),
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Error;
            fn from_str(name: &str) -> Result<Self, Self::Err> {
                let found = Self::ALL.iter().find(|variant| variant.name() == name);
                found.copied().ok_or($crate::Error::$unknown)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }
    };
}

pub(crate) use named;
