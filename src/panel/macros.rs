//! The macros that declare a panel.

/// Declares a panel: a struct to give to [`SegmentLcd::new`](crate::SegmentLcd::new), and a
/// constant for each element. A SEG or COM that the chip lacks stops the compilation.
///
/// ```
/// use eg_segment_lcd::chip::Vk1056Q;
///
/// eg_segment_lcd::panel! {
///     /// One and a half digits, and a battery.
///     pub struct Thermometer { name: "Thermometer", chip: Vk1056Q, bias: Third }
///
///     pub const TOP: Field = Field::new(&[
///         digit![B / C(9, 0)],
///         digit![A(10, 3), B(11, 3), C(11, 1), D(10, 0), E(10, 1), F(10, 2), G(11, 2), POINT(11, 0)],
///     ])
///     .minus(MINUS);
///     pub const MINUS: Icon = Icon::new(&[at(9, 3)]);
///     pub const LOW: Icon = Icon::new(&[at(9, 1)]);
///     pub const HIGH: Icon = Icon::new(&[at(9, 2)]);
///     pub const BATTERY: Bar = bar![LOW, HIGH], name = "电池", look = Look::new().symbol("battery");
/// }
/// ```
///
/// - `bias`, `coms`, `presets` and `artwork` are optional, and come in that order. `bias` is `Half`,
///   `Third` (the default) or `Quarter`. Without `coms`, the highest COM in use decides the duty.
/// - `presets` lists the [`Command`](crate::driver::Command)s that the board needs from the start,
///   such as `presets: [Command::sa0(Sa0::High)]`.
/// - `artwork` is the text of an SVG for the preview, which firmware does not link. Each shape to
///   light needs an `id`, `data-seg` and `data-com`. `segment-lcd generate` writes these for you.
/// - An element is a [`Field`](crate::panel::Field), [`Icon`](crate::panel::Icon),
///   [`Bar`](crate::panel::Bar), [`Choice`](crate::panel::Choice) or
///   [`Matrix`](crate::panel::Matrix). Its `name`, which tools and
///   test failures use, is its constant's in lower case unless given. Its
///   [`look`](crate::panel::Look) is optional too.
/// - The items of [`panel`](mod@crate::panel), [`Glyph`](crate::font::Glyph),
///   [`digit!`](crate::digit!), [`bar!`](crate::bar!) and [`choice!`](crate::choice!) are in scope
///   without a `use`.
#[macro_export]
macro_rules! panel {
    (
        $(#[$meta:meta])*
        $vis:vis struct $panel:ident {
            name: $title:expr,
            chip: $chip:ty
            $(, bias: $bias:ident)?
            $(, coms: $coms:expr)?
            $(, presets: [$($preset:expr),* $(,)?])?
            $(, artwork: $artwork:expr)?
            $(,)?
        }
        $(
            $(#[$item_meta:meta])*
            $item_vis:vis const $item:ident: $kind:ident = $wiring:expr
                $(, name = $name:expr)? $(, look = $look:expr)?;
        )*
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        $vis struct $panel;

        $(
            $(#[$item_meta])*
            #[allow(dead_code)]
            $item_vis const $item: $crate::panel::$kind = $crate::__private::handle::$kind(
                <$panel as $crate::__private::Declared>::PARTS,
                <$panel as $crate::__private::Declared>::Index::$item as usize,
            );
        )*

        const _: () = {
            use $crate::__private as __lcd;

            #[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]
            #[allow(missing_docs, unreachable_pub, missing_debug_implementations)]
            pub enum __Index { $($item),* }

            const __HEADER: &__lcd::Header = &__lcd::Header {
                name: $title,
                bias: $crate::__or!($(Some($crate::chip::Bias::$bias),)? None),
                coms: $crate::__or!($(Some($coms),)? None),
                artwork: $crate::__or!($(Some($artwork),)? None),
                presets: {
                    #[allow(unused_imports)]
                    use $crate::driver::*;
                    __lcd::presets::<$chip>(&[$($($preset),*)?])
                },
            };
            const __NAMES: &str = concat!($(stringify!($item)),*);
            // These constants hide the finished ones, which are worked out from them.
            const __DRAFT: &[__lcd::Part] = {
                #[allow(unused_imports)]
                use $crate::__private::prelude::*;
                $(const $item: $kind = $wiring;)*
                const __LOWER_CASE: &[u8] = &__lcd::lower_case::<{ __NAMES.len() }>(__NAMES);
                &__lcd::named(__LOWER_CASE, [$((
                    stringify!($item),
                    $crate::__or!($(Some($name),)? None),
                    Element::$kind($item),
                    $crate::__or!($($look,)? Look::new()),
                )),*])
            };
            const __CHIP: &$crate::chip::Facts = &<$chip as $crate::chip::Chip>::FACTS;
            const __CHECKED: __lcd::Fitted = __lcd::check_or_fail(__HEADER, __DRAFT, __CHIP);
            const __ICONS: &[&[$crate::panel::Electrode]] =
                $crate::__filled!(&[] as &[$crate::panel::Electrode], fill_icons(__DRAFT));
            const __CHOICES: &[&[&[$crate::panel::Electrode]]] =
                $crate::__filled!(&[] as &[&[$crate::panel::Electrode]], fill_choices(__DRAFT));
            const __PARTS: &[__lcd::Part] = &__lcd::placed(
                __DRAFT,
                [$($crate::__tables!($kind, __DRAFT, __Index::$item as usize, __CHECKED)),*],
                (&__ICONS, __CHOICES),
                __CHECKED,
            );

            impl __lcd::Declared for $panel {
                type Index = __Index;
                const HEADER: &__lcd::Header = __HEADER;
                const FITTED: __lcd::Fitted = __CHECKED;
                const PARTS: &[__lcd::Part] = __PARTS;
            }

            impl __lcd::ConstPresets for $panel {
                const PRESETS: $crate::protocol::Change = __lcd::all_presets(__HEADER, __CHECKED.duty);
                const HAS_RELATED_ICONS: bool = __lcd::has_related_icons(__PARTS);
            }

            impl __lcd::Checked for $panel {
                type Presets = Self;
                type ScreenBytes = [u8; __lcd::screen_len(__CHIP)];
                type Line<T: __lcd::Blank> = [[T; 4]; __CHECKED.line_len];
            }

            impl $crate::panel::Panel for $panel {
                type Chip = $chip;

                #[inline(always)]
                fn table(&self) -> &'static $crate::panel::Table {
                    const OF: __lcd::CanvasLengths = __lcd::CanvasLengths::of(__PARTS, __CHECKED);
                    const VISIBLE: usize = __lcd::fill_visible_parts(__PARTS, &mut []);
                    __lcd::table_of::<Self, VISIBLE, { OF.rows }, { OF.pixels }, { OF.extras }, { OF.matrices }>()
                }
            }
        };
    };
}

/// A [`Digit`](crate::panel::Digit) for [`panel!`](crate::panel!), from entries like `A(seg, com)`.
///
/// Segments have the names of [`Glyph`](crate::font::Glyph)'s constants. `B / C(9, 0)` ties two to
/// one electrode, and a segment that is named twice lights both electrodes.
#[macro_export]
macro_rules! digit {
    ($($segment:ident $(/ $tied:ident)* ($seg:expr, $com:expr)),+ $(,)?) => {
        $crate::panel::Digit::new(const {
            &[$($crate::__private::Wire::new(
                $crate::font::Glyph::$segment$(.union($crate::font::Glyph::$tied))*, $seg, $com,
            )),+]
        })
    };
}

/// A [`Bar`](crate::panel::Bar) for [`panel!`](crate::panel!), from its steps' [`Icon`](crate::panel::Icon)s,
/// first to last.
#[macro_export]
macro_rules! bar {
    ($($step:expr),+ $(,)?) => {
        $crate::panel::Bar::new(const { &[$($crate::panel::Icon::electrodes(&$step)),+] })
    };
}

/// A [`Choice`](crate::panel::Choice) for [`panel!`](crate::panel!), from its
/// [`Icon`](crate::panel::Icon)s in order.
#[macro_export]
macro_rules! choice {
    ($($icon:expr),+ $(,)?) => {
        $crate::panel::Choice::new(const { &[$($crate::panel::Icon::electrodes(&$icon)),+] })
    };
}

/// The first of its arguments: an optional value, then its default.
#[doc(hidden)]
#[macro_export]
macro_rules! __or {
    ($first:expr $(, $default:expr)?) => {
        $first
    };
}
