//! What a person would see on the glass at one moment.

mod ascii;
pub(super) mod piece;
mod read;

use std::{collections::BTreeSet, fmt};

use super::emulator::{Emulator, State};
use crate::{
    chip::Facts,
    panel::{Bar, Choice, Electrode, Element, Icon, Panel, Table},
};

/// What a panel shows at one moment, given its emulated chip's RAM and state.
///
/// # Examples
///
/// A test can read each element back, or compare the whole glass as ASCII art:
///
/// ```
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::Bench};
///
/// let mut bench = Bench::new(Pdc6x1);
/// bench.lcd().text(MAIN, "230.4")?;
/// bench.lcd().bar(BATTERY, 2);
/// bench.flush();
///
/// let glass = bench.glass();
/// assert_eq!(glass.read(MAIN), "230.4  ");
/// assert_eq!(glass.level(BATTERY), 2);
/// assert_eq!(glass.to_string(), "
///           _   _   _
/// main      _|  _| | | |_|
///          |_   _| |_|.  |
/// battery  [##.]
/// "[1..]);
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Clone)]
pub struct Glass {
    pub(super) table: &'static Table,
    #[cfg_attr(not(feature = "sim"), expect(dead_code, reason = "for the preview"))]
    pub(super) chip: Facts,
    state: State,
    pub(crate) lit: BTreeSet<Electrode>,
}

impl Glass {
    /// Reads what `panel` shows now, when it is wired to `chip`.
    pub fn new<P: Panel>(panel: &P, chip: &Emulator) -> Self {
        let is_lit = |seg, com| chip.is_lit(seg, com);
        Self::sampled(panel.table(), *panel.facts(), chip.state(), is_lit)
    }

    pub(crate) fn sampled(
        table: &'static Table,
        chip: Facts,
        state: State,
        is_lit: impl Fn(u8, u8) -> bool,
    ) -> Self {
        let lit = Electrode::all(&chip).filter(|one| is_lit(one.seg(), one.com()));
        Self {
            table,
            chip,
            state,
            lit: lit.collect(),
        }
    }

    /// Returns whether every segment of an icon is lit. That is true of MW while MWh is on, so use
    /// [`selected`](Self::selected) for the icons of a choice.
    pub fn shows(&self, icon: Icon) -> bool {
        self.is_lit(icon.electrodes)
    }

    /// Returns the icon of `choice` that is lit while the rest of the choice is off. It is `None`
    /// if nothing is lit, or if what is lit is not exactly one of the icons.
    pub fn selected(&self, choice: Choice) -> Option<Icon> {
        let is_selected = |icon: &&&[Electrode]| {
            let mut all = choice.icons.iter().copied().flatten();
            all.all(|one| self.lit.contains(one) == icon.contains(one))
        };
        let selected = Icon::new(choice.icons.iter().find(is_selected)?);
        // The panel's own handle also knows its pixel and its choice.
        let declared = self.table.parts.iter().find_map(|part| match part.element {
            Element::Icon(icon) if icon == selected => Some(icon),
            _ => None,
        });
        Some(declared.unwrap_or(selected))
    }

    /// Returns how many steps of a bar are lit, counting up to the first one that is off.
    pub fn level(&self, bar: Bar) -> usize {
        bar.steps
            .iter()
            .take_while(|step| self.is_lit(step))
            .count()
    }

    /// Returns the settings that the chip had when this glass was read.
    pub fn state(&self) -> State {
        self.state
    }

    /// Whether `other` gives the same picture as this glass.
    #[cfg(feature = "sdl")]
    pub(super) fn has_same_picture(&self, other: &Self) -> bool {
        core::ptr::eq(self.table, other.table) && self.lit == other.lit
    }

    pub(super) fn is_lit(&self, electrodes: &[Electrode]) -> bool {
        !electrodes.is_empty()
            && electrodes
                .iter()
                .all(|electrode| self.lit.contains(electrode))
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:\n{self}", self.table.name())
    }
}
