use eg_segment_lcd::font::Font;

static FONT: Font = eg_segment_lcd::font!("1  B C \n 7  A B Z");

fn main() {}
