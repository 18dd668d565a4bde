//! A screen that old firmware saved is still understood after an update.

use std::fs;

use eg_segment_lcd::{Screen, panel::Panel, sim::Bench};

use crate::{SECOND, fixtures, second_program};

struct Check {
    table: String,
    checked: usize,
}

impl second_program::Visitor for Check {
    fn visit<P: Panel + Default>(&mut self, name: &str) {
        for line in self.table.lines() {
            let [panel, state, bytes, words, ram] = line.split('\t').collect::<Vec<_>>()[..] else {
                panic!("not five columns: {line}");
            };
            if panel != name {
                continue;
            }
            let bytes: Vec<_> = (0..bytes.len())
                .step_by(2)
                .map(|at| u8::from_str_radix(&bytes[at..at + 2], 16).unwrap())
                .collect();
            let words = (words.split(' ')).map(|word| u32::from_str_radix(word, 16).unwrap());
            let saved = Screen::<P>::from_bytes(&bytes).expect(line);
            assert_eq!(Screen::<P>::BYTES, bytes.len(), "{line}");
            assert_eq!(Screen::from_words(words), Some(saved), "{line}");

            let mut bench = Bench::new(P::default());
            let clocks = bench.emulator().clocks();
            bench.lcd().resume(saved).unwrap();
            if state != "drawn" {
                // The screen says that the chip holds its picture, so nothing is sent.
                assert_eq!(bench.emulator().clocks(), clocks, "{line}");
                assert_eq!(bench.lcd().screen().to_bytes().as_ref(), bytes, "{line}");
                bench.lcd().recover().unwrap();
            }
            assert_eq!(bench.emulator().ram_hex(), ram, "{line}");
            self.checked += 1;
        }
    }
}

#[test]
fn each_resumes_with_its_picture_and_its_state() {
    let table = fs::read_to_string(fixtures(SECOND).join("screens.tsv")).unwrap();
    let mut check = Check { table, checked: 0 };
    second_program::each_panel(&mut check);
    assert_eq!(check.checked, check.table.lines().skip(1).count());
}
