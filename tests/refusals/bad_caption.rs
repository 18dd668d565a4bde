use eg_segment_lcd::{
    Caption, caption,
    panels::{clock, thermostat},
};

const NO_SHAPE: Caption = caption!(clock::MAIN, "LOW");
const TOO_LONG: Caption = caption!(clock::MAIN, "HELLO");
const NO_ROOM_IN_THE_PART: Caption = caption!(clock::MAIN.part(0..2), "Err");
const NO_COLON: Caption = caption!(thermostat::MAIN, "1:30");

fn main() {
    let _ = [NO_SHAPE, TOO_LONG, NO_ROOM_IN_THE_PART, NO_COLON];
}
