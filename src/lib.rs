//! Numbers, text and icons on segment LCDs, through embedded-graphics, for Vinka, Holtek, NXP and
//! ROHM drivers and for LCD controllers inside microcontrollers.
//! It is `no_std`, with no allocator and no `unsafe`. Nothing has been tried on hardware yet.
//!
//! ```
//! use eg_segment_lcd::{Number, SegmentLcd, SegmentStyle, bus::BitBang, panels::vk0192_meter::*};
//! use embedded_graphics::{prelude::*, text::Text};
//! # use eg_segment_lcd::sim::{Emulator, Model};
//! # let chip = Emulator::new(Model::named("VK0192").unwrap());
//! # let (cs, wr, data, delay) = (chip.cs(), chip.wr(), chip.data(), chip.delay());
//!
//! let mut lcd = SegmentLcd::new(Vk0192Meter, BitBang::new(cs, wr, data, delay));
//! lcd.init()?;
//!
//! lcd.number(MAIN, Number::fixed(2304, 1))?; // 230.4
//! lcd.icon(VOLTS, true);
//! lcd.bar(BATTERY, 3);
//! Text::new("LINE1", Point::zero(), SegmentStyle::new()).draw(&mut lcd.field(TEXT))?;
//! lcd.flush()?; // Only what changed, in the fewest clocks.
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```
//!
//! Start at [`SegmentLcd`]. It takes a panel, from [`panels`] or your own [`panel!`], and a
//! [`bus`]. Each field of digits is a [`FieldTarget`] for embedded-graphics, and [`caption!`] lays
//! out constant text at compile time. The [`driver`] also works alone. The manual is in the `docs`
//! folder. On docs.rs, it is the module `manual`.
//!
//! | Feature | Adds | Runs on |
//! |---|---|---|
//! | `async` | `_async` methods for SPI and I2C | firmware |
//! | `defmt` | `defmt::Format` for errors and plain values | firmware |
//! | `ufmt` | `uwrite!` on a [`FieldWriter`] | firmware |
//! | `golden` | module `sim`: emulated chips and golden tests | the host |
//! | `sim` | `golden`, and pictures of the glass with its artwork | the host |
//! | `sdl` | `sim::Window`, a live preview | the host, with SDL2 |
//! | `loader` | module `file`: loads panel files and generates Rust, as in a build script | the host |
//! | `file` | `loader`, and the importer of pin tables | the host |
//! | `cli` | the `segment-lcd` tool | the host |
//! | `manual` | module `manual`: the manual's pages | `cargo doc` |
#![cfg_attr(not(any(feature = "loader", feature = "golden")), no_std)]

// Lets the bundled panels be exactly what `segment-lcd generate` writes for any other crate.
extern crate self as eg_segment_lcd;

pub mod bus;
pub mod chip;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod display;
pub mod driver;
#[cfg(feature = "loader")]
pub mod file;
pub mod font;
pub mod icons;
#[cfg(feature = "file")]
mod import;
// Declared twice, because rustdoc 1.95 finds no doctests under `cfg(any(doctest, ..))`.
#[cfg(doctest)]
mod manual;
#[cfg(all(doc, not(doctest), feature = "manual"))]
pub mod manual;
mod message;
mod number;
pub mod panel;
pub mod panels;
mod probe;
pub mod protocol;
mod ram;
#[cfg(feature = "cli")]
mod replay;
#[cfg(feature = "golden")]
pub mod sim;
mod tables;
mod text;
mod wiring;
#[cfg(any(feature = "loader", feature = "sim"))]
mod xml;

pub use display::{
    Blink, Caption, Erasable, FieldStyle, FieldTarget, FieldWriter, MatrixTarget, Screen, Scroll,
    SegmentLcd, SegmentStyle, Selection, TestStep,
};
pub use number::{AutoRange, Binary, Date, Hex, Integer, Number, Numeric, Scientific, Time};
pub use probe::Probe;
pub use text::{DrawError, FieldCell};

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::{
        display::text::caption::{CaptionBits, CaptionDraft},
        font::parse::{ParsedFont, count_beyond_ascii},
        panel::{
            canvas::CanvasLengths,
            declare::{check::*, constant::*, names::*, placement::*},
            element::Part,
            table::{Checked, ConstPresets, all_presets, presets},
        },
        ram::{RamBits, screen_len},
        tables::*,
        text::Blank,
        wiring::Wire,
    };

    pub mod prelude {
        pub use embedded_graphics::text::Alignment;

        pub use crate::{
            bar, choice, digit,
            font::Glyph,
            panel::{Bar, Choice, Element, Field, Icon, Look, Matrix, NC, at},
        };
    }
}
