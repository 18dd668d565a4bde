//! The same workload on the ht1621b crate, with a digit table for this one glass: no signs, no
//! points and no diffing.
#![no_std]
#![no_main]

mod rig;

use core::{
    hint::black_box,
    pin::pin,
    task::{Context, Poll, Waker},
};

use arbitrary_int::u6;
use ht1621b::{Config, Ht1621b};
use rig::NoDelay;

/// From bit 7 down: F, G, E, D, A, B, C and the point.
const NUMERALS: [u8; 10] = [0xBE, 0x06, 0x7C, 0x5E, 0xC6, 0xDA, 0xFA, 0x0E, 0xFE, 0xDE];

#[cortex_m_rt::entry]
fn main() -> ! {
    let ((cs, wr, data), mut delay) = (rig::pins(), NoDelay);
    let start_up = pin!(Ht1621b::new(
        cs,
        wr,
        data,
        NoDelay,
        &mut delay,
        Config::default()
    ));
    let Poll::Ready(mut lcd) = start_up.poll(&mut Context::from_waker(Waker::noop())) else {
        rig::exit()
    };
    rig::mark();
    for count in 1000..1100_u32 {
        let (mut rest, mut digits) = (black_box(count), [0; 6]);
        for digit in &mut digits {
            *digit = NUMERALS[(rest % 10) as usize];
            rest /= 10;
            if rest == 0 {
                break;
            }
        }
        lcd.write_bytes(u6::new(0), &digits);
    }
    rig::mark();
    rig::exit()
}
