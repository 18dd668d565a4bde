//! `repair` reads the RAM back and rewrites only what differs.

use eg_segment_lcd::{
    SegmentLcd,
    bus::I2c,
    chip::{Bu9797, Ht16C21x8, Ht16C22, Ht1621, Several, Vk0192, Vkl060},
    sim::{self, Bench, Emulator, Model, Strike},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::i2c::{self, Operation};

use crate::support::{Call, Random, Reply, Rig, Setup, fewest_clocks, for_each_cut};

fn readable() -> impl Iterator<Item = Setup> {
    Setup::all().filter(|setup| setup.can_read())
}

fn clocks_to_read_all(setup: &Setup) -> u64 {
    let nibbles = setup.sheet.addresses().len();
    let clocks = if setup.wire.is_i2c() {
        // The header of a write, the device address again and the data.
        9 * (setup.sheet.header_bytes() + 1 + nibbles.div_ceil(2))
    } else {
        (3 + setup.sheet.address_bits) * setup.sheet.chips + 4 * nibbles
    };
    clocks as u64
}

#[test]
fn it_counts_the_corrupt_nibbles_and_rewrites_them_in_the_fewest_clocks() {
    for setup in readable() {
        let (mut rig, mut random) = (setup.started(), Random(6));
        let addresses = setup.sheet.addresses();
        for hits in 0..40 {
            for _ in 0..hits {
                rig.chip
                    .corrupt(random.pick(&addresses) as u8, random.below(16) as u8);
            }
            let (ram, before) = (rig.chip.ram(), rig.chip.clocks());
            let corrupt = ram
                .iter()
                .zip(&rig.picture)
                .filter(|(is, was)| is != was)
                .count();

            assert_eq!(rig.ok(Call::Repair), Reply::Corrupt(corrupt));
            let writing = rig.chip.clocks() - before - clocks_to_read_all(&setup);
            assert_eq!(writing, fewest_clocks(&setup, &ram, &rig.picture));
            rig.assert_right();
        }
    }
}

#[test]
fn new_drawing_is_sent_but_not_counted() {
    for setup in readable() {
        let mut rig = setup.started();
        rig.flip(12, 0b0001);
        rig.flip(19, 0b0001);
        rig.chip.corrupt(19, 0b0010);
        assert_eq!(rig.ok(Call::Repair), Reply::Corrupt(1));
        rig.assert_right();
    }
}

#[test]
fn what_a_failed_flush_left_behind_is_not_counted_either() {
    for setup in readable() {
        let change = |rig: &mut Rig| [12, 13, 19].into_iter().for_each(|at| rig.flip(at, 0b0110));
        for_each_cut(setup.started(), change, Call::Flush, |rig, _| {
            assert_eq!(rig.ok(Call::Repair), Reply::Corrupt(0));
            rig.assert_right();
        });
    }
}

#[test]
fn a_repair_that_fails_is_completed_by_the_next() {
    for setup in readable().filter(|setup| setup.sheet.end() <= 32) {
        let corrupt = |rig: &mut Rig| {
            [11, 19]
                .into_iter()
                .for_each(|at| rig.chip.corrupt(at, 0b1001))
        };
        for_each_cut(setup.started(), corrupt, Call::Repair, |rig, _| {
            rig.ok(Call::Repair);
            rig.assert_right();
        });
    }
}

#[test]
fn corruption_once_seen_is_not_forgotten_when_its_rewrite_fails() {
    for setup in readable().filter(|setup| setup.wire.is_i2c()) {
        let mut rig = setup.started();
        rig.chip.corrupt(11, 0xF);
        rig.chip.corrupt(19, 0xF);
        rig.chip.fail(1, Strike::Before);
        rig.call(Call::Repair).unwrap_err();
        rig.ok(Call::Flush);
        rig.assert_right();
    }
}

eg_segment_lcd::panel! {
    struct Dots { name: "Dots", chip: Vkl060 }
    const DOTS: Matrix = Matrix::regular(15, 4, at(11, 0));
}

/// The VKL read is unconfirmed, and a chip without it would leave the bus to its pull-up.
#[test]
fn a_wrong_read_does_not_stop_new_drawing_from_being_sent() {
    struct ReadsHigh(sim::I2c);

    impl i2c::ErrorType for ReadsHigh {
        type Error = sim::Fault;
    }

    impl i2c::I2c for ReadsHigh {
        fn transaction(
            &mut self,
            address: u8,
            operations: &mut [Operation<'_>],
        ) -> Result<(), sim::Fault> {
            self.0.transaction(address, operations)?;
            if let Some(Operation::Read(bytes)) = operations.last_mut() {
                bytes.fill(0xFF);
            }
            Ok(())
        }
    }

    let chip = Emulator::new(Model::named("VKL060").unwrap());
    let mut lcd = SegmentLcd::new(Dots, I2c::new(ReadsHigh(chip.i2c()), chip.delay()));
    lcd.init().unwrap();
    lcd.matrix(DOTS).clear(BinaryColor::On).unwrap();
    lcd.repair().unwrap();
    assert_eq!(chip.ram()[11..], [0xF; 15]);
}

#[test]
fn the_bench_repairs_every_kind_of_readable_chip() {
    macro_rules! check {
        ($($chip:ty: $last_address:literal,)*) => {$({
            eg_segment_lcd::panel! {
                struct Lamp { name: "Lamp", chip: $chip }
                const LAMP: Icon = Icon::new(&[at(11, 3)]);
            }
            let mut bench = Bench::new(Lamp);
            bench.lcd().icon(LAMP, true);
            bench.flush();
            let ram = bench.emulator().ram();
            for is_async in [false, true] {
                bench.emulator().corrupt(11, 0b1000);
                bench.emulator().corrupt($last_address, 0b0101);
                let corrupt = match is_async {
                    true => bench.block_on(async |lcd| lcd.repair_async().await),
                    false => bench.lcd().repair(),
                };
                assert_eq!((corrupt, &bench.emulator().ram()), (Ok(2), &ram));
                assert_eq!(bench.flush(), 0);
            }
        })*};
    }
    check! {
        Ht1621: 31,
        Vk0192: 47,
        Vkl060: 25,
        Bu9797: 35,
        Ht16C21x8: 39,
        Several<Ht1621, 2>: 63,
        Several<Ht16C22, 2>: 87,
    }
}
