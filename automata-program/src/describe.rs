//! Any part of a program in, its structure out.
//!
//! Every type of a program is defined through `data!`, which lets it tell its own fields. The macros
//! print a program from that, and the core counts its bytes, so neither knows any type by name.

/// One level of a value.
pub enum Shape<'s> {
    /// A `usize`, whose range depends on the target.
    Size(usize),
    Number(i128),
    Truth(bool),
    Text(&'s str),
    Bytes(&'s [u8]),
    ByteArray(&'s [u8]),
    Array(List<'s>),
    /// A reference to a list of anything but bytes, with the list's address and size.
    Slice((usize, usize), List<'s>),
    /// A reference to a struct, with the name of its type.
    Reference(&'static str, &'s dyn Describe),
    /// A struct, or a variant of an enum. The field of a tuple has an empty name.
    Record {
        kind: &'static str,
        variant: Option<&'static str>,
        fields: &'s [Field<'s>],
    },
    /// A function, which only a macro can write.
    Function,
}

pub type Field<'s> = (&'static str, &'s dyn Describe);
/// Gives each item by its index, and `None` past the last.
pub type List<'s> = &'s dyn Fn(usize) -> Option<&'s dyn Describe>;
pub type Visit<'v> = &'v mut dyn FnMut(Shape<'_>);

pub trait Describe {
    /// Calls `visit` once.
    fn describe(&self, visit: Visit<'_>);

    /// The items as bytes, if that is what they are.
    fn as_bytes(_: &[Self]) -> Option<&[u8]>
    where
        Self: Sized,
    {
        None
    }
}

macro_rules! leaves {
    ($($kind:ty => |$this:ident| $shape:expr;)*) => {$(
        impl Describe for $kind {
            fn describe(&self, visit: Visit<'_>) {
                let $this = *self;
                visit($shape);
            }
        }
    )*};
}

leaves! {
    usize => |size| Shape::Size(size);
    u32 => |number| Shape::Number(number.into());
    i32 => |number| Shape::Number(number.into());
    u64 => |number| Shape::Number(number.into());
    bool => |truth| Shape::Truth(truth);
    &str => |text| Shape::Text(text);
    fn(usize, u32) -> usize => |_step| Shape::Function;
}

impl Describe for u8 {
    fn describe(&self, visit: Visit<'_>) {
        visit(Shape::Number((*self).into()));
    }

    fn as_bytes(items: &[Self]) -> Option<&[u8]> {
        Some(items)
    }
}

impl<T: Describe> Describe for &[T] {
    fn describe(&self, visit: Visit<'_>) {
        match T::as_bytes(self) {
            Some(bytes) => visit(Shape::Bytes(bytes)),
            None => visit(Shape::Slice((self.as_ptr().addr(), size_of_val(*self)), &|index| {
                Some(self.get(index)?)
            })),
        }
    }
}

impl<T: Describe, const N: usize> Describe for [T; N] {
    fn describe(&self, visit: Visit<'_>) {
        match T::as_bytes(self) {
            Some(bytes) => visit(Shape::ByteArray(bytes)),
            None => visit(Shape::Array(&|index| Some(self.get(index)?))),
        }
    }
}

impl<T: Describe, const N: usize> Describe for &[T; N] {
    fn describe(&self, visit: Visit<'_>) {
        self.as_slice().describe(visit);
    }
}

impl<T: Describe> Describe for Option<T> {
    fn describe(&self, visit: Visit<'_>) {
        match self {
            Some(value) => record(visit, "Option", Some("Some"), &[("", value)]),
            None => record(visit, "Option", Some("None"), &[]),
        }
    }
}

pub(crate) fn record(
    visit: Visit<'_>,
    kind: &'static str,
    variant: Option<&'static str>,
    fields: &[Field<'_>],
) {
    visit(Shape::Record { kind, variant, fields });
}

/// A size as it is printed where some targets could not hold it. There it is a compile error.
pub const fn size(size: u64) -> usize {
    assert!(
        size <= usize::MAX as u64,
        "this pattern's tables are too large for the target's `usize`"
    );
    size as usize
}

/// Defines a struct, or an enum whose tuples have one field, that is `Copy` and can describe itself.
macro_rules! data {
    (
        $(#[$meta:meta])*
        pub struct $kind:ident $(<$a:lifetime>)? {
            $($(#[$doc:meta])* pub $field:ident: $type:ty),* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy)]
        pub struct $kind $(<$a>)? { $($(#[$doc])* pub $field: $type),* }

        impl $(<$a>)? $crate::describe::Describe for $kind $(<$a>)? {
            fn describe(&self, visit: $crate::describe::Visit<'_>) {
                let fields: &[$crate::describe::Field<'_>] = &[$((stringify!($field), &self.$field)),*];
                $crate::describe::record(visit, stringify!($kind), None, fields);
            }
        }

        impl $(<$a>)? $crate::describe::Describe for &$kind $(<$a>)? {
            fn describe(&self, visit: $crate::describe::Visit<'_>) {
                visit($crate::describe::Shape::Reference(stringify!($kind), *self));
            }
        }
    };
    (
        $(#[$meta:meta])*
        pub enum $kind:ident $(<$a:lifetime>)? {
            $($(#[$doc:meta])* $variant:ident $(($only:ty))? $({ $($field:ident: $type:ty),* $(,)? })?),* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy)]
        pub enum $kind $(<$a>)? { $($(#[$doc])* $variant $(($only))? $({ $($field: $type),* })?),* }

        impl $(<$a>)? $crate::describe::Describe for $kind $(<$a>)? {
            fn describe(&self, visit: $crate::describe::Visit<'_>) {
                match self {$(
                    Self::$variant $(($crate::describe::data!(@name only: $only)))? $({ $($field),* })? => {
                        let fields: &[$crate::describe::Field<'_>] =
                            &[$(("", only as &$only))? $($((stringify!($field), $field)),*)?];
                        let variant = Some(stringify!($variant));
                        $crate::describe::record(visit, stringify!($kind), variant, fields);
                    }
                )*}
            }
        }
    };
    (@name $name:ident: $type:ty) => { $name };
}

pub(crate) use data;
