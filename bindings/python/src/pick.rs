//! Finds one part of a result by serializing only the way to it. So attributes are exactly the JSON's
//! fields, and cost nothing until they are read.

use std::borrow::Cow;
use std::fmt;

use serde::ser::{self, Impossible, Serialize, Serializer};

#[derive(Clone, Debug)]
pub enum Step {
    Key(String),
    Index(usize),
}

/// What stands at the end of a path. It comes back as the serializer's error, which stops the walk.
#[derive(Debug)]
pub enum Found {
    Missing,
    Null,
    Flag(bool),
    Count(u64),
    Number(f64),
    Text(String),
    /// With its fields, unless it lies deeper than was read.
    Object(Option<Fields>),
    List(usize),
}

pub type Fields = Vec<(Cow<'static, str>, Found)>;

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl std::error::Error for Found {}

impl ser::Error for Found {
    fn custom<T>(_: T) -> Self {
        Self::Missing
    }
}

/// Of an object at the end of the path, `depth` levels of fields are read too.
pub fn pick(value: &(impl Serialize + ?Sized), path: &[Step], depth: u8) -> Found {
    value.serialize(Pick { path, depth, is_key: false }).err().unwrap_or(Found::Missing)
}

#[derive(Clone, Copy)]
struct Pick<'a> {
    path: &'a [Step],
    depth: u8,
    /// The value is a key, which is only compared with the path's.
    is_key: bool,
}

struct InList<'a> {
    pick: Pick<'a>,
    count: usize,
}

/// An object on the way, which is searched, or at the end, whose fields are gathered.
struct InObject<'a> {
    pick: Pick<'a>,
    /// Whether the last key was the one wanted.
    matched: bool,
    fields: Fields,
}

type Walked = Result<(), Found>;

macro_rules! numbers {
    ($variant:ident as $wide:ty: $($method:ident $type:ty),*) => {$(
        fn $method(self, value: $type) -> Walked {
            Err(Found::$variant(value as $wide))
        }
    )*};
}

macro_rules! unused {
    ($($method:ident($($type:ty),*) -> $result:ty,)*) => {$(
        fn $method(self, $(_: $type),*) -> Result<$result, Found> {
            Err(Found::Null)
        }
    )*};
}

impl<'a> Serializer for Pick<'a> {
    type Ok = ();
    type Error = Found;
    type SerializeSeq = InList<'a>;
    type SerializeMap = InObject<'a>;
    type SerializeStruct = InObject<'a>;
    type SerializeTuple = Impossible<(), Found>;
    type SerializeTupleStruct = Impossible<(), Found>;
    type SerializeTupleVariant = Impossible<(), Found>;
    type SerializeStructVariant = Impossible<(), Found>;

    // The library writes a whole quantity as a signed number, and a count as an unsigned one.
    numbers!(Number as f64: serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_f32 f32, serialize_f64 f64);
    numbers!(Count as u64: serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64);
    numbers!(Flag as bool: serialize_bool bool);

    unused! {
        serialize_none() -> (),
        serialize_unit() -> (),
        serialize_char(char) -> (),
        serialize_bytes(&[u8]) -> (),
        serialize_unit_struct(&'static str) -> (),
        serialize_unit_variant(&'static str, u32, &'static str) -> (),
        serialize_tuple(usize) -> Self::SerializeTuple,
        serialize_tuple_struct(&'static str, usize) -> Self::SerializeTupleStruct,
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Self::SerializeTupleVariant,
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Self::SerializeStructVariant,
    }

    fn serialize_str(self, text: &str) -> Walked {
        Err(match self.path.first() {
            Some(Step::Key(key)) if self.is_key => Found::Flag(key == text),
            _ => Found::Text(text.to_owned()),
        })
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Walked {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Walked {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        value: &T,
    ) -> Walked {
        value.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<InList<'a>, Found> {
        Ok(InList { pick: self, count: 0 })
    }

    fn serialize_map(self, _: Option<usize>) -> Result<InObject<'a>, Found> {
        match (self.path, self.depth) {
            ([], 0) => Err(Found::Object(None)),
            _ => Ok(InObject { pick: self, matched: false, fields: Vec::new() }),
        }
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<InObject<'a>, Found> {
        self.serialize_map(None)
    }
}

impl ser::SerializeSeq for InList<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Walked {
        self.count += 1;
        match self.pick.path {
            [Step::Index(index), rest @ ..] if index + 1 == self.count => {
                Err(pick(item, rest, self.pick.depth))
            }
            _ => Ok(()),
        }
    }

    fn end(self) -> Walked {
        Err(if self.pick.path.is_empty() { Found::List(self.count) } else { Found::Missing })
    }
}

impl ser::SerializeMap for InObject<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Walked {
        match key.serialize(Pick { is_key: true, ..self.pick }) {
            Err(Found::Text(name)) if self.pick.path.is_empty() => {
                self.fields.push((name.into(), Found::Missing))
            }
            found => self.matched = matches!(found, Err(Found::Flag(true))),
        }
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Walked {
        if let Some((_, field)) = self.fields.last_mut() {
            *field = pick(value, &[], self.pick.depth - 1);
        }
        if self.matched { Err(pick(value, &self.pick.path[1..], self.pick.depth)) } else { Ok(()) }
    }

    fn end(self) -> Walked {
        Err(if self.pick.path.is_empty() { Found::Object(Some(self.fields)) } else { Found::Missing })
    }
}

impl ser::SerializeStruct for InObject<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Walked {
        match self.pick.path {
            [] => self.fields.push((key.into(), Found::Missing)),
            [step, ..] => self.matched = matches!(step, Step::Key(wanted) if wanted == key),
        }
        ser::SerializeMap::serialize_value(self, value)
    }

    fn end(self) -> Walked {
        ser::SerializeMap::end(self)
    }
}
