//! Checks a panel against its chip.

use crate::{
    chip::{Bias, Duty, Facts},
    message::Message,
    panel::{Element, element::Part},
    protocol::Change,
    text::line_len,
    wiring::{Digit, MAX_DIGITS, NC},
};

pub(crate) const MAX_STEPS: usize = 1024;
pub(crate) const MAX_ICONS: usize = 1024;
/// Fields, bars and matrices together.
pub(crate) const MAX_BANDS: usize = 255;

/// What a panel's declaration says besides its elements.
#[derive(Debug, Clone, Copy)]
pub struct Header {
    /// What people call the glass.
    pub name: &'static str,
    /// Its bias, if stated.
    pub bias: Option<Bias>,
    /// Its number of COMs, if stated.
    pub coms: Option<u8>,
    /// Further settings for its chip.
    pub presets: Change,
    /// Its drawing for the preview, as SVG.
    pub artwork: Option<&'static str>,
}

/// What follows from a panel and the chip that it suits.
#[derive(Debug, Clone, Copy)]
pub struct Fitted {
    /// The duty that the panel needs.
    pub duty: Duty,
    /// That of the chip.
    pub nibbles_per_seg: usize,
    /// The room for the cells of a field.
    pub line_len: usize,
}

/// Stops the compilation if the panel cannot work on `chip`.
pub const fn check_or_fail(header: &Header, parts: &[Part], chip: &Facts) -> Fitted {
    match check(header, parts, chip) {
        Ok(fitted) => fitted,
        Err(message) => message.fail(),
    }
}

/// The error says why the panel cannot work on `chip`.
pub(crate) const fn check(
    header: &Header,
    mut parts: &[Part],
    chip: &Facts,
) -> Result<Fitted, Message> {
    let (limit, mut coms, owner) = match header.coms {
        Some(coms) if coms > chip.coms() => {
            return Err(too_few_coms(Message::new(""), chip.name(), chip.coms()));
        }
        Some(coms) => (coms, coms, header.name),
        None => (chip.coms(), 0, chip.name()),
    };
    if let Some(bias) = header.bias {
        let about_chip = Message::new(chip.name());
        if chip.has_fixed_bias() && chip.coms() == 8 {
            return Err(about_chip.text(" has a fixed bias of 1/4; leave `bias` out"));
        } else if !chip.has_bias(bias) {
            let message = about_chip.text(" has no bias of 1/");
            return Err(message.number(bias.divisor() as usize));
        }
    }
    let (mut icons, mut bands, mut widest) = (0, 0, 0);
    // The SEGs that are known to have pins.
    let mut has_pin = [false; 256];
    while let [part, rest @ ..] = parts {
        if let Some(cause) = flaw(&part.element) {
            return Err(about(part).text(cause));
        }
        let footprint = part.element.footprint();
        let Some(highest) = footprint.highest else {
            return Err(about(part).text("it has no electrode"));
        };
        if highest.com() >= limit {
            let place = about(part)
                .text("COM")
                .number(highest.com() as usize)
                .text(" is too high; ");
            return Err(too_few_coms(place, owner, limit));
        }
        if highest.com() >= coms {
            coms = highest.com() + 1;
        }
        let mut seg = footprint.segs.start;
        while seg < footprint.segs.end {
            if footprint.coms[seg] != 0 && !has_pin[seg] && !chip.has_seg(seg as u8) {
                // On such a chip, COM4 to COM7 take the pins of the first SEGs.
                let has_lost_pins = chip.coms() == 8 && seg < 4;
                return Err(about(part)
                    .text(chip.name())
                    .text(if has_lost_pins { " with 8 COMs" } else { "" })
                    .text(" has no pin for SEG")
                    .number(seg));
            }
            has_pin[seg] |= footprint.coms[seg] != 0;
            seg += 1;
        }
        match &part.element {
            Element::Icon(_) => icons += 1,
            Element::Field(field) if field.digit_count() > widest => {
                (bands, widest) = (bands + 1, field.digit_count())
            }
            _ => bands += 1,
        }
        parts = rest;
    }
    if icons > MAX_ICONS || bands > MAX_BANDS {
        return Err(Message::new(
            "a panel has at most 1024 icons, and 255 other elements",
        ));
    }
    let duty = match coms {
        1 if chip.has_static_drive() => Duty::Static,
        ..=2 => Duty::Half,
        3 => Duty::Third,
        _ => Duty::Quarter,
    };
    Ok(Fitted {
        duty,
        nibbles_per_seg: chip.nibbles_per_seg(),
        line_len: line_len(widest),
    })
}

const fn about(part: &Part) -> Message {
    Message::new("`").text(part.name).text("`: ")
}

const fn too_few_coms(message: Message, owner: &str, coms: u8) -> Message {
    message
        .text(owner)
        .text(" has ")
        .number(coms as usize)
        .text(" COMs, counted from COM0")
}

/// What is wrong with an element on any chip.
const fn flaw(element: &Element) -> Option<&'static str> {
    match element {
        Element::Field(field) if field.digits.is_empty() || field.digits.len() > MAX_DIGITS => {
            Some("a field has 1 to 128 digits")
        }
        Element::Field(field) if field.digit_count() != field.digits.len() => {
            Some("a panel declares whole fields; call `part` outside `panel!`")
        }
        Element::Field(field) => {
            let mut digits = field.digits;
            while let [digit, rest @ ..] = digits {
                if repeats_an_electrode(digit) {
                    return Some(
                        "a digit names an electrode twice; write tied segments as `B / C(seg, com)`",
                    );
                }
                digits = rest;
            }
            None
        }
        Element::Bar(bar) if bar.steps.len() > MAX_STEPS => Some("a bar has at most 1024 steps"),
        Element::Matrix(matrix) => {
            let area = matrix.width as usize * matrix.height as usize;
            if area == 0 || matrix.first.is(NC) && matrix.pixels.len() != area {
                return Some("a matrix needs width times height pixels, and at least one");
            }
            let mut extras = matrix.extras;
            while let [(x, y, _), rest @ ..] = extras {
                if *x >= matrix.width || *y >= matrix.height {
                    return Some("`also` names a pixel outside the matrix");
                }
                extras = rest;
            }
            None
        }
        _ => None,
    }
}

const fn repeats_an_electrode(digit: &Digit) -> bool {
    let (mut wires, mut coms) = (digit.wires, [0_u32; 256]);
    while let [wire, later @ ..] = wires {
        let (_, seg, com) = wire.unpack();
        if coms[seg] & 1 << com != 0 {
            return true;
        }
        (coms[seg], wires) = (coms[seg] | 1 << com, later);
    }
    false
}
