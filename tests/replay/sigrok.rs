//! sigrok-cli's own conversions. `.ci/sigrok` runs this.

use std::{fs, process::Command};

use crate::{
    assert_ram,
    sandbox::{Sandbox, assert_has},
    wave::{COUNTER_RAM, Wave, spi},
};

fn sigrok(sandbox: &Sandbox, arguments: &str) -> Vec<u8> {
    let mut command = Command::new("sigrok-cli");
    command
        .args(arguments.split_whitespace())
        .current_dir(sandbox.path(""));
    let output = command.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    output.stdout
}

#[test]
#[ignore = "needs sigrok-cli"]
fn the_annotations_of_sigrok_cli_give_the_same_pictures() {
    const SPI: &str = "spi:clk=WR:mosi=DATA:cs=CS:cpol=1:cpha=1";
    let i2c = Wave::two_wire()
        .i2c(0x44, "09 FF")
        .i2c(0x3E, "09 80, 0A 27, 09 A2");
    let bits = Wave::three_wire().counter();
    let bytes = (["85 20", "80 60", "A4 C0", "A5 13 80", "A4 D0"].iter())
        .fold(Wave::three_wire(), |wave, frame| wave.frame(&spi(frame)));
    for (wave, chip, decoder, options) in [
        (&i2c, "VKL092Q", "i2c", ""),
        (
            &i2c,
            "VKL092Q",
            "i2c",
            ":address_format=unshifted -A i2c=addr-data",
        ),
        (&i2c, "VKL092Q", "i2c", " -A i2c=address-write:data-write"),
        (&bits, "VK1056Q", SPI, ":wordsize=1"),
        (&bits, "VK1056Q", SPI, ":wordsize=1 -A spi=mosi-transfer"),
        (&bytes, "VK1056Q", SPI, ""),
        (&bytes, "VK1056Q", SPI, " -A spi=mosi-transfer"),
    ] {
        let sandbox = Sandbox::with("in.vcd", wave.vcd());
        for numbers in ["", "--protocol-decoder-samplenum"] {
            let arguments =
                format!("-I vcd:downsample=1000 -i in.vcd {numbers} -P {decoder}{options}");
            let err = assert_ram(
                sigrok(&sandbox, &arguments),
                &format!("--chip {chip}"),
                &COUNTER_RAM,
            );
            assert!(!err.contains("warning"), "{arguments}: {err}");
        }
    }
}

#[test]
#[ignore = "needs sigrok-cli"]
fn every_export_of_sigrok_cli_gives_the_same_pictures() {
    let three_wire = Wave::new("D0,D1,D2,D3", [3, 0, 2])
        .wait(1_980_000)
        .counter();
    let i2c = Wave::two_wire()
        .wait(1_980_000)
        .i2c(0x3E, "09 80, 0A 27, 09 A2");
    for (wave, chip) in [(three_wire, "VK1056Q"), (i2c, "VKL092Q")] {
        let sandbox = Sandbox::with("in.vcd", wave.vcd());
        let convert = |arguments: String| sigrok(&sandbox, &arguments);
        // 8 MHz, 1 MHz and 400 kHz.
        for period in [125, 1_000, 2_500] {
            let from_vcd = format!("-I vcd:downsample={period} -i in.vcd");
            convert(format!("{from_vcd} -o {period}.sr"));
            let assert_reads = |capture: Vec<u8>, has_times: bool| {
                let err = assert_ram(capture, &format!("--chip {chip}"), &COUNTER_RAM);
                assert_has(
                    &err,
                    &[if has_times {
                        "\n0.00200"
                    } else {
                        "no usable times"
                    }],
                );
                assert_eq!(
                    err.matches("warning").count(),
                    usize::from(!has_times),
                    "{err}"
                );
            };
            assert_reads(
                fs::read(sandbox.path(&format!("{period}.sr"))).unwrap(),
                true,
            );
            for format in [
                "vcd",
                "csv",
                "csv:time=true",
                "csv:time=true:dedup=true:label=channel",
            ] {
                assert_reads(convert(format!("-i {period}.sr -O {format}")), true);
                // Straight from a VCD, sigrok-cli 0.7 writes 0 as the time of every row.
                let direct = convert(format!("{from_vcd} -O {format}"));
                let has_lost_times = format.contains("dedup")
                    && str::from_utf8(&direct)
                        .unwrap()
                        .lines()
                        .last()
                        .unwrap()
                        .starts_with("0,");
                assert_reads(direct, !has_lost_times);
            }
        }
    }
}
