//! Frames that real products and public drivers send, beside ours for the same picture.
//!
//! Our start-up also sends the settings that those leave at their defaults, and our frames are in
//! our own order. So each test plays the recorded frames to one emulated chip, runs our driver on
//! another, and compares the chips. It also compares our bytes with the datasheet's.

use eg_segment_lcd::{
    bus::{BitBang, Bus, Framing, I2c, Run},
    chip::*,
    driver::{Command, Driver, FrameRate, Inversion, PowerMode, Sa0, SubAddress},
    protocol::I2cFamily,
    sim::{self, Emulator, Fault, Model},
};
use embedded_hal::{
    delay::DelayNs,
    i2c::{self, I2c as _, Operation},
};

/// Notes each frame on its way to the chip, as `address: bytes`.
struct Tap(sim::I2c, Vec<String>);

impl i2c::ErrorType for Tap {
    type Error = Fault;
}

impl i2c::I2c for Tap {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        if let [Operation::Write(bytes)] = operations {
            let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
            self.1.push(format!("{address:02X}: {}", bytes.join(" ")));
        }
        self.0.transaction(address, operations)
    }
}

/// Spells out each `3x00` as `00 00 00`.
fn expand(frame: &str) -> String {
    let words = frame
        .split(' ')
        .flat_map(|word| match word.split_once('x') {
            Some((count, byte)) => vec![byte; count.parse().unwrap()],
            None => vec![word],
        });
    words.collect::<Vec<_>>().join(" ")
}

struct Vector<'a, C> {
    models: Vec<Model>,
    presets: &'a [Command<C>],
    /// The nibbles that are not 0, by address.
    picture: &'a [(usize, u8)],
    ours: &'a [&'a str],
    theirs: &'a [&'a str],
}

#[track_caller]
fn check<C: Chip<Family: I2cFamily> + Default>(vector: Vector<'_, C>) {
    let mut ram = C::Ram::BLANK;
    for &(address, nibble) in vector.picture {
        ram.as_mut()[address] = nibble;
    }
    let ours = Emulator::with_chips(vector.models.clone());
    let bus = I2c::new(
        Tap(ours.i2c().without_error_kinds(), Vec::new()),
        ours.delay(),
    );
    let mut driver = Driver::new(C::default(), bus);
    vector
        .presets
        .iter()
        .for_each(|&preset| driver.preset(preset));
    driver.init(&ram).unwrap();
    let expected: Vec<_> = vector.ours.iter().map(|frame| expand(frame)).collect();
    assert_eq!(driver.release().release().0.1, expected);
    assert_eq!(ours.ram(), ram.as_ref());
    assert_eq!(ours.violations(), []);

    if !vector.theirs.is_empty() {
        let theirs = Emulator::with_chips(vector.models);
        theirs.delay().delay_ms(1);
        for frame in vector.theirs {
            let hex = |word: &str| u8::from_str_radix(word.trim_end_matches(':'), 16).unwrap();
            let bytes: Vec<_> = expand(frame).split(' ').map(hex).collect();
            theirs.i2c().write(bytes[0], &bytes[1..]).unwrap();
        }
        assert_eq!((theirs.ram(), theirs.state()), (ours.ram(), ours.state()));
    }
}

fn one(name: &str) -> Vec<Model> {
    vec![Model::named(name).unwrap()]
}

fn cascade(name: &str, sub_addresses: [u8; 2]) -> Vec<Model> {
    let model = |number| Model::named(name).unwrap().with_sub_address(number);
    sub_addresses.map(model).into()
}

/// An E, from the log in miet-riscv-workgroup/de10-nano-bus-spider. The RAM is cleared first here.
#[test]
fn olimex_mod_lcd_1x9() {
    check::<Pcf8576>(Vector {
        models: one("PCF8576"),
        presets: &[],
        picture: &[(24, 0b0010), (26, 0b1011), (27, 0b0110)],
        ours: &[
            "38: 40",
            "38: 70",
            "38: 78",
            "38: E0 00 12x00 40 D6 6x00",
            "38: 48",
        ],
        theirs: &["38: E0 00 20x00", "38: C8 F0 E0 18 40 D6"],
    });
}

/// 23.3 metres on a NASA Clipper depth sounder, with two COMs.
#[test]
fn nasa_clipper() {
    let coms = [
        3, 2, 2, 3, 1, 2, 2, 3, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 2, 3, 1,
    ];
    check::<Pcf8566>(Vector {
        models: one("PCF8566"),
        presets: &[Command::duty(Duty::Half), Command::bias(Bias::Half)],
        picture: &coms.into_iter().enumerate().collect::<Vec<_>>(),
        ours: &[
            "3E: 46",
            "3E: 70",
            "3E: 78",
            "3E: E0 00 D7 97 00 C0 27 80",
            "3E: 4E",
        ],
        theirs: &["3E: CE 80 E0 F8 70 D7 97 00 C0 27 80"],
    });
}

/// Two chips fully lit, from OBrown92/LX_Lcd_Vario.
#[test]
fn lx_variometer() {
    check::<Cascade<Pcf8576, 2>>(Vector {
        models: cascade("PCF8576", [0, 1]),
        presets: &[],
        picture: &(0..80).map(|seg| (seg, 0xF)).collect::<Vec<_>>(),
        ours: &[
            "38: 40",
            "38: 70",
            "38: 78",
            "38: E0 00 20xFF",
            "38: E1 00 20xFF",
            "38: 48",
        ],
        // Its F4 asks for bank blinking at no rate, so F0 stands here.
        theirs: &["38: C8 F0 60", "38: C8 F0 61", "38: E0 00 40xFF"],
    });
}

/// A 2 in the second digit, from petrkr/SegLCDLib.
#[test]
fn static_digits() {
    check::<Pcf85176>(Vector {
        models: one("PCF85176"),
        presets: &[Command::duty(Duty::Static)],
        picture: &[(8, 1), (9, 1), (11, 1), (12, 1), (14, 1)],
        ours: &[
            "38: 41",
            "38: 70",
            "38: 78",
            "38: E0 00 00 DA 3x00",
            "38: 49",
        ],
        theirs: &["38: E0 00 20x00", "38: E0", "38: C9", "38: 08 DA"],
    });
}

/// By the datasheet: the bytes from SEG0 skip COM2 of SEG2, 5 and so on, and the bytes from SEG1
/// write those. COM2 of SEG23 takes a byte that runs past the end. The chip refuses it,
/// so a byte that ends on SEG23 and a second try follow.
#[test]
fn three_coms_at_the_second_address_and_sub_address_five() {
    let model = Model::named("PCF8566").unwrap();
    check::<Pcf8566>(Vector {
        models: vec![model.with_i2c_address(0x3F).with_sub_address(5)],
        presets: &[
            Command::duty(Duty::Third),
            Command::sa0(Sa0::High),
            Command::sub_address(SubAddress::Five),
        ],
        picture: &[(0, 0b001), (2, 0b100), (23, 0b100)],
        ours: &[
            "3F: 43",
            "3F: 70",
            "3F: 78",
            "3F: E5 00 80 6x00",
            "3F: E5 02 20 6x00",
            "3F: E5 16 04",
            "3F: E5 15 00",
            "3F: E5 16 04",
            "3F: 4B",
        ],
        theirs: &[],
    });
}

#[test]
fn a_cascade_counts_up_from_its_first_sub_address() {
    check::<Cascade<Pcf8562, 2>>(Vector {
        models: cascade("PCF8562", [6, 7]),
        presets: &[
            Command::sub_address(SubAddress::Six),
            Command::duty(Duty::Static),
        ],
        picture: &[(31, 1), (32, 1)],
        ours: &[
            "38: 41",
            "38: 70",
            "38: 78",
            "38: E6 00 3x00 01",
            "38: E7 00 80 3x00",
            "38: 49",
        ],
        theirs: &[],
    });
}

/// Sixty SEGs are seven and a half bytes, so the last frame starts early. The control bytes are
/// those of SegLCDLib.
#[test]
fn pcf85134_with_static_drive() {
    check::<Pcf85134>(Vector {
        models: one("PCF85134"),
        presets: &[Command::duty(Duty::Static)],
        picture: &[(0, 1), (59, 1)],
        ours: &[
            "38: 00 C1",
            "38: 00 F0",
            "38: 00 F8",
            "38: 80 E0 80 00 40 80 6x00",
            "38: 80 E0 80 34 40 01",
            "38: 00 C9",
        ],
        theirs: &[],
    });
}

/// A 1 in the left digit, from lcd-vk2c21.c in armbian/linux-rockchip.
#[test]
fn mekotronics_front_panel() {
    check::<Vk2C21>(Vector {
        models: one("VK2C21"),
        presets: &[Command::voltage(0x0F)],
        picture: &[(16, 0b0101)],
        ours: &[
            "38: 84 02",
            "38: 82 00",
            "38: 86 00",
            "38: 8A 0F",
            "38: 88 00",
            "38: 80 00 8x00 05 00",
            "38: 84 03",
        ],
        theirs: &[
            "38: 82 00",
            "38: 84 03",
            "38: 86 00",
            "38: 88 00",
            "38: 8A 0F",
            "38: 80 00 10x00",
            "38: 80 08 05",
        ],
    });
}

/// A 1 in digit 0, from saper-2/ht16c22-cbs106-avrgcc.
#[test]
fn cbs106_panel() {
    check::<Ht16C22>(Vector {
        models: one("HT16C22"),
        presets: &[Command::voltage(0x37)],
        picture: &[(29, 0b0011)],
        ours: &[
            "3F: 88",
            "3F: 77",
            "3F: C0",
            "3F: 00 14x00 30 7x00",
            "3F: 8C",
        ],
        theirs: &["3F: 77", "3F: 8C", "3F: 00 22x00", "3F: 0E 30 00"],
    });
}

/// SEG4 to SEG38 on eight COMs, from Vinka's sample for the VK2C23B. The other SEGs are cleared here.
#[test]
fn vk2c23b_demo() {
    check::<Vk2C23x8>(Vector {
        models: one("VK2C23"),
        presets: &[],
        picture: &(2 * 4..2 * 39).map(|at| (at, 0xF)).collect::<Vec<_>>(),
        ours: &[
            "3E: 84 02",
            "3E: 82 02",
            "3E: 86 00",
            "3E: 8A 30",
            "3E: 88 00",
            "3E: 80 00 35xFF 17x00",
            "3E: 84 03",
        ],
        theirs: &[
            "3E: 82 02",
            "3E: 84 03",
            "3E: 86 00",
            "3E: 88 00",
            "3E: 8A 30",
            "3E: 80 00 52x00",
            "3E: 80 00 35xFF",
        ],
    });
}

fn low_current<C: Chip<Family = Vkl>>(mode: PowerMode) -> [Command<C>; 3] {
    [
        Command::frame_rate(FrameRate::Hz53),
        Command::inversion(Inversion::Frame),
        Command::power_mode(mode),
    ]
}

/// A capture of the Qingping CGDK2-2's factory firmware, from pvvx.github.io.
#[test]
fn qingping_factory_firmware() {
    let nibbles = [
        0xB, 0xF, 5, 3, 7, 7, 0xD, 0xF, 0xB, 7, 2, 0xF, 0xF, 5, 0xF, 0xF, 0, 0, 0xF, 0xF, 7, 0xF,
        0xE,
    ];
    let data = "3E: E8 00 DF AC EE BF DE 4F FA FF 00 FF EF 70 6x00";
    check::<Bu9792>(Vector {
        models: one("BU9792"),
        presets: &low_current(PowerMode::Normal),
        picture: &nibbles.into_iter().enumerate().collect::<Vec<_>>(),
        ours: &["3E: EA BE F0 FC", data, "3E: C8"],
        theirs: &[
            "3E: EA BE F0 FC",
            "3E: E8 00 18x00",
            "3E: C8",
            data,
            "3E: C8",
        ],
    });
}

/// A 1 at the top left, from lcd_cgdk2.c in pvvx/ZigbeeTLc.
#[test]
fn qingping_open_firmware() {
    let data = "3E: E8 00 00 00 00 F0 00 80 12x00";
    check::<Bu9792>(Vector {
        models: one("BU9792"),
        presets: &low_current(PowerMode::Lowest),
        picture: &[(6, 0b1111), (10, 0b0001)],
        ours: &["3E: EA BC F0 FC", data, "3E: C8"],
        theirs: &["3E: EA F0 C0 BC", data, "3E: C8"],
    });
}

/// Blank and on, from miekush/arduino-bu9796.
#[test]
fn bu9796_start_up() {
    check::<Bu9796>(Vector {
        models: one("BU9796"),
        presets: &low_current(PowerMode::Normal),
        picture: &[],
        ours: &["3E: EA BE F0 FC", "3E: 00 10x00", "3E: C8"],
        theirs: &["3E: EA F0 BE E8 00 10x00", "3E: C8"],
    });
}

#[test]
fn each_write_sets_the_sixth_address_bit() {
    let chip = Emulator::with_chips(one("VKL144"));
    let mut driver = Driver::new(Vkl144, I2c::new(Tap(chip.i2c(), Vec::new()), chip.delay()));
    let mut ram = [0; 36];
    driver.init(&ram).unwrap();
    for address in [34, 2, 31] {
        ram[address] = 1;
        driver.write(&ram, address..address + 1).unwrap();
    }
    let frames = driver.release().release().0.1;
    assert_eq!(
        frames[3..],
        ["3E: EC 02 80", "3E: E8 02 80", "3E: E8 1F 80"]
    );
    assert_eq!(chip.ram(), ram);
}

/// Keeps the command bytes of a three-wire start-up.
struct Codes(Vec<u8>);

impl<C: Chip> Bus<C> for Codes {
    type Error = Fault;
    const FRAMING: Framing = Framing::Bits;

    fn wait_us(&mut self, _: u32) {}

    fn command(&mut self, codes: &[u8]) -> Result<(), Fault> {
        self.0.extend(codes);
        Ok(())
    }

    fn write(&mut self, _: Run<'_>) -> Result<(), Fault> {
        Ok(())
    }
}

/// From emsyscode/HT1623 and SergeiSOficial/HT1620-lcd.
#[test]
fn three_wire_start_ups_end_as_those_of_public_drivers_do() {
    let state_after = |name: &str, codes: &[u8]| {
        let chip = Emulator::with_chips(one(name));
        chip.delay().delay_ms(1);
        let mut pins = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
        Bus::<Ht1621>::command(&mut pins, codes).unwrap();
        chip.state()
    };
    let mut driver = Driver::new(Ht1623, Codes(Vec::new()));
    driver.preset(Command::crystal_clock());
    driver.init(&[0; 96]).unwrap();
    let theirs = state_after("HT1623", &[0xA7, 0x1C, 0x01, 0x03, 0xE3]);
    assert_eq!(state_after("HT1623", &driver.release().0), theirs);

    let mut driver = Driver::new(Ht1620, Codes(Vec::new()));
    driver.init(&[0; 32]).unwrap();
    let theirs = state_after("HT1620", &[0x29, 0x00, 0x05, 0x01, 0x03, 0x29]);
    assert_eq!(state_after("HT1620", &driver.release().0), theirs);
}
