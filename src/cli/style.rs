//! The options that say how `show` draws a value.

use clap::{Args, Parser, ValueEnum};
use embedded_graphics::text::Alignment;

use crate::panel::Field;

pub(super) const SETTINGS: &str = "\
Settings:
  main=HELLO      text in a field or on a matrix
  main:=-12.50    a number, with the decimals typed
  main:=9:05      a time, with points where the glass has no colon
  volts=on        an icon: on or off
  unit=kwh        a choice: one of its icons, an index from 0, or off
  battery=2       a bar's level
  left=@bell.bmp  a bitmap on a matrix; @bell is the bundled icon";

#[derive(Debug, Clone, Copy, Args)]
pub(super) struct NumberStyle {
    /// Show numbers with up to this many decimals, instead of those typed
    #[arg(long, value_name = "N")]
    pub(super) decimals: Option<u8>,
    /// Fill numbers and times up with leading zeros
    #[arg(long)]
    pub(super) zero_pad: bool,
    /// Show numbers as billing registers: zero-padded, never rounded up, and rolling over
    #[arg(long)]
    pub(super) register: bool,
    /// Show numbers with an exponent, such as 1.23E-4
    #[arg(long)]
    pub(super) scientific: bool,
    /// Where text, numbers and times go in their field
    #[arg(long, value_name = "SIDE")]
    align: Option<Side>,
}

#[derive(Parser)]
#[command(
    no_binary_name = true,
    disable_help_flag = true,
    args_override_self = true
)]
struct Line {
    words: Vec<String>,
    #[command(flatten)]
    style: NumberStyle,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Side {
    Left,
    #[value(alias = "centre")]
    Center,
    Right,
}

impl NumberStyle {
    /// `field` with the alignment that was asked for, if any.
    pub(super) fn aligned(&self, field: Field) -> Field {
        match self.align {
            None => field,
            Some(Side::Left) => field.aligned(Alignment::Left),
            Some(Side::Center) => field.aligned(Alignment::Center),
            Some(Side::Right) => field.aligned(Alignment::Right),
        }
    }

    /// Separates the settings on a line of a script from its options, which are added to these.
    pub(super) fn with_line(self, words: Vec<String>) -> Result<(Self, Vec<String>), String> {
        if !words.iter().any(|word| word.starts_with("--")) {
            return Ok((self, words));
        }
        let Line { words, style } = Line::try_parse_from(words).map_err(|error| {
            let text = error.render().to_string();
            let cause = text.split("\n\n").next().unwrap_or_default();
            Vec::from_iter(cause.split_whitespace().skip(1)).join(" ")
        })?;
        let style = Self {
            decimals: style.decimals.or(self.decimals),
            zero_pad: style.zero_pad || self.zero_pad,
            register: style.register || self.register,
            scientific: style.scientific || self.scientific,
            align: style.align.or(self.align),
        };
        Ok((style, words))
    }
}
