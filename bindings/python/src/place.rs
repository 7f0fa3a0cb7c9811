//! Where in a result a part stands, with those of its fields that were read on the way there.

use std::sync::Arc;

use crate::pick::{Fields, Found, Step};

/// A walk reads so many levels, so that all of `values.fb.adjusted` and its like take one.
pub const DEPTH: u8 = 2;

struct Walk {
    path: Vec<Step>,
    fields: Option<Fields>,
}

/// The default is the whole result.
#[derive(Clone, Default)]
pub struct Place {
    walk: Option<Arc<Walk>>,
    /// It is this field of the walk's object, and not that object itself.
    inner: Option<usize>,
}

impl Place {
    pub fn new(path: Vec<Step>, fields: Option<Fields>) -> Self {
        Self { walk: Some(Arc::new(Walk { path, fields })), inner: None }
    }

    pub fn path(&self) -> Vec<Step> {
        let Some(walk) = &self.walk else { return Vec::new() };
        let inner =
            self.inner.zip(walk.fields.as_ref()).map(|(at, fields)| Step::Key(fields[at].0.to_string()));
        walk.path.iter().cloned().chain(inner).collect()
    }

    /// A field that is already read, with its own place if it is an object whose fields are read too.
    pub fn known(&self, key: &str) -> Option<(&Found, Option<Self>)> {
        let mut fields = self.walk.as_ref()?.fields.as_ref()?;
        if let Some(at) = self.inner {
            let Found::Object(inner) = &fields[at].1 else { return None };
            fields = inner.as_ref()?;
        }
        let at = fields.iter().position(|(name, _)| name == key)?;
        let found = &fields[at].1;
        let place = matches!(found, Found::Object(Some(_)))
            .then(|| Self { walk: self.walk.clone(), inner: Some(at) });
        Some((found, place))
    }
}
