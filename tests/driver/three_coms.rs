//! An NXP chip with three COMs may refuse the only byte that reaches COM2 of its last SEG.

use std::{cell::Cell, ops::Range};

use eg_segment_lcd::{
    SegmentLcd,
    bus::{BusError, I2c},
    chip::{Cascade, Pcf85176, Several},
    sim::{Bench, Emulator, Model},
};
use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource, Operation};

/// Every way in which a HAL reports a refused data byte.
const REFUSALS: [ErrorKind; 5] = [
    ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
    ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown),
    ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
    ErrorKind::Other,
    ErrorKind::Bus,
];

/// A chip on a HAL that reports each refusal as one kind of error.
struct Board {
    chip: Emulator,
    refusal: ErrorKind,
    frames: Cell<usize>,
    refused: Cell<usize>,
    /// These frames do not reach the chip, and fail in this way.
    outage: Cell<Option<(usize, usize, ErrorKind)>>,
}

impl Board {
    fn new(chips: u8, refusal: ErrorKind) -> Self {
        let model = |index| Model::named("PCF85176").unwrap().with_sub_address(index);
        Self {
            chip: Emulator::with_chips((0..chips).map(model)),
            refusal,
            frames: Cell::new(0),
            refused: Cell::new(0),
            outage: Cell::new(None),
        }
    }

    fn bus(&self) -> I2c<&Self, eg_segment_lcd::sim::Delay> {
        I2c::new(self, self.chip.delay())
    }

    /// `frames` count from the next one.
    fn lose(&self, frames: Range<usize>, kind: ErrorKind) {
        self.frames.set(0);
        self.outage.set(Some((frames.start, frames.end, kind)));
    }
}

impl i2c::ErrorType for &Board {
    type Error = ErrorKind;
}

impl i2c::I2c for &Board {
    fn transaction(&mut self, address: u8, frame: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let index = self.frames.replace(self.frames.get() + 1);
        match self.outage.get() {
            Some((start, end, kind)) if (start..end).contains(&index) => Err(kind),
            _ => self.chip.i2c().transaction(address, frame).map_err(|_| {
                self.refused.set(self.refused.get() + 1);
                self.refusal
            }),
        }
    }
}

macro_rules! lamp {
    ($module:ident, $chip:ty, $($seg:literal $com:literal),+) => {
        mod $module {
            use super::*;

            eg_segment_lcd::panel! {
                pub(super) struct Glass { name: "Lamp", chip: $chip }
                pub(super) const LAMP: Icon = Icon::new(&[$(at($seg, $com)),+]);
            }
        }
    };
}

lamp!(corner, Pcf85176, 39 2);
lamp!(beside_corner, Pcf85176, 38 2, 39 1);
lamp!(first_corner_of_cascade, Cascade<Pcf85176, 2>, 39 2, 79 1);
lamp!(first_corner_of_two, Several<Pcf85176, 2>, 39 2, 79 1);

#[test]
fn a_glass_without_that_electrode_never_gets_the_byte() {
    macro_rules! check {
        ($module:ident, $chips:literal, $lit:expr) => {
            let board = Board::new($chips, ErrorKind::Other);
            let mut lcd = SegmentLcd::new($module::Glass, board.bus());
            lcd.icon($module::LAMP, true);
            lcd.init().unwrap();
            lcd.recover().unwrap();
            while !lcd.recover_step(7).unwrap() {}
            lcd.take_over().unwrap();
            assert!($lit.iter().all(|&(seg, com)| board.chip.is_lit(seg, com)));
            assert_eq!((board.refused.get(), board.chip.violations()), (0, vec![]));
        };
    }
    check!(beside_corner, 1, [(38, 2), (39, 1)]);
    check!(first_corner_of_cascade, 2, [(39, 2), (79, 1)]);
}

#[test]
fn each_of_several_chips_gets_the_byte_only_if_it_needs_it() {
    let boards = [(); 2].map(|()| Board::new(1, ErrorKind::Other));
    boards[1].chip.advance(std::time::Duration::from_millis(1));
    let buses = boards.each_ref().map(Board::bus);
    SegmentLcd::new(first_corner_of_two::Glass, buses)
        .init()
        .unwrap();
    assert_eq!(boards.map(|board| board.refused.get() > 0), [true, false]);
}

#[test]
fn the_bench_shows_nothing_but_the_picture() {
    let mut bench = Bench::new(beside_corner::Glass);
    bench.lcd().icon(beside_corner::LAMP, true);
    bench.flush();
    assert_eq!(bench.emulator().ram()[37..], [0, 0b100, 0b010]);
}

#[test]
fn the_electrode_works_however_the_hal_reports_the_refusal() {
    for refusal in REFUSALS {
        let board = Board::new(1, refusal);
        board.chip.corrupt(39, 0b100);
        let mut lcd = SegmentLcd::new(corner::Glass, board.bus());
        lcd.init().unwrap();
        assert_eq!(board.chip.ram(), [0; 40]);
        for is_lit in [true, false] {
            lcd.icon(corner::LAMP, is_lit);
            lcd.flush().unwrap();
            assert_eq!(board.chip.is_lit(39, 2), is_lit, "{refusal:?}");
        }
        assert_eq!(board.chip.violations(), []);
    }
}

#[test]
fn no_outage_passes_for_the_refusal() {
    let real_faults = [ErrorKind::ArbitrationLoss, ErrorKind::Overrun];
    for refusal in REFUSALS {
        for fault in REFUSALS.into_iter().chain(real_faults) {
            for outage in [0..1, 0..2, 0..9, 1..2, 1..9, 2..9] {
                let board = Board::new(1, refusal);
                let mut lcd = SegmentLcd::new(corner::Glass, board.bus());
                lcd.init().unwrap();
                lcd.icon(corner::LAMP, true);
                board.lose(outage.clone(), fault);
                let (result, case) = (lcd.flush(), (refusal, fault, &outage));
                if outage.contains(&1) || real_faults.contains(&fault) {
                    assert_eq!(result, Err(BusError::I2c(fault)), "{case:?}");
                }
                if result.is_err() {
                    board.lose(0..0, fault);
                    lcd.flush().unwrap();
                }
                assert!(board.chip.is_lit(39, 2), "{case:?}");
            }
        }
    }
}
