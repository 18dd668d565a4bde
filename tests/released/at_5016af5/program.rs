//! A user's program: generated modules, goldens, and screens that are kept through deep sleep.

#[path = "modules/cascade.rs"]
mod cascade;
#[path = "modules/eight_coms.rs"]
mod eight_coms;
#[path = "modules/on_the_mcu.rs"]
mod on_the_mcu;
#[path = "modules/shared.rs"]
mod shared;
#[path = "modules/thermometer.rs"]
pub(crate) mod thermometer;
#[path = "modules/three_coms.rs"]
mod three_coms;
#[path = "modules/two_chips.rs"]
mod two_chips;

use eg_segment_lcd::{
    AutoRange, DrawError, Number, SegmentLcd, Time,
    panel::{Element, Panel},
    panels::{energy_meter, lcd_featherwing, lktmzl02, vk0192_meter},
    sim::{Bench, Glass},
};

/// Something to do with a panel of any type.
pub(crate) trait Visitor {
    fn visit<P: Panel + Default>(&mut self, name: &str);
}

pub(crate) fn each_panel(visitor: &mut impl Visitor) {
    visitor.visit::<cascade::Cascade>("cascade");
    visitor.visit::<eight_coms::EightComs>("eight_coms");
    visitor.visit::<on_the_mcu::OnTheMcu>("on_the_mcu");
    visitor.visit::<shared::Shared>("shared");
    visitor.visit::<thermometer::Thermometer>("thermometer");
    visitor.visit::<three_coms::ThreeComs>("three_coms");
    visitor.visit::<two_chips::TwoChips>("two_chips");
    visitor.visit::<lcd_featherwing::LcdFeatherwing>("lcd_featherwing");
    visitor.visit::<lktmzl02::Lktmzl02>("lktmzl02");
    visitor.visit::<vk0192_meter::Vk0192Meter>("vk0192_meter");
}

/// Draws something on each element.
pub(crate) fn fill<P: Panel + Default, B>(lcd: &mut SegmentLcd<P, B>) -> Result<(), DrawError> {
    for (index, (_, element)) in P::default().table().elements().enumerate() {
        match element {
            Element::Field(field) => lcd.number(field, Number::new(5).zero_padded()).or_else(|_| lcd.number(field, 5))?,
            Element::Icon(icon) if index % 2 == 0 => lcd.icon(icon, true),
            Element::Bar(bar) => lcd.bar(bar, 1),
            Element::Choice(choice) => lcd.select(choice, Some(1)),
            _ => {}
        }
    }
    Ok(())
}

fn glass<P: Panel>(mut bench: Bench<P>) -> Glass {
    bench.flush();
    bench.glass()
}

/// The name of each golden of a meter's screen, and the glass that must match it.
pub(crate) fn screens() -> Result<Vec<(&'static str, Glass)>, DrawError> {
    let mut signed = Bench::new(shared::Shared);
    signed.lcd().number(shared::MAIN, Number::fixed(123, 1).plus())?;
    signed.lcd().select(shared::UNIT, shared::KWH);

    let mut colon = Bench::new(shared::Shared);
    colon.lcd().text(shared::MAIN, "12:3")?;

    use energy_meter::*;
    let mut register = Bench::new(EnergyMeter);
    register.lcd().number(MAIN, Number::fixed(1_234_567_899, 3).decimals(2).register())?;
    register.lcd().select(UNIT, KWH);

    let mut ranged = Bench::new(EnergyMeter);
    let range = ranged.lcd().auto_range(MAIN, -1_234_567, AutoRange::new(3).decimals(2))?;
    ranged.lcd().select(UNIT, Some(range));

    let mut clock = Bench::new(EnergyMeter);
    clock.lcd().time(MAIN, Time::hms(23, 59, 7))?;

    Ok(vec![
        ("signed", glass(signed)),
        ("colon", glass(colon)),
        ("register", glass(register)),
        ("ranged", glass(ranged)),
        ("clock", glass(clock)),
    ])
}
