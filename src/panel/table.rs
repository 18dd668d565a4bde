//! A whole panel.

use super::{
    canvas::Canvas,
    declare::check::Header,
    element::{Element, Part},
};
use crate::{
    chip::{Bias, Chip, Duty, Facts, RamImage},
    driver::Command,
    protocol::{Change, Setting},
    text::{Blank, Line},
};

/// Seals [`Panel`]: its table has been checked against its chip.
///
/// `dyn Panel<Chip = C>` must stay valid, so this trait has no constants, and its types need `Sized`.
pub trait Checked {
    /// The type that holds the chip's settings for this glass.
    type Presets: ConstPresets
    where
        Self: Sized;

    /// The byte array that holds a [`Screen`](crate::Screen) of this panel.
    type ScreenBytes: RamImage + Send + Sync + Unpin
    where
        Self: Sized;

    /// Room for something of each digit of any of its fields.
    type Line<T: Blank>: Line<T>
    where
        Self: Sized;

    /// The settings of a panel that was loaded at run time, on the first call only. They
    /// replace [`ConstPresets::PRESETS`].
    #[inline]
    fn take_loaded_presets(&mut self) -> Option<Change> {
        None
    }
}

/// Gives a panel's settings to `const` code, which cannot call [`Panel::table`].
pub trait ConstPresets {
    /// The chip's settings for this glass.
    const PRESETS: Change;
    /// Whether any icon may overlap another, or be in a choice.
    const HAS_RELATED_ICONS: bool = true;
}

/// A glass wired to a chip. Only [`panel!`](crate::panel!) and loaded files implement it.
///
/// A panel is a type rather than a value, so that firmware links only the tables it uses and
/// spends no RAM on them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "a panel is the struct that `panel!` declares, such as `panels::pdc6x1::Pdc6x1`"
)]
pub trait Panel: Checked {
    /// The chip that drives it.
    type Chip: Chip;

    /// All that is known of it.
    fn table(&self) -> &'static Table;

    /// Its chip's facts. The tool's panels know theirs only at run time.
    #[doc(hidden)]
    #[inline]
    fn facts(&self) -> &'static Facts {
        const { &Self::Chip::FACTS }
    }
}

/// The description of a [`Panel`].
#[derive(Debug)]
pub struct Table {
    name: &'static str,
    /// The bias, the duty and what else the panel tells its chip.
    #[cfg_attr(
        not(any(feature = "golden", feature = "loader")),
        expect(dead_code, reason = "for the host")
    )]
    pub(crate) presets: Change,
    elements: &'static [Part],
    /// The elements that can be seen on the glass, which are all but the choices.
    #[cfg_attr(not(feature = "golden"), expect(dead_code, reason = "for pictures"))]
    pub(crate) parts: &'static [Part],
    /// Behind a pointer, so that drawing pixels does not link the names and looks beside it.
    pub(crate) canvas: &'static Canvas,
    /// Bit n is set if nothing is wired to COM2 of the last SEG of chip n, which an NXP chip with
    /// three COMs makes hard to write.
    pub(crate) unused_last_com2: u8,
    /// The maker's drawing, as SVG. The table in firmware has no such field.
    #[cfg(feature = "sim")]
    pub(crate) artwork: Option<&'static str>,
}

impl Table {
    /// What people call the glass.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The settings that the chip starts with.
    #[cfg(feature = "golden")]
    pub(crate) const fn settings(&self) -> crate::protocol::Settings {
        crate::protocol::Settings::DEFAULT.after(self.presets)
    }

    /// The element called `name`.
    pub fn element(&self, name: &str) -> Option<Element> {
        self.elements()
            .find_map(|(known, element)| (known == name).then_some(element))
    }

    /// Every element with its name, in the order they were declared.
    pub fn elements(&self) -> impl Iterator<Item = (&'static str, Element)> + use<> {
        self.elements.iter().map(|part| (part.name, part.element))
    }
}

/// Puts a table together.
pub(super) const fn table(
    header: &Header,
    duty: Duty,
    chip: &Facts,
    elements: &'static [Part],
    parts: &'static [Part],
    canvas: &'static Canvas,
) -> Table {
    Table {
        name: header.name,
        presets: all_presets(header, duty),
        elements,
        parts,
        canvas,
        unused_last_com2: unused_last_com2(elements, chip),
        #[cfg(feature = "sim")]
        artwork: header.artwork,
    }
}

const fn unused_last_com2(mut parts: &[Part], chip: &Facts) -> u8 {
    let (mut unused, segs) = (u8::MAX, chip.addresses_per_chip());
    // Only NXP chips have static drive and need this, which spares the others the compile time.
    while chip.has_static_drive()
        && let [part, rest @ ..] = parts
    {
        let (coms, mut index) = (part.element.footprint().coms, 0);
        while index < chip.chips() {
            unused &= !((coms[(index as usize + 1) * segs - 1] >> 2 & 1) << index);
            index += 1;
        }
        parts = rest;
    }
    unused
}

/// The settings that a panel gives its chip.
pub const fn all_presets(header: &Header, duty: Duty) -> Change {
    let bias = match header.bias {
        Some(bias) => bias,
        None => Bias::Third,
    };
    (Setting::BIAS.to(bias as u8))
        .and(Setting::DUTY.to(duty as u8))
        .and(header.presets)
}

/// What `commands` change, one after the other.
pub const fn presets<C>(mut commands: &[Command<C>]) -> Change {
    let mut change = Change::NONE;
    while let [command, rest @ ..] = commands {
        (change, commands) = (change.and(command.change), rest);
    }
    change
}
