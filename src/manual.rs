// The pages of the manual. `cargo test` compiles their Rust samples, and with the feature `manual`
// rustdoc shows them.
#![doc = include_str!("../README.md")]
#![doc = link_script!("")]

/// The script that makes a page's links work in rustdoc. `$folder` is the one that holds the page.
macro_rules! link_script {
    ($folder:literal) => {
        concat!(
            "<script data-checkout=\"",
            env!("CARGO_MANIFEST_DIR"),
            "\" data-version=\"",
            env!("CARGO_PKG_VERSION"),
            "\" data-folder=\"",
            $folder,
            "\">",
            include_str!("manual.js"),
            "</script>"
        )
    };
}
use link_script;

macro_rules! pages {
    ($($page:ident)*) => {$(
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        #[doc = link_script!("docs/")]
        pub mod $page {}
    )*};
}

pages! {
    architecture
    artwork
    boards
    chips
    drawing
    import
    modules
    panels
    performance
    preview
    replay
    recipes
    tool
    troubleshooting
    tutorial
}
