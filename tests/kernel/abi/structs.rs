//! The structs of the header as bytes, with the places of their fields read from the header itself.

use lopweno::{Boundary, Euler, Grid, Scheme};

use super::case::Value;
use super::functions::{lopweno_pool_create, lopweno_pool_destroy};

/// A field, or one entry of a field that is an array.
#[derive(Clone, Debug)]
pub struct Field {
    /// As `gamma` or `cells[1]`.
    pub name: String,
    pub c_type: &'static str,
    pub offset: usize,
}

/// The structs, each named as the parameter that points to it.
pub const STRUCTS: [&str; 5] = ["scheme", "euler", "grid", "pool", "report"];

/// The fields of a struct. None has padding.
pub fn fields(name: &str) -> &'static [Field] {
    static PARSED: std::sync::LazyLock<[Vec<Field>; 5]> =
        std::sync::LazyLock::new(|| STRUCTS.map(parse));
    STRUCTS.iter().position(|known| *known == name).map_or(&[], |k| &PARSED[k])
}

fn parse(name: &str) -> Vec<Field> {
    let header = include_str!("../../../include/lopweno.h");
    let body = header.split_once(&format!("struct lopweno_{name} {{")).unwrap().1;
    let lines = body.split_once("\n}").unwrap().0.lines().map(str::trim);
    let (mut fields, mut offset) = (Vec::new(), 0);
    for line in
        lines.filter(|line| !line.starts_with(['*', '/'])).filter_map(|line| line.strip_suffix(';'))
    {
        let (c_type, field) = line.split_once(' ').unwrap();
        let names = match field.trim_end_matches(']').split_once('[') {
            Some((array, len)) => {
                (0..len.parse().unwrap()).map(|k: usize| format!("{array}[{k}]")).collect()
            }
            None => vec![field.to_owned()],
        };
        for name in names {
            fields.push(Field { name, c_type, offset });
            offset += if c_type == "int32_t" { 4 } else { 8 };
        }
    }
    fields
}

impl Field {
    pub fn named(of: &str, name: &str) -> &'static Self {
        fields(of).iter().find(|field| field.name == name).unwrap_or_else(|| panic!("{of}.{name}"))
    }

    pub fn write(&self, to: &mut [u8], value: Value) {
        let bytes = match (self.c_type, value) {
            ("double", Value::Real(x)) => x.to_ne_bytes().to_vec(),
            ("int64_t", Value::Integer(k)) => k.to_ne_bytes().to_vec(),
            ("int32_t", Value::Integer(k)) => {
                (k.clamp(i32::MIN.into(), i32::MAX.into()) as i32).to_ne_bytes().to_vec()
            }
            _ => panic!("{self:?} cannot hold {value:?}"),
        };
        to[self.offset..][..bytes.len()].copy_from_slice(&bytes);
    }

    pub fn read(&self, from: &[u8]) -> f64 {
        let bytes = *from[self.offset..].first_chunk().unwrap();
        if self.c_type == "double" {
            f64::from_ne_bytes(bytes)
        } else {
            i64::from_ne_bytes(bytes) as f64
        }
    }
}

/// A struct with its size set. An array takes its values from its first entry on.
fn filled(name: &str, values: &[(&str, &[f64])]) -> Vec<u8> {
    let all = fields(name);
    let mut bytes = vec![0; (all.last().unwrap().offset + 1).next_multiple_of(8)];
    for (field, values) in values.iter().chain(&[("size", &[bytes.len() as f64][..])]) {
        let entries = all.iter().filter(|entry| entry.name.split('[').next() == Some(field));
        assert!(entries.clone().count() >= values.len(), "{name}.{field}");
        for (entry, &x) in entries.zip(*values) {
            entry.write(
                &mut bytes,
                if entry.c_type == "double" { Value::Real(x) } else { Value::Integer(x as i64) },
            );
        }
    }
    bytes
}

pub fn report() -> Vec<u8> {
    filled("report", &[])
}

pub fn scheme(scheme: &Scheme) -> Vec<u8> {
    filled(
        "scheme",
        &[
            ("kind", &[f64::from(scheme.rule as i32 + 100 * i32::from(scheme.lop))]),
            ("isa", &[scheme.isa.map_or(0, |isa| isa as i32).into()]),
            ("power", &[scheme.power.into()]),
            ("epsilon", scheme.epsilon.as_slice()),
            ("threshold", scheme.threshold.as_slice()),
            ("lambda", scheme.lambda.as_slice()),
            ("order", &[scheme.order.into()]),
            ("data", &[(scheme.data as i32).into()]),
            ("weights", &[(scheme.weights as i32).into()]),
            ("relative_epsilon", scheme.relative_epsilon.as_slice()),
            ("lower", &[scheme.bounds.unwrap_or_default()[0]]),
            ("upper", &[scheme.bounds.unwrap_or_default()[1]]),
        ],
    )
}

pub fn euler(euler: &Euler) -> Vec<u8> {
    filled(
        "euler",
        &[
            ("variables", &[(euler.variables as i32).into()]),
            ("flux", &[(euler.flux as i32).into()]),
            ("form", &[(euler.form as i32).into()]),
            ("positivity", &[if euler.positivity { 1.0 } else { 2.0 }]),
            ("safeguards", &[if euler.safeguards { 1.0 } else { 2.0 }]),
            ("gamma", &[euler.gamma]),
            ("cfl", &[euler.cfl]),
            ("gravity", &euler.gravity),
            ("tolerance", &[euler.tolerance]),
        ],
    )
}

pub fn grid(grid: &Grid) -> Vec<u8> {
    let sides = grid.boundaries.as_flattened().iter().map(|side| match *side {
        Boundary::Periodic => (1.0, [0.0; 5]),
        Boundary::Transmissive => (2.0, [0.0; 5]),
        Boundary::Reflecting => (3.0, [0.0; 5]),
        Boundary::Hydrostatic => (5.0, [0.0; 5]),
        Boundary::Fixed(state) => {
            let [u, v, w] = state.velocity;
            (4.0, [state.density, u, v, w, state.pressure])
        }
        _ => (0.0, [0.0; 5]),
    });
    let (codes, fixed): (Vec<_>, Vec<_>) = sides.unzip();
    let strides = grid.strides.unwrap_or_default().map(|stride| stride as f64);
    filled(
        "grid",
        &[
            ("dimensions", &[grid.dimensions as f64]),
            ("velocities", &[grid.velocities as f64]),
            ("cells", &grid.cells.map(|cells| cells as f64)),
            ("spacing", &grid.spacing),
            ("ghosts", &grid.ghosts.map(|ghosts| ghosts as f64)),
            ("variable_stride", &strides[..1]),
            ("strides", &strides[1..]),
            ("boundary", &codes),
            ("fixed", fixed.as_flattened()),
        ],
    )
}

/// A `lopweno_pool`.
pub struct Pool(pub [i64; 3]);

impl Pool {
    pub fn new(threads: i32) -> Self {
        let mut pool = [24, 0, 0];
        // SAFETY: the struct is whole.
        assert_eq!(unsafe { lopweno_pool_create(threads, &mut pool) }, 0);
        Self(pool)
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        // SAFETY: the pool was made by `new`, and no call is using it.
        assert_eq!(unsafe { lopweno_pool_destroy(&mut self.0) }, 0);
    }
}
