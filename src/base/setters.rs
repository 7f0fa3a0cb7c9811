//! Builder methods.

/// Declares builder methods that each set one field.
macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident: $type:ty $(=> $($field:tt).+)?,)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(mut self, $name: $type) -> Self {
            $crate::base::setters::setters!(@field self, $name $(, $($field).+)?) = $name.into();
            self
        }
    )*};
    (@field $self:ident, $name:ident) => { $self.$name };
    (@field $self:ident, $name:ident, $($field:tt).+) => { $self.$($field).+ };
}
pub(crate) use setters;
