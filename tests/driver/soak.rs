//! Random drawing, calls and faults against a simple model.
//!
//! `SOAK_STEPS` sets the steps for each chip and bus, and `SOAK_SEED` picks another run.

use std::{collections::BTreeSet, env, task::Poll};

use eg_segment_lcd::sim::{Strike, ViolationKind};

use crate::support::{Call, Order, Random, Reply, Rig, Setup, fewest_clocks};

struct Soak {
    rig: Rig,
    random: Random,
    addresses: Vec<usize>,
    orders: Vec<Order>,
    /// Addresses that changed behind the display's back.
    corrupt: BTreeSet<usize>,
    /// A brown-out or a failed command may have left the chip with other settings.
    is_misconfigured: bool,
    /// Nothing of either kind happened since this round of recovery began.
    is_round_clean: bool,
    /// A call was cut short, so the next flush may send more than changed.
    is_ram_unknown: bool,
    cuts: u64,
    exact_checks: u64,
}

impl Soak {
    fn new(mut setup: Setup, mut random: Random) -> Self {
        setup.acknowledges_overrun = random.pick(&[true, false]);
        let model = setup
            .model()
            .with_fragments_latched(random.pick(&[true, false]))
            .with_address_wrap(random.pick(&[true, false]))
            .with_holtek_commands(random.pick(&[true, false]));
        Self {
            rig: setup.rig_on(setup.emulator(model)).start(),
            random,
            addresses: setup.sheet.addresses(),
            orders: Order::table(&setup.sheet).iter().map(|row| row.0).collect(),
            corrupt: BTreeSet::new(),
            is_misconfigured: false,
            is_round_clean: true,
            is_ram_unknown: false,
            cuts: 0,
            exact_checks: 0,
        }
    }

    fn step(&mut self) {
        match self.random.below(200) {
            0..100 => {
                let address = self.random.pick(&self.addresses);
                self.rig.flip(address, self.random.below(16) as u8);
            }
            100 => self.rig.erase_all(),
            101 => self.rig.draw(&self.random.picture(&self.rig.setup.sheet)),
            102..160 => self.flush(),
            160..180 => self.recover_step(),
            180..188 => self.send(),
            188..191 => self.recover(Call::Recover),
            191 => self.recover(Call::Init),
            192..196 => self.repair(),
            196..199 if self.has_lost_its_layout() => {}
            196..199 => {
                let address = self.random.pick(&self.addresses);
                self.rig
                    .chip
                    .corrupt(address as u8, self.random.below(16) as u8);
                self.corrupt.insert(address);
                self.is_round_clean = false;
            }
            _ => {
                self.rig.chip.brown_out();
                self.corrupt.extend(&self.addresses);
                (self.is_misconfigured, self.is_round_clean) = (true, false);
            }
        }
    }

    /// A brown-out puts an HT16C21 or 23 back to four COMs, with fewer addresses.
    fn has_lost_its_layout(&self) -> bool {
        self.rig.chip.ram().len() != self.rig.picture.len()
    }

    /// Makes a call, perhaps with faults or a drop. `None` if it was cut short.
    fn attempt(&mut self, call: Call<'_>) -> Option<Reply> {
        let (wire, was_overhearing) = (self.rig.setup.wire, self.rig.is_overhearing());
        let reach = match (wire.is_pins(), wire.is_spi()) {
            (true, _) => self.random.pick(&[10, 100, 1000]),
            (_, true) => 20,
            _ => 3,
        };
        let faults = self.random.pick(&[0, 0, 0, 0, 1, 1, 2]);
        for _ in 0..faults {
            let mid_transfer = Strike::AfterClocks(self.random.below(60) as u32);
            let strike = self
                .random
                .pick(&[Strike::Before, Strike::After, mid_transfer]);
            self.rig.chip.fail(self.random.below(reach) as u64, strike);
        }
        let polls = if self.random.below(8) == 0 {
            self.random.below(24)
        } else {
            usize::MAX
        };
        let outcome = self.rig.poll(call, polls);
        self.rig.chip.cancel_failures();
        // A second fault can keep CS low, until a later frame of the same call raises it.
        let may_have_overheard = self.rig.is_overhearing()
            || faults == 2 && self.rig.setup.sheet.chips > 1 && !wire.is_i2c();
        let has_succeeded = matches!(outcome, Poll::Ready(Ok(_)));
        if self.rig.is_overhearing() || may_have_overheard && !has_succeeded {
            self.corrupt.extend(&self.addresses);
            (self.is_misconfigured, self.is_round_clean) = (true, false);
        }
        if faults == 2 && self.rig.setup.sheet.coms == 3 {
            // Two faults can pass for the two refusals of the byte that runs past the last SEG.
            (self.corrupt).extend(self.rig.setup.sheet.blocks.iter().map(|block| block.1));
            self.is_round_clean = false;
        }
        if was_overhearing || may_have_overheard {
            self.rig.chip.clear_violations();
        }
        self.check_violations();
        if let Poll::Ready(Ok(reply)) = outcome {
            return Some(reply);
        }
        self.is_ram_unknown = true;
        self.cuts += 1;
        None
    }

    fn check_violations(&self) {
        use ViolationKind::{AddressPastRam, BiasBeforeSysEn, OnBeforeBias, OnBeforeRamWritten};
        for violation in self.rig.chip.violations() {
            // The driver cannot know of a reset, so until recovery its commands may come early.
            let is_early = matches!(
                violation.kind(),
                BiasBeforeSysEn | OnBeforeBias | OnBeforeRamWritten
            );
            let is_for_eight_coms =
                violation.kind() == AddressPastRam && self.rig.setup.sheet.kind.is_ht16c2x();
            assert!(
                (is_early || is_for_eight_coms) && self.is_misconfigured,
                "{violation}"
            );
        }
        self.rig.chip.clear_violations();
    }

    fn check_flushed(&mut self) {
        self.is_ram_unknown = false;
        if self.has_lost_its_layout() {
            return assert!(self.is_misconfigured);
        }
        for (address, nibble) in self.rig.chip.ram().into_iter().enumerate() {
            assert!(
                nibble == self.rig.picture[address] || self.corrupt.contains(&address),
                "{address}"
            );
        }
        if !self.is_misconfigured {
            self.rig.assert_settings();
        }
        self.exact_checks += u64::from(self.corrupt.is_empty() && !self.is_misconfigured);
    }

    fn check_recovered(&mut self) {
        self.corrupt.clear();
        self.is_misconfigured = false;
        self.check_flushed();
    }

    fn flush(&mut self) {
        let is_priced = !self.is_ram_unknown && self.corrupt.is_empty();
        let (ram, clocks) = (self.rig.chip.ram(), self.rig.chip.clocks());
        if self.attempt(Call::Flush).is_some() {
            self.check_flushed();
            if is_priced {
                let fewest = fewest_clocks(&self.rig.setup, &ram, &self.rig.picture);
                assert_eq!(self.rig.chip.clocks() - clocks, fewest);
            }
        }
    }

    fn send(&mut self) {
        let orders = [(); 3].map(|()| self.random.pick(&self.orders));
        let count = 1 + self.random.below(3);
        if self.attempt(Call::Send(&orders[..count])).is_none() {
            (self.is_misconfigured, self.is_round_clean) = (true, false);
        }
    }

    fn recover(&mut self, call: Call<'_>) {
        let is_start_up = matches!(call, Call::Init);
        if self.attempt(call).is_some() {
            self.check_recovered();
        } else if is_start_up {
            (self.is_misconfigured, self.is_round_clean) = (true, false);
        }
    }

    fn recover_step(&mut self) {
        let nibbles = self.random.below(24);
        let Some(reply) = self.attempt(Call::RecoverStep(nibbles)) else {
            return;
        };
        let is_complete = reply == Reply::RoundComplete(true);
        if is_complete && self.is_round_clean {
            self.check_recovered();
        } else {
            self.check_flushed();
        }
        self.is_round_clean |= is_complete;
    }

    fn repair(&mut self) {
        if !self.rig.setup.can_read() || self.has_lost_its_layout() {
            return self.flush();
        }
        if let Some(Reply::Corrupt(count)) = self.attempt(Call::Repair) {
            assert!(count <= self.corrupt.len(), "{count} of {:?}", self.corrupt);
            self.corrupt.clear();
            self.check_flushed();
        }
    }
}

fn from_environment(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |value| {
        value
            .parse()
            .unwrap_or_else(|_| panic!("{name} must be a whole number"))
    })
}

#[test]
fn the_chip_follows_the_model() {
    let (steps, seed) = (
        from_environment("SOAK_STEPS", 3000),
        from_environment("SOAK_SEED", 0),
    );
    let (mut setups, mut cuts, mut exact_checks) = (0, 0, 0);
    for setup in Setup::all() {
        let mut soak = Soak::new(setup, Random(seed << 8 | setups));
        for step in 0..steps {
            soak.rig.context = format!("at step {step} of seed {seed}");
            soak.step();
        }
        soak.rig.ok(Call::Recover);
        soak.check_violations();
        soak.check_recovered();
        (setups, cuts, exact_checks) = (
            setups + 1,
            cuts + soak.cuts,
            exact_checks + soak.exact_checks,
        );
    }
    println!(
        "{steps} steps on each of {setups} setups: {cuts} calls cut short, {exact_checks} exact checks"
    );
    assert!(
        cuts.min(exact_checks) >= steps * setups / 50,
        "the soak makes too few faults or checks"
    );
}
