use eg_segment_lcd::{
    bus::{BitBang, I2c, WithRd},
    chip::{Ht1621, Vk1088, Vkl060},
    driver::Driver,
    sim::{self, Delay, Pin},
};

type Pins = BitBang<Pin, Pin, Pin, Delay>;
type PinsWithRd = BitBang<Pin, Pin, Pin, Delay, WithRd<Pin>>;

fn three_wire_chip_on_i2c(mut driver: Driver<Ht1621, I2c<sim::I2c, Delay>>) {
    let _ = driver.send(&[]);
}

fn i2c_chip_on_pins(mut driver: Driver<Vkl060, Pins>) {
    let _ = driver.send(&[]);
}

fn read_without_rd(mut driver: Driver<Ht1621, Pins>) {
    let _ = driver.read(&mut [0; 32], 0..1);
}

fn read_from_a_chip_without_rd(mut driver: Driver<Vk1088, PinsWithRd>) {
    let _ = driver.read(&mut [0; 32], 0..1);
}

fn main() {}
