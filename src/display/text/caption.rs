//! Constant text that is laid out at compile time.

use super::painter::paint_by_wire;
use crate::{
    display::{SegmentLcd, picture, sign::HeldSign},
    font::Glyph,
    message::Message,
    panel::{Field, Panel},
    ram::{WordMasks, replaced},
    text::{Anchor, DrawError, Source, place},
    wiring::{MAX_DIGITS, Picture, SignIcons},
};

/// No chip has more.
const ADDRESSES: usize = 256;

/// A constant text on one field, as the bits that it turns off and on. Make it with
/// [`caption!`](crate::caption!), and draw it with [`SegmentLcd::caption`].
#[derive(Debug, Clone, Copy)]
pub struct Caption(&'static CaptionBits);

/// What a [`Caption`] points to.
#[derive(Debug)]
pub struct CaptionBits {
    words: WordMasks,
    /// For a part that shares a sign icon. Being a pointer, its code is linked only if a caption needs it.
    beside_sign: Option<(&'static Field, DrawBesideSign)>,
    #[cfg(feature = "golden")]
    field: &'static Field,
}

type DrawBesideSign = fn(&mut Picture<'_>, &Field, &WordMasks);

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces all of a field by a caption, as [`text`](Self::text) would.
    ///
    /// The compiler has checked the text, so there is no error. Where `text` would return
    /// [`DrawError::SignInUse`], the caption shows as dashes too.
    pub fn caption(&mut self, Caption(caption): Caption) {
        #[cfg(feature = "golden")]
        self.check_handle(&crate::panel::Element::Field(*caption.field));
        match caption.beside_sign {
            Some((field, draw)) => draw(&mut picture(&mut self.ram), field, &caption.words),
            None => self.ram.replace_bits(&caption.words),
        }
    }
}

fn draw_beside_sign(picture: &mut Picture<'_>, field: &Field, words: &WordMasks) {
    let field = &field.view();
    let sign = HeldSign::take(picture, field);
    let cells = picture
        .cells
        .iter_mut()
        .skip(usize::from(words.first_word) * 4);
    for (cell, byte) in cells.zip(words.masks.iter().flat_map(|word| word.to_le_bytes())) {
        *cell = replaced((*cell).into(), byte.into()) as u8;
    }
    let _ = sign.give_back(picture, field);
}

/// A caption with a byte for every address that a chip can have.
#[derive(Debug)]
pub struct CaptionDraft {
    bytes: [u8; ADDRESSES],
    first_word: usize,
    /// How many words it changes.
    pub len: usize,
}

impl CaptionDraft {
    /// Draws `text` on `field`, or stops the compilation.
    pub const fn new(field: &Field, text: &str) -> Self {
        let Some(nibbles_per_seg) = field.nibbles_per_seg else {
            panic!("a caption needs a field that is declared in a panel");
        };
        let (view, mut line) = (&field.view(), [Glyph::BLANK; MAX_DIGITS]);
        let glyphs = line.split_at_mut(view.count()).0;
        let placement =
            place::<false>(view.shaper(), &Source::text(text), Anchor::of(view), glyphs);
        if let Err(error) = placement.outcome {
            let cause = match error {
                DrawError::TooLong => "the field has no digit left for '",
                _ => "the field cannot show '",
            };
            let message = Message::new(cause).character(
                placement
                    .lost
                    .character()
                    .expect("a string has no raw cells"),
            );
            message
                .text("' in the caption \"")
                .text(text)
                .text("\"")
                .fail();
        }
        // What stays on in a full picture is not the field's. What is on in an empty one is the text.
        let (mut full, mut empty, nibbles_per_seg) =
            ([0x0F; ADDRESSES], [0; ADDRESSES], nibbles_per_seg as usize);
        Picture {
            cells: &mut full,
            nibbles_per_seg,
        }
        .clear_field(view);
        paint_by_wire(
            &mut Picture {
                cells: &mut empty,
                nibbles_per_seg,
            },
            view,
            glyphs,
            placement.sign,
        );
        let (mut draft, mut address) = (
            Self {
                bytes: empty,
                first_word: 0,
                len: 0,
            },
            0,
        );
        while address < ADDRESSES {
            if full[address] != 0x0F {
                draft.bytes[address] |= !full[address] << 4;
                if draft.len == 0 {
                    draft.first_word = address / 4;
                }
                draft.len = address / 4 + 1 - draft.first_word;
            }
            address += 1;
        }
        draft
    }

    /// The words that it changes.
    pub const fn words<const LEN: usize>(&self) -> [u32; LEN] {
        let (mut words, mut index) = ([0; LEN], 0);
        while index < LEN {
            words[index] = u32::from_le_bytes(self.bytes.as_chunks().0[self.first_word + index]);
            index += 1;
        }
        words
    }

    /// Puts the caption together.
    pub const fn bits(&self, field: &'static Field, masks: &'static [u32]) -> CaptionBits {
        CaptionBits {
            words: WordMasks {
                first_word: self.first_word as u8,
                masks,
            },
            beside_sign: match field.sign_icons {
                SignIcons::Own => None,
                _ => Some((field, draw_beside_sign)),
            },
            #[cfg(feature = "golden")]
            field,
        }
    }
}

impl CaptionBits {
    /// The handle for these bits.
    pub const fn caption(&'static self) -> Caption {
        Caption(self)
    }
}

/// Makes a [`Caption`](crate::Caption) from a constant field and a constant text.
///
/// The text is laid out at compile time, so the firmware needs no font and no layout code for it.
/// The field may be a `part`, `aligned` or `upside_down`, and may have a font of its own.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{Caption, caption, panels::pdc6x1::*, sim::Bench};
///
/// const MENU: [Caption; 3] = [caption!(MAIN, "SEt"), caption!(MAIN, "bAtt"), caption!(MAIN, "Err")];
///
/// let mut bench = Bench::new(Pdc6x1);
/// bench.lcd().caption(MENU[1]);
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "bAtt  ");
/// ```
///
/// A text that the glass cannot show whole does not compile. Here the message is
/// `the field cannot show 'W' in the caption "LOW"`:
///
/// ```compile_fail,E0080
/// use eg_segment_lcd::{Caption, caption, panels::pdc6x1::*};
///
/// const LOW: Caption = caption!(MAIN, "LOW");
/// ```
#[macro_export]
macro_rules! caption {
    ($field:expr, $text:expr $(,)?) => {{
        const __FIELD: &$crate::panel::Field = &$field;
        const __DRAFT: $crate::__private::CaptionDraft =
            $crate::__private::CaptionDraft::new(__FIELD, $text);
        const __WORDS: &[u32; __DRAFT.len] = &__DRAFT.words();
        const __BITS: &$crate::__private::CaptionBits = &__DRAFT.bits(__FIELD, __WORDS);
        __BITS.caption()
    }};
}
