//! The part of `panel!` that computes tables. `runtime` takes the same steps for a loaded panel.

/// The `ElementTables` of one element.
#[doc(hidden)]
#[macro_export]
macro_rules! __tables {
    (Field, $parts:ident, $index:expr, $checked:ident) => {{
        use $crate::__private as __lcd;
        const DRAFT: &__lcd::Draft<{ __lcd::handle::Field($parts, $index).digit_count() }> =
            &__lcd::draft($parts, $index, $checked);
        const MASKS: &[u32] = &DRAFT.masks::<{ DRAFT.masks }>();
        __lcd::ElementTables::Field(__lcd::FieldTables {
            numerals: &DRAFT.numerals(
                &DRAFT.numeral_lanes::<{ DRAFT.numeral_lanes }>(
                    &DRAFT.pair_tables::<{ DRAFT.pair_tables }>(),
                ),
                MASKS,
            ),
            strokes: &DRAFT.strokes(
                &DRAFT.stroke_lanes::<{ DRAFT.stroke_lanes }>(
                    &DRAFT.lookup_tables::<{ DRAFT.lookup_tables }>(),
                ),
                MASKS,
            ),
            has_word_lanes: DRAFT.has_word_lanes,
            bare_digits: &DRAFT.bare_digits(),
        })
    }};
    (Bar, $parts:ident, $index:expr, $checked:ident) => {
        $crate::__private::ElementTables::Bar($crate::__filled!(
            $crate::__private::RamBits::EMPTY,
            fill_step_bits(&$parts[$index].element, $checked)
        ))
    };
    ($kind:ident, $parts:ident, $index:expr, $checked:ident) => {
        $crate::__private::ElementTables::None
    };
}

/// An array of just the size that a `fill_` function needs, filled by it.
#[doc(hidden)]
#[macro_export]
macro_rules! __filled {
    ($empty:expr, $fill:ident($($argument:expr),*)) => {
        &const {
            let mut items = [$empty; $crate::__private::$fill($($argument,)* &mut [])];
            $crate::__private::$fill($($argument,)* &mut items);
            items
        }
    };
}
