//! Decoded logs and lists of frames.

use crate::{
    Random, assert_ram, replay,
    sandbox::assert_has,
    wave::{COUNTER_RAM, Wave, spi},
};

const VKL: &str = "--chip VKL092Q";
const VK: &str = "--chip VK1056Q";

/// The address, whether it is a read, and the bytes. The frames for 0x3E give [`COUNTER_RAM`].
const I2C: [(u8, bool, &[u8]); 6] = [
    (0x44, false, &[0x2C, 0x20, 0x22, 0x2B]),
    (0x3E, false, &[0x09, 0x80]),
    (0x44, true, &[0x09, 0xFF, 0x27, 0x5C]),
    (0x3E, false, &[0x0A, 0x27]),
    (0x3E, false, &[0x09, 0xA2]),
    (0x3E, false, &[0x0A, 0x27, 0x00, 0x34]),
];
const I2C_RAM: [&str; 4] = [
    COUNTER_RAM[0],
    COUNTER_RAM[1],
    COUNTER_RAM[2],
    "00000000054E00C2",
];

/// The frames of [`COUNTER_RAM`] as a bit-banged driver sends them, and as whole bytes.
const BITS: [&str; 5] = [
    "100 0010 1001 0",
    "100 0000 0011 0",
    "101 001001 1000",
    "101 001010 0010 0111",
    "101 001001 1010",
];
const BYTES: [&str; 5] = ["85 20", "80 60", "A4 C0", "A5 13 80", "A4 D0"];

type Radix = fn(u8) -> String;

const HEX: Radix = |byte| format!("0x{byte:02X}");
const ASCII: Radix = |byte| match byte {
    b',' => "COMMA".into(),
    b' ' => "' '".into(),
    b'\t' | b'\n' | b'\r' => byte.escape_ascii().to_string(),
    b'!'..=b'~' => char::from(byte).into(),
    _ => format!("'{byte}'"),
};
const LOGIC_1_RADIXES: [Radix; 5] = [
    HEX,
    |byte| byte.to_string(),
    |byte| format!("0b  {:04b}  {:04b}", byte >> 4, byte & 15),
    ASCII,
    |byte| format!("{} ({})", ASCII(byte), HEX(byte)),
];

/// Puts a time for each `@`: 0.1 ms after the last, or 0.3 ms if a `!` comes before it.
fn timed(rows: &str) -> String {
    let (mut time, mut text) = (0.0, String::new());
    for row in rows.lines() {
        time += if row.starts_with('!') { 3e-4 } else { 1e-4 };
        text += &row
            .trim_start_matches('!')
            .replacen('@', &format!("{time:.9}"), 1);
        text += "\r\n";
    }
    text
}

#[track_caller]
fn assert_clean(log: &str, chip: &str, ram: &[&str]) -> String {
    let err = assert_ram(log, chip, ram);
    assert!(!err.contains("warning"), "{log}\n{err}");
    err
}

fn direction(is_read: bool) -> &'static str {
    if is_read { "Read" } else { "Write" }
}

fn logic_1_results(radix: Radix, shift: u8) -> String {
    let mut log = String::from("Time [s], Analyzer Name, Decoded Protocol Result\n");
    for (address, is_read, data) in I2C {
        let address = radix(address << shift | u8::from(is_read) & shift);
        log += &format!("@,I2C,Setup {} to [{address}] + ACK\n", direction(is_read));
        log.extend(
            data.iter()
                .map(|&byte| format!("@,I2C,{} + ACK\n", radix(byte))),
        );
    }
    timed(&log)
}

fn logic_1_packets(radix: Radix, shift: u8, id: fn(usize) -> String) -> String {
    let mut log = String::from("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n");
    for (index, (address, is_read, data)) in I2C.into_iter().enumerate() {
        let (id, address, direction) = (id(index), radix(address << shift), direction(is_read));
        let row = |&byte| format!("@,{id},{address},{},{direction},ACK\n", radix(byte));
        log += &format!("!{}", String::from_iter(data.iter().map(row)));
    }
    timed(&log)
}

#[test]
fn logic_1_i2c_in_every_radix_with_7_or_8_bit_addresses() {
    for (radix, shift) in LOGIC_1_RADIXES
        .into_iter()
        .flat_map(|radix| [(radix, 0), (radix, 1)])
    {
        for log in [
            logic_1_results(radix, shift),
            logic_1_packets(radix, shift, |index| index.to_string()),
        ] {
            let err = assert_clean(&log, VKL, &I2C_RAM);
            let form = format!("I2C with {}-bit addresses", 7 + shift);
            assert_has(
                &err,
                &[
                    &form,
                    "2 frames with nothing for this chip (addressed to 0x44)",
                ],
            );
        }
    }
}

#[test]
fn a_log_that_was_saved_again() {
    let log = logic_1_packets(HEX, 1, |index| index.to_string());
    for saved in [
        log.replace("\r\n", "\r"),
        log.replace(',', ";").replace('.', ","),
        log.replace(',', "\t"),
        log.replacen("Write,ACK", "WRITE,ACK", 5),
        logic_1_results(HEX, 1).replace(' ', "\u{A0}"),
    ] {
        assert_clean(&saved, VKL, &I2C_RAM);
    }
}

#[test]
fn without_packet_ids_a_pause_ends_a_frame() {
    for id in [|_| String::new(), |_| "0".into()] as [fn(usize) -> String; 2] {
        let err = assert_ram(logic_1_packets(HEX, 1, id), VKL, &I2C_RAM);
        assert_has(&err, &["each pause is taken as the end of one"]);
    }
}

#[test]
fn logic_2_i2c() {
    let escaped: Radix = |byte| match byte {
        b'"' => "\"\"\"\"".into(),
        b' '..=b'~' => format!("\"{}\"", char::from(byte)),
        _ => format!("\\x{byte:02X}"),
    };
    for radix in [
        HEX,
        |byte| byte.to_string(),
        |byte| format!("{byte:#010b}"),
        escaped,
    ] {
        let mut log =
            String::from("name,type,start_time,duration,\"data\",\"ack\",\"address\",\"read\"\n");
        for (address, is_read, data) in I2C {
            let address = radix(address);
            log += &format!(
                "\"I2C\",\"start\",@,4e-08,,,,\n\"I2C\",\"address\",@,9e-05,,true,{address},{is_read}\n"
            );
            log.extend(
                data.iter()
                    .map(|&byte| format!("\"I2C\",\"data\",@,9e-05,{},true,,\n", radix(byte))),
            );
            log += "\"I2C\",\"stop\",@,4e-08,,,,\n";
        }
        let err = assert_clean(&timed(&log), VKL, &I2C_RAM);
        assert_has(&err, &["0.000900 s  ADSET 9"]);
    }
}

#[test]
fn a_7_bit_address_that_looks_like_the_chips_8_bit_one_is_another_device() {
    let log = "write to 0x70 ack data: 0x00 0xFF\nwrite to 0x38 ack data: 0x00 0x80\n";
    assert_clean(log, "--chip PCF8576", &["1"]);
    assert_clean("70 00 80\nE0 00 FF\n38 00 FF\n", "--chip PCF8576", &["1"]);
}

#[test]
fn a_frame_that_was_not_acknowledged_is_dropped() {
    for log in [
        "write to 0x3E nak data: 0x00 0xF0\nwrite to 0x3E ack data: 0x02 0x80\n",
        "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n1,,0x7C,,Write,NAK\n\
         2,0,0x7C,0x02,Write,ACK\n3,0,0x7C,0x80,Write,ACK\n",
        "i2c-1: Address write: 3E\ni2c-1: NACK\ni2c-1: Data write: 00\ni2c-1: Data write: F0\n\
         i2c-1: Address write: 3E\ni2c-1: ACK\ni2c-1: Data write: 02\ni2c-1: Data write: 80\n",
    ] {
        assert_has(&assert_ram(log, VKL, &["001"]), &["not acknowledged"]);
    }
}

#[test]
fn a_remark_is_reported_and_its_frame_goes_on() {
    let log =
        logic_1_results(HEX, 1).replacen("0x09 + ACK\r\n", "0x09 + ACK  1\r\npause 1 sec\r\n", 1);
    let err = assert_ram(log, VKL, &I2C_RAM);
    assert_has(&err, &["warning: capture:9: `pause 1 sec` is left out"]);
}

#[test]
fn the_words_after_a_damaged_one_do_not_move_up() {
    let log = logic_1_results(HEX, 1);
    let row = log.lines().nth(23).unwrap();
    for damaged in [
        "1,I2C,0x0G + ACK",
        "1,I2C,? + ACK",
        "1,I2C,0x100 + ACK",
        "n/a,I2C,0x00 + ACK",
    ] {
        let log = log.replace(row, damaged);
        let err = assert_ram(log, VKL, &COUNTER_RAM);
        assert_has(
            &err,
            &[
                "capture:24: `",
                "capture:25: `",
                "the start of its frame is missing",
            ],
        );
    }
}

#[test]
fn every_line_that_is_not_understood_has_its_number_reported() {
    for seed in 0..4 {
        let (mut random, mut lines) = (Random(seed), Vec::from(["7C 09 80"; 30]));
        for _ in 0..40 {
            let junk = ["reset", "7C 0G", "Temp: 23 C", "7C 123", "0.5"][random.below(5)];
            lines.insert(random.below(lines.len()), junk);
        }
        let err = assert_ram(lines.join("\n"), VKL, &COUNTER_RAM[..1]);
        let (_, listed) = err
            .split_once("40 lines are left out in all, also ")
            .unwrap();
        let listed = Vec::from_iter(listed.lines().next().unwrap().split(", "));
        for (line, number) in lines.iter().zip(1..) {
            let is_reported = err.contains(&format!("capture:{number}: "))
                || listed.contains(&&*number.to_string());
            assert_eq!(is_reported, *line != "7C 09 80", "{number}: {err}");
        }
    }
}

#[test]
fn lists_of_i2c_frames() {
    for form in [
        "7C % &",
        "3E: % &  # a comment",
        "% &",
        "7c%&",
        "[ 0x7c 0x% 0x& ]",
        "{0x3E, 0x%, 0x&}, // one frame",
        "I2C write to 0x3E ack data: 0x% 0x&",
        "W 3E %h &h",
        "S 7C A % A & A P",
        "[  1.250000] 7C % &",
        "12:00:01.500 -> 7C % &",
        "1500 ms: 7C % &",
        "0.25,7C,%,&",
        "7C;%;&",
        "7C % & ; the first digit",
        "7: 7C % &",
        "I2C START BIT\nWRITE: 0x7C ACK \nWRITE: 0x% ACK \nWRITE: 0x& ACK \nI2C STOP BIT",
        "1-1 I²C: Address/Data: Start\n2-3 I²C: Address/Data: Address write: 3E\n\
         3-4 I²C: Address/Data: Write\n4-5 I²C: Address/Data: Data write: %\n\
         5-6 I²C: Address/Data: Data write: &",
    ] {
        let line =
            |[first, second]: [&str; 2]| form.replace('%', first).replace('&', second) + "\n";
        let log = String::from_iter([["09", "80"], ["0A", "27"], ["09", "A2"]].map(line));
        assert_clean(&log, VKL, &COUNTER_RAM);
    }
    assert_clean(
        "7C 9 80\nR 3E 00 FF\n01111100 00001010 00100111\n",
        VKL,
        &COUNTER_RAM[..2],
    );
}

#[test]
fn brackets_hold_frames_or_single_bytes() {
    for log in [
        "[09 80] [0A 27], [09 A2]",
        "[7C] [09] [80]\n[7C][0A][27]\n[7C][09][A2]",
    ] {
        assert_clean(log, VKL, &COUNTER_RAM);
    }
}

#[test]
fn lists_of_three_wire_frames() {
    let joined = BITS.map(|bits| bits.replace(' ', ""));
    for log in [
        BITS.join("\n"),
        joined.join("\n"),
        joined.map(|bits| format!("1.5 s  0b{bits}")).join("\n"),
        BITS.join("\n").replace(" 0\n", " X\n").replace(' ', "-"),
        BYTES.join("\n"),
        BYTES
            .map(|bytes| format!("0x{}", bytes.replace(' ', ", 0x")))
            .join("\n"),
    ] {
        assert_clean(&log, VK, &COUNTER_RAM);
    }
    let ran = replay(format!("# start-up\n{}", BITS.join("\n")), VK);
    assert_has(&ran.out, &["line 2  BIAS", "line 4  picture 1"]);
}

/// A row for each word of `size` bits. `$` stands for the frame's number, and `%` for the word.
fn spi_log(frames: &[String], size: usize, [header, before, row, after]: [&str; 4]) -> String {
    let mut log = String::from(header);
    for (index, bits) in frames.iter().enumerate() {
        log += before;
        for word in bits.replace(' ', "").as_bytes().chunks_exact(size) {
            let value = u32::from_str_radix(str::from_utf8(word).unwrap(), 2).unwrap();
            log += &row
                .replace('$', &index.to_string())
                .replace('%', &format!("{value:02X}"));
        }
        log += after;
    }
    timed(&log)
}

const LOGIC_2_SPI: [&str; 4] = [
    "name,type,start_time,duration,\"mosi\",\"miso\"\n",
    "\"SPI\",\"enable\",@,2e-8,,\n",
    "\"SPI\",\"result\",@,1e-5,0x%,0xFF\n",
    "\"SPI\",\"disable\",@,2e-8,,\n",
];

#[test]
fn spi_exports_with_any_word_size() {
    let padded = |size: usize| {
        let pad =
            |bits: String| format!("{bits:0<width$}", width = bits.len().next_multiple_of(size));
        ["100 0000 0001 0", "101 001001 1010 0010 0111"].map(|bits| pad(bits.replace(' ', "")))
    };
    for form in [
        LOGIC_2_SPI,
        ["Time [s],Packet ID,MOSI,MISO\n", "", "@,$,0x%,\n", ""],
        [
            "Time [s], Analyzer Name, Decoded Protocol Result\n",
            "!",
            "@,SPI,MOSI: 0x%;  MISO: 0x00\n",
            "",
        ],
    ] {
        assert_ram(spi_log(&BITS.map(String::from), 1, form), VK, &COUNTER_RAM);
        assert_ram(spi_log(&BYTES.map(spi), 8, form), VK, &COUNTER_RAM);
        for size in [3, 4, 9, 16] {
            let err = assert_ram(spi_log(&padded(size), size, form), VK, &COUNTER_RAM[2..]);
            assert_has(&err, &[&format!("SPI words of {size} bits"), "SYS EN"]);
        }
    }
}

#[test]
fn each_analyser_or_label_is_a_chip() {
    let ram = format!("3{}7", "0".repeat(64));
    let expected = ["0".repeat(65) + "7", ram];
    let of = |name: &str, bits: &str| spi_log(&[bits.into()], 1, LOGIC_2_SPI).replace("SPI", name);
    for log in [
        of("SPI [2]", "101 000001 1110") + &of("SPI [1]", "101 000000 1100"),
        "CS1: 101 000001 1110\nCS0: 101 000000 1100\n".into(),
    ] {
        assert_clean(&log, "--chip 2xHT1622", &[&expected[0], &expected[1]]);
    }
    let flash = spi_log(&vec![spi("03 00 10"); 4], 8, LOGIC_2_SPI).replace("SPI", "Flash");
    let err = assert_clean(
        &(flash + &spi_log(&BYTES.map(spi), 8, LOGIC_2_SPI)),
        VK,
        &COUNTER_RAM,
    );
    assert_has(&err, &["CS=SPI CS"]);
}

#[test]
fn a_log_of_the_other_bus_is_refused() {
    replay(logic_1_results(HEX, 1), VK).refused(&["this log has no three-wire traffic"]);
    replay("i2c-1: Data write: 09\n", VKL).refused(&["capture:1: ", "no frame of the log fits"]);
    replay(BITS.join("\n"), VKL).refused(&["this log has no I2C traffic"]);
    replay("write to 0x3C ack data: 0x00 0xAE", VKL).refused(&["VKL092Q at 0x3E", "0x3C"]);
}

#[test]
fn a_long_log_is_read_to_its_end() {
    let sensor =
        "# a comment that makes the file long\n".repeat(8_000) + &"88 24 00\n".repeat(2_500);
    let err = assert_ram(
        format!("write to 0x88 data: 00\n{sensor}oops\n7C 09 80\n"),
        VKL,
        &COUNTER_RAM[..1],
    );
    assert_eq!(err.matches("capture:10502: `oops`").count(), 1, "{err}");
}

#[test]
fn frames_that_fit_poorly_get_a_warning() {
    // A shift register of 44 bits, whose first bits happen to be those of a write.
    let bits = spi("A0 1B FC 40 30") + "1111";
    let wave = (0..5).fold(Wave::new("LATCH,CLK,DATA", [0, 1, 2]), |wave, _| {
        wave.frame(&bits)
    });
    for capture in [wave.csv(), bits] {
        assert_has(
            &replay(capture, "--chip HT1621").err,
            &["the frames fit the HT1621 poorly"],
        );
    }
    let mut cut = Wave::three_wire().write(9, "1").frame("101 001010 00");
    cut.changes.pop();
    let err = assert_ram(cut.csv(), VK, &COUNTER_RAM[..1]);
    assert!(
        err.contains("ends inside") && !err.contains("poorly"),
        "{err}"
    );
}

#[test]
fn a_list_with_commas_whose_bytes_look_like_levels_is_not_taken_for_samples() {
    // A VKL chip takes the lowest COM first, so the nibble 1 is RAM value 8.
    for list in [
        "7C,00,01,00\n",
        "3E;00;01;00\n",
        "00,01,00\n",
        "0x7C, 0, 1, 0\n",
    ] {
        assert_ram(list, VKL, &["08"]);
    }
    assert_ram("101\t000001\t0001\n", "--chip HT1621", &["08"]);
}

#[test]
fn a_count_may_have_a_label() {
    let list = "Frame 38: 7C 00 F0\nPacket 39: 7C 02 F0\n";
    assert_ram(list, VKL, &["F", "F0F"]);
}
