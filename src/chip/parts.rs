//! Declares the bundled chips, and lists them for panel files and the emulator.

#[cfg(any(feature = "loader", feature = "golden"))]
pub(crate) use list::{Part, all};

/// Declares a protocol's chips. An entry is `Type, "other name", .. : Capability + .. = facts;`.
/// `docs/architecture.md` has the steps to add one.
macro_rules! chips {
    ($family:ty; $(
        $(#[$doc:meta])*
        $name:ident $(, $alias:literal)* $(: $first:ident $(+ $capability:ident)*)? = $facts:expr;
    )*) => {
        $(
            $(#[$doc])*
            $(#[doc(alias = $alias)])*
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
            #[cfg_attr(feature = "defmt", derive(defmt::Format))]
            pub struct $name;

            impl $crate::chip::Chip for $name {
                type Family = $family;
                type Ram = [u8; $facts.addresses().end];
                const FACTS: $crate::chip::Facts = $facts;
            }

            $(
                impl $crate::chip::$first for $name {}
                $(impl $crate::chip::$capability for $name {})*
            )?
        )*

        #[cfg(any(feature = "loader", feature = "golden"))]
        pub(crate) static PARTS: &[$crate::chip::parts::Part] = &[$(
            $crate::chip::parts::Part {
                facts: <$name as $crate::chip::Chip>::FACTS,
                #[cfg(feature = "loader")]
                type_name: stringify!($name),
                #[cfg(feature = "loader")]
                aliases: &[$($alias),*],
            }
        ),*];
    };
}
pub(super) use chips;

#[cfg(any(feature = "loader", feature = "golden"))]
mod list {
    use crate::{
        chip::{Ht16C2x, Nxp, Vkl, ht16c2x, nxp, three_wire, vkl},
        protocol::{Facts, FamilyId, I2cFamily, Settings},
    };

    /// A bundled chip.
    #[derive(Debug)]
    pub(crate) struct Part {
        pub(crate) facts: Facts,
        /// Its type in [`chip`](crate::chip).
        #[cfg(feature = "loader")]
        pub(crate) type_name: &'static str,
        /// Other part numbers of the same chip.
        #[cfg(feature = "loader")]
        pub(crate) aliases: &'static [&'static str],
    }

    /// Every bundled chip. A chip with one RAM layout for four COMs and another for eight is
    /// listed twice under one name, with the four COMs first.
    pub(crate) fn all() -> impl Iterator<Item = &'static Part> + Clone {
        [
            three_wire::chips::PARTS,
            vkl::chips::PARTS,
            nxp::chips::PARTS,
            ht16c2x::chips::PARTS,
        ]
        .into_iter()
        .flatten()
    }

    impl Facts {
        /// The address of a chip of a bundled I2C protocol.
        pub(crate) fn i2c_address(&self, settings: Settings) -> Option<u8> {
            match self.family() {
                FamilyId::Vkl => Some(Vkl::address(self, settings)),
                FamilyId::Nxp => Some(Nxp::address(self, settings)),
                FamilyId::Ht16C2x => Some(Ht16C2x::address(self, settings)),
                FamilyId::ThreeWire | FamilyId::ComWords | FamilyId::Other => None,
            }
        }
    }
}
