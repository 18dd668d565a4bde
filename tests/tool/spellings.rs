//! One table, as people and their programs save it.

use crate::sandbox::{SCENE, SCENE_RAM, Sandbox, TABLE, assert_has, panel};

#[track_caller]
fn assert_reads_as_the_clean_table(bytes: impl AsRef<[u8]>) {
    let sandbox = Sandbox::with("t.csv", &bytes);
    let generate = || {
        sandbox
            .run(&["generate", "t.csv", "--chip", "VK1056Q"])
            .success()
    };
    assert_eq!(
        sandbox.ram("t.csv", &[&SCENE[..], &["--chip", "VK1056Q"]].concat()),
        SCENE_RAM
    );
    let generated = generate();
    sandbox.write("t.csv", TABLE);
    assert_eq!(
        generated,
        generate(),
        "{}",
        String::from_utf8_lossy(bytes.as_ref())
    );
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn encodings_and_line_endings() {
    for mark in ["", "\u{FEFF}"] {
        let text = format!("{mark}{}", TABLE.replace('\n', "\r\n"));
        assert_reads_as_the_clean_table(&text);
        assert_reads_as_the_clean_table(utf16(&text, u16::to_le_bytes));
        assert_reads_as_the_clean_table(utf16(&text, u16::to_be_bytes));
    }
    assert_reads_as_the_clean_table(TABLE.replace('\n', "\r"));
    assert_reads_as_the_clean_table(format!("{TABLE}\x1A"));
}

#[test]
fn separators() {
    for separator in [";", "\t", " | ", "   ", " ,\u{A0}", "，", "；"] {
        assert_reads_as_the_clean_table(TABLE.replace(',', separator));
    }
    for separator in ["\",\"", "\", \""] {
        assert_reads_as_the_clean_table(format!(
            "\"{}\"",
            TABLE.trim().replace(',', separator).replace('\n', "\"\n\"")
        ));
    }
    let boxed = format!("|{}|", TABLE.trim().replace(',', "|").replace('\n', "|\n|"));
    assert_reads_as_the_clean_table(format!(
        "```\n{}\n```",
        boxed.replacen('\n', "\n|---|---|---|---|---|\n", 1)
    ));
}

#[test]
fn clutter() {
    assert_reads_as_the_clean_table(format!(
        "sep=,\nPin table, rev. 2\n,,,\n{}\nNote: 1/4 duty\n# done\n",
        TABLE.replace('\n', ",,\n\n")
    ));
    assert_reads_as_the_clean_table(format!(",{}", TABLE.replace('\n', "\n,")));
    assert_reads_as_the_clean_table(format!("{TABLE}12,-,--,/,NC\n13,—,,n.c.,N/C\n99,,,,\n"));
    assert_reads_as_the_clean_table(
        TABLE
            .replacen('\n', ",Remarks\n", 1)
            .replace("2A", "2A,checked"),
    );
}

#[test]
fn characters_and_numbers() {
    let wide = |c: char| {
        if c.is_ascii_graphic() {
            char::from_u32(c as u32 + 0xFEE0).unwrap()
        } else {
            c
        }
    };
    assert_reads_as_the_clean_table(String::from_iter(TABLE.chars().map(wide)));
    assert_reads_as_the_clean_table(TABLE.to_lowercase().replace("2p", "2dp"));
    assert_reads_as_the_clean_table(
        TABLE
            .replace("9,", "9.0,")
            .replace("10,", "SEG10,")
            .replace("11,", "seg 11,"),
    );
    assert_reads_as_the_clean_table(TABLE.replace(',', ";").replace("9;", "9,00;"));
}

#[test]
fn either_way_round_and_in_any_order() {
    for table in [
        "SEG,9,10,11\nCOM1,1B/1C,2D,2P\nCOM2,S1,2E,2C\nCOM3,S2,2F,2G\nCOM4,minus,2A,2B",
        ",SEG11,SEG10,SEG9\nCOM3,2B,2A,minus\nCOM2,2G,2F,S2\nCOM1,2C,2E,S1\nCOM0,2P,2D,1C / 1B",
        "COM3,COM2,SEG,COM1,COM0\nminus,S2,9,S1,1B/1C\n2A,2F,10,2E,2D\n2B,2G,11,2C,2P",
        "SEG,9\nCOM0,1B/1C\nCOM1,S1\nCOM2,S2\nCOM3,minus\n\nSEG,10,11\nCOM0,2D,2P\nCOM1,2E,2C\nCOM2,2F,2G\nCOM3,2A,2B",
        "SEG,COM0,COM1,COM2,COM3\nCOM0,COM0,,,\n,,COM1,,\n9,1B/1C,S1,S2,minus\n10,2D,2E,2F,2A\n11,2P,2C,2G,2B",
        "SEG,COM1,9,,10,11,1\nBP1,COM1,1B/1C,,2D,2P,\nBP2,,S1,COM2,2E,2C,\nBP3,,S2,,2F,2G,BP3\nBP4,,minus,,2A,2B,",
        "4 DIGIT LCD MODULE X\nLCD COM4 SEG12\nSEG COM 0 COM 1 COM 2 COM 3\nSEG 9 1B/1C S1 S2 minus\nSEG 10 2D 2E 2F 2A\nSEG 11 2P 2C 2G 2B",
        "COM\\SEG,COM0,COM1,COM2,COM3\n9,1B/1C,S1,S2,minus\n10,D2,E2,F2,A2\n11,2P,C2,G2,B2",
    ] {
        assert_reads_as_the_clean_table(table);
    }
}

#[test]
fn names_in_legacy_encodings() {
    for (bytes, name) in [
        (&b"\xB5\xE7\xB3\xD8"[..], "电池"),
        (b"\xB6\xC8", "度"),
        (b"\xA1\xE6", "℃"),
        (b"\xB0C", "°C"),
        (b"\xB5A", "µA"),
        (b"m\xB3", "m³"),
        (b"Gr\xF6\xDFe", "Größe"),
        ("cafe\u{301}".as_bytes(), "café"),
    ] {
        let sandbox = Sandbox::with(
            "t.csv",
            [TABLE.as_bytes(), b"12,-,", bytes, b",-,-\n"].concat(),
        );
        assert_eq!(
            sandbox.ram("t.csv", &["--chip", "VK1056Q", &format!("{name}=on")]),
            "0000000000002"
        );
    }
}

#[test]
fn an_encoding_that_could_be_either_is_not_guessed() {
    let ran = Sandbox::with("t.csv", [TABLE.as_bytes(), b"12,\xE9\xE9,-,-,-\n"].concat())
        .run(&["check", "t.csv", "--chip", "VK1056Q"]);
    ran.refused(&["t.csv:5:", "GBK", "`éé` in Windows-1252", "UTF-8"]);
}

#[test]
fn a_panel_file_is_read_as_leniently_as_a_table() {
    let typed = panel("")
        .replace("chip = \"VK1056Q\"", "Chip ＝ “vk1056q”")
        .replace('\n', "\r\n");
    let sandbox = Sandbox::with(
        "p.toml",
        utf16(&format!("\u{FEFF}{typed}"), u16::to_le_bytes),
    );
    assert_eq!(sandbox.ram("p.toml", &SCENE), SCENE_RAM);

    sandbox.write("glass/p.toml", "chip = 'VK1056Q'\ntable = '表（1）.csv'");
    sandbox.write("glass/表（1）.csv", TABLE);
    assert_eq!(sandbox.ram("glass/p.toml", &SCENE), SCENE_RAM);
    sandbox.write("glass/表（1）.csv", TABLE.replace("10,", "x,"));
    assert_has(
        &sandbox.run(&["check", "glass/p.toml"]).err,
        &["表（1）.csv:3:"],
    );
}
