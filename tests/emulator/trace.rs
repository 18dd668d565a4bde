//! The value change dump.

use std::{
    io,
    sync::{Arc, Mutex},
};

use eg_segment_lcd::sim::Emulator;

use crate::wave::{chip, play};

#[derive(Clone, Default)]
struct Tape(Arc<Mutex<Vec<u8>>>);

impl io::Write for Tape {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn record(chip: &Emulator) -> Tape {
    let tape = Tape::default();
    chip.record_vcd(tape.clone());
    tape
}

fn finish(chip: &Emulator, tape: &Tape) -> String {
    chip.finish_vcd().unwrap();
    String::from_utf8(std::mem::take(&mut *tape.0.lock().unwrap()))
        .unwrap()
        .replace('\n', " ")
}

#[test]
fn the_trace_starts_at_power_up() {
    let chip = chip("HT1621");
    play(&chip, "cs 100");
    let tape = record(&chip);
    play(&chip, "wr data 3340 WR");
    assert_eq!(
        finish(&chip, &tape),
        "$timescale 1 ns $end $scope module lcd $end $var wire 1 ! CS $end \
         $var wire 1 \" WR $end $var wire 1 # DATA $end $upscope $end $enddefinitions $end \
         #0 $dumpvars 1! 1\" 1# $end #1000000 0! #1000100 0\" 0# #1003440 1\" #1013440 "
    );
}

#[test]
fn rd_is_traced_once_its_pin_is_taken() {
    let chip = chip("HT1621");
    let tape = record(&chip);
    play(&chip, "rd");
    let text = finish(&chip, &tape);
    assert!(text.contains("$var wire 1 $ RD $end") && text.contains("#1000000 0$"));
}

#[test]
fn a_long_trace_streams() {
    let chip = chip("HT1621");
    let tape = record(&chip);
    play(&chip, &"wr 9 WR 9 ".repeat(10_000));
    assert!(tape.0.lock().unwrap().len() > 150_000);
    assert_eq!(finish(&chip, &tape).matches(" 0\"").count(), 10_000);
}

#[test]
fn an_incomplete_trace_is_an_error() {
    let (late, no_rd, full) = (chip("HT1621"), chip("HT1621"), chip("HT1621"));
    record(&no_rd);
    full.record_vcd(io::Cursor::new([0; 16]));
    for chip in [&late, &no_rd, &full] {
        play(chip, &"wr WR ".repeat(4096));
        play(chip, "rd");
    }
    record(&late);
    let message = |chip: &Emulator| chip.finish_vcd().unwrap_err().to_string();
    assert!(message(&late).contains("before any traffic"));
    assert!(message(&no_rd).contains("no RD signal"));
    assert_eq!(
        full.finish_vcd().unwrap_err().kind(),
        io::ErrorKind::WriteZero
    );
}
