//! The empty program that flash is counted over.
#![no_std]
#![no_main]

mod rig;

#[cortex_m_rt::entry]
fn main() -> ! {
    rig::mark();
    rig::mark();
    rig::exit()
}
