use eg_segment_lcd::{
    chip::{Bias, Duty, Vk0192, Vk1056Q, Vk1088, Vkl092Q},
    driver::{BlinkRate, Command, Tone},
};

fn main() {
    let _ = Command::<Vk0192>::buzzer_on(Tone::Khz2);
    let _ = Command::<Vk0192>::bias(Bias::Half);
    let _ = Command::<Vk0192>::internal_clock();
    let _ = Command::<Vk0192>::blink(BlinkRate::Hz1);
    let _ = Command::<Vk1088>::feed_watchdog();
    let _ = Command::<Vk1056Q>::external_clock();
    let _ = Command::<Vkl092Q>::duty(Duty::Third);
}
