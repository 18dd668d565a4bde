//! Segment-LCD text, numbers and icons on embedded-graphics.
#![no_std]

#[cfg(any(feature = "file", feature = "sim"))]
extern crate std;

// Lets the bundled panels be exactly what `segment-lcd generate` writes for any other crate.
extern crate self as eg_segment_lcd;

pub mod bus;
pub mod chip;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod display;
pub mod driver;
#[cfg(feature = "file")]
pub mod file;
pub mod font;
pub mod icons;
mod message;
mod number;
pub mod panel;
pub mod panels;
mod probe;
mod ram;
#[cfg(feature = "sim")]
pub mod sim;

pub use display::{
    Blink, DrawError, Erasable, FieldStyle, FieldWriter, MatrixTarget, Scroll, SegmentLcd,
};
pub use number::{Hex, Integer, Number, Numeric, Time};
pub use probe::Probe;

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::{
        font::parse::{ParsedFont, count_beyond_ascii},
        panel::{
            bake::{fill_footprint, fill_lanes, fill_places, numerals},
            canvas::{
                Band, Canvas, canvas, fill_bands, fill_digits, fill_icons, fill_matrices,
                fill_rows, place,
            },
            check::{Header, duty_or_fail},
            digit::Wire,
            element::Part,
            numerals::{Lane, Numerals, Place},
            table::{fill_lower_case, table},
        },
    };

    pub mod prelude {
        pub use embedded_graphics::text::Alignment;

        pub use crate::{
            bar, digit,
            font::Glyph,
            panel::{Bar, Element, Field, Icon, Look, Matrix, NC, at},
        };
    }
}
