//! The probe lights each electrode of a chip alone.

use eg_segment_lcd::{
    Probe,
    bus::{BitBang, Bus, I2c},
    chip::{Chip, Vk0192, Vk1088, Vkl060},
    driver::Driver,
    sim::{Emulator, Model, Strike},
};

fn walks<C: Chip, B: Bus<C>>(
    chip: C,
    bus: fn(&Emulator) -> B,
    segs: impl Iterator<Item = u8>,
    coms: u8,
) {
    let all: Vec<_> = segs
        .flat_map(|seg| (0..coms).map(move |com| (seg, com)))
        .collect();
    let emulator = Emulator::new(Model::named(C::FACTS.name()).unwrap());
    let lit = || {
        all.iter()
            .copied()
            .filter(|&(seg, com)| emulator.is_lit(seg, com))
            .collect::<Vec<_>>()
    };
    let mut probe = Probe::new(Driver::new(chip, bus(&emulator)));
    let step = |probe: &mut Probe<C, B>| probe.step().ok().unwrap().map(|at| (at.seg(), at.com()));
    assert!(probe.init().is_ok());
    assert_eq!(lit(), all);

    emulator.fail(0, Strike::Before);
    assert!(probe.step().is_err(), "a failed step is taken again");
    for &electrode in &all {
        assert_eq!(
            (step(&mut probe), lit()),
            (Some(electrode), vec![electrode])
        );
    }
    assert_eq!((step(&mut probe), lit()), (None, vec![]));
    assert_eq!(step(&mut probe), Some(all[0]));
    assert_eq!(emulator.violations(), []);
}

#[test]
fn on_every_kind_of_chip() {
    let pins = |chip: &Emulator| BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    walks(Vk1088, pins, (0..10).chain(20..32), 4);
    walks(Vk0192, pins, 0..24, 8);
    walks(Vkl060, |chip| I2c::new(chip.i2c(), chip.delay()), 11..26, 4);
}
