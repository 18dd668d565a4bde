//! The ways to name one icon of a choice.

use self::sealed::{Allows, Kinds, Member};
use crate::panel::{Choice, Icon};

/// What [`SegmentLcd::select`](crate::SegmentLcd::select) takes: an [`Icon`], its index as a `usize`,
/// `u8` or `i32`, or an `Option` of any of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not name an icon of a choice",
    note = "pass an `Icon`, an index as a `usize`, `u8` or `i32`, or an `Option` of one of them"
)]
pub trait Selection: Member {}

#[diagnostic::do_not_recommend]
impl<T: Member> Selection for T where Kinds: Allows<T, Yes = ()> {}
#[diagnostic::do_not_recommend]
impl<T: Member> Selection for Option<T> where Kinds: Allows<T, Yes = ()> {}

mod sealed {
    pub trait Member {
        fn index_in(self, choice: super::Choice) -> Option<usize>;
    }

    pub trait Allows<T> {
        type Yes;
    }

    /// A bare `None` suits an `Option` of every kind. To find `Yes`, the compiler first tries the kind
    /// that this trait object names, so that call compiles without a type annotation.
    pub(super) type Kinds = dyn Allows<usize, Yes = ()>;
}

impl<K: ?Sized> Allows<Icon> for K {
    type Yes = ();
}

macro_rules! indexes {
    ($($type:ty)*) => {$(
        impl<K: ?Sized> Allows<$type> for K {
            type Yes = ();
        }

        impl Member for $type {
            fn index_in(self, _: Choice) -> Option<usize> {
                self.try_into().ok()
            }
        }
    )*};
}
indexes!(u8 i32);

impl Member for Icon {
    fn index_in(self, choice: Choice) -> Option<usize> {
        choice.index_of(self)
    }
}

impl Member for usize {
    fn index_in(self, _: Choice) -> Option<usize> {
        Some(self)
    }
}

impl<T: Member> Member for Option<T> {
    fn index_in(self, choice: Choice) -> Option<usize> {
        self?.index_in(choice)
    }
}
