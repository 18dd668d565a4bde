//! Seeded searches for input that panics. `REPLAY_CASES` makes them longer.

use crate::{Random, replay, wave::Wave};

const CHIPS: [&str; 2] = ["VK1056Q", "VKL092Q"];

fn cases() -> u64 {
    std::env::var("REPLAY_CASES").map_or(60, |count| count.parse().unwrap())
}

#[track_caller]
fn assert_ends_well(capture: &[u8], arguments: &str, seed: u64) {
    let ran = replay(capture, arguments);
    let is_clean = ran.code == Some(0) || (ran.code == Some(1) && ran.err.contains("error: "));
    assert!(
        is_clean && !ran.err.contains("panicked"),
        "seed {seed}: {ran:?}"
    );
}

#[test]
fn damaged_files_give_a_result_or_an_error() {
    const PIECES: [&[u8]; 12] = [
        b"\n",
        b",",
        b"\"",
        b"-",
        b"e308",
        b"99999999999999999999",
        b"$end",
        b" $var ",
        b"#",
        b" b",
        b"\xFF",
        b"\n; Samplerate: 0.001 kHz\n",
    ];
    let wave = Wave::new("A,B,C", [0, 1, 2]).counter().i2c(0x3E, "00 12");
    let files = [
        wave.csv().into_bytes(),
        wave.vcd().into_bytes(),
        wave.session(),
        b"Time [s],Packet ID,MOSI,MISO\n0.1,0,0xA4,\n0.2,0,0xC0,\n0.5,0,'164',\n".into(),
        b"Time [s],Packet ID,Address,Data,Read/Write\n1,,0x7C,9,Write\n2,,0x7C,8,Write\n".into(),
        b"[1.5 ms] 7C 09 80\n2: 101 001001 1000\n1-9 spi-1: A4 C0\n3-4 i2c-1: Address write: 3E\n"
            .into(),
    ];
    for seed in 0..cases() {
        let mut random = Random(seed);
        let mut file = files[seed as usize % files.len()].clone();
        for _ in 0..=random.below(3) {
            let reach = [200, usize::MAX][random.below(2)].min(file.len() + 1);
            let at = random.below(reach);
            let end = (at + [0, 1, 9, file.len()][random.below(4)]).min(file.len());
            file.splice(at..end, PIECES[random.below(PIECES.len())].iter().copied());
        }
        assert_ends_well(&file, &format!("--chip {}", CHIPS[random.below(2)]), seed);
    }
}

#[test]
fn random_traffic_never_stops_a_replay() {
    let chips = [
        ("HT1621", 0),
        ("VK0384", 0),
        ("VKL060", 0x3E),
        ("VKL144", 0x3E),
        ("PCF8566", 0x3E),
        ("3xPCF8576", 0x38),
        ("PCF85134", 0x38),
        ("VK2C21", 0x38),
        ("HT16C22", 0x3F),
    ];
    for seed in 0..cases() {
        let mut random = Random(seed);
        let (chip, address) = chips[seed as usize % chips.len()];
        let mut wave = Wave::new("CS,CLK,DATA", [0, 1, 2]).with_half_period(500);
        for _ in 0..40 {
            let bytes = (0..=random.below(8)).map(|_| random.below(256));
            wave = match address {
                0 => wave.frame(&format!(
                    "10{}",
                    bytes.map(|byte| format!("{byte:07b}")).collect::<String>()
                )),
                _ => wave.i2c(
                    address,
                    &bytes.map(|byte| format!("{byte:02X} ")).collect::<String>(),
                ),
            };
        }
        let noise = (0..10)
            .map(|_| random.below(wave.now as usize) as i64)
            .collect();
        let ran = replay(
            wave.toggled(1, noise).csv(),
            &format!(
                "--chip {chip} --channels CLK=1,DATA=2{}",
                if address == 0 { ",CS=0" } else { "" }
            ),
        );
        assert!(
            ran.code == Some(0) && ran.out.contains("picture 1"),
            "seed {seed}: {ran:?}"
        );
    }
}
