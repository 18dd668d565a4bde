//! The part of `panel!` that computes tables. `runtime` takes the same steps for a loaded panel.

/// The `ElementTables` of one element.
#[doc(hidden)]
#[macro_export]
macro_rules! __tables {
    (Field, $part:expr, $checked:ident) => {{
        use $crate::__private as __lcd;
        const DIGITS: usize = __lcd::digit_count(&$part);
        const DRAFT: __lcd::Draft<DIGITS> = __lcd::draft(&$part, $checked);
        const MASKS: &[u32] = $crate::__copied!(0, DRAFT.masks, fill_masks());
        const PAIRS: &[__lcd::NumeralPairs] =
            $crate::__copied!([0; _], DRAFT.pair_tables, fill_pair_tables());
        const LOOKUPS: &[__lcd::StrokeLookup] =
            $crate::__copied!([0; _], DRAFT.lookup_tables, fill_lookup_tables());
        const TABLES: __lcd::FieldTables = __lcd::FieldTables {
            numerals: &DRAFT.numerals(
                $crate::__copied!(
                    __lcd::NumeralLane::EMPTY,
                    DRAFT.numeral_lanes,
                    fill_numeral_lanes(PAIRS)
                ),
                MASKS,
            ),
            strokes: &DRAFT.strokes(
                $crate::__copied!(
                    __lcd::StrokeLane::EMPTY,
                    DRAFT.stroke_lanes,
                    fill_stroke_lanes(LOOKUPS)
                ),
                MASKS,
            ),
            has_word_lanes: DRAFT.has_word_lanes,
            bare_digits: $crate::__copied!(__lcd::NO_DIGIT, DRAFT.digits, fill_bare_digits()),
        };
        __lcd::ElementTables::Field(TABLES)
    }};
    (Bar, $part:expr, $checked:ident) => {
        $crate::__private::ElementTables::Bar($crate::__filled!(
            $crate::__private::RamBits::EMPTY,
            fill_step_bits(&$part.element, $checked)
        ))
    };
    ($kind:ident, $part:expr, $checked:ident) => {
        $crate::__private::ElementTables::None
    };
}

/// The panel's canvas.
#[doc(hidden)]
#[macro_export]
macro_rules! __canvas {
    ($parts:ident, $checked:ident) => {{
        use $crate::__private as __lcd;
        const OF: __lcd::CanvasLengths = __lcd::CanvasLengths::of($parts, $checked);
        const ARRAYS: &__lcd::CanvasArrays<
            { OF.rows },
            { OF.pixels },
            { OF.extras },
            { OF.matrices },
        > = &__lcd::CanvasArrays::new($parts, $checked);
        &ARRAYS.canvas($parts)
    }};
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

/// One of the arrays of a field's `Draft`.
#[doc(hidden)]
#[macro_export]
macro_rules! __copied {
    ($empty:expr, $draft:ident.$len:ident, $fill:ident($($argument:expr),*)) => {
        &const {
            let mut items = [$empty; $draft.$len];
            $draft.$fill($($argument,)* &mut items);
            items
        }
    };
}
