//! Finds one field of a result by serializing only the way to it. So attributes are exactly the JSON's
//! fields, and cost nothing until they are read.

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
    Object,
    List(usize),
}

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

pub fn pick(value: &(impl Serialize + ?Sized), path: &[Step]) -> Found {
    value.serialize(Pick { path, count: 0, matched: false }).err().unwrap_or(Found::Missing)
}

struct Pick<'a> {
    path: &'a [Step],
    /// The items of a list so far.
    count: usize,
    /// Whether the last key was the one wanted; or, for a key itself, that it is only to be compared.
    matched: bool,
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

impl Serializer for Pick<'_> {
    type Ok = ();
    type Error = Found;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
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
            Some(Step::Key(key)) if self.matched => Found::Flag(key == text),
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

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Found> {
        Ok(self)
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self, Found> {
        if self.path.is_empty() { Err(Found::Object) } else { Ok(self) }
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Self, Found> {
        self.serialize_map(None)
    }
}

impl ser::SerializeSeq for Pick<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Walked {
        self.count += 1;
        match self.path {
            [Step::Index(index), rest @ ..] if index + 1 == self.count => Err(pick(item, rest)),
            _ => Ok(()),
        }
    }

    fn end(self) -> Walked {
        Err(if self.path.is_empty() { Found::List(self.count) } else { Found::Missing })
    }
}

impl ser::SerializeMap for Pick<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Walked {
        self.matched = matches!(key.serialize(Pick { matched: true, ..*self }), Err(Found::Flag(true)));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Walked {
        if self.matched { Err(pick(value, &self.path[1..])) } else { Ok(()) }
    }

    fn end(self) -> Walked {
        Ok(())
    }
}

impl ser::SerializeStruct for Pick<'_> {
    type Ok = ();
    type Error = Found;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Walked {
        ser::SerializeMap::serialize_entry(self, key, value)
    }

    fn end(self) -> Walked {
        Ok(())
    }
}
