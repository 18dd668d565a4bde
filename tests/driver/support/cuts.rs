//! Every way to cut a call short.

use std::task::Poll;

use eg_segment_lcd::sim::{Fault, Strike};

use super::{
    calls::{Call, Failure},
    rig::Rig,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cut {
    /// The pin or bus operation with this index fails.
    Fail(u64, Strike),
    /// The future is dropped after this many polls.
    Drop(usize),
}

/// Runs `prepare`, `call` and `check` for each operation failing before and after it takes
/// effect, for each clock of a transfer, and for each await. An error must reach the caller.
///
/// `prepare` must put the rig in the same state each time.
pub(crate) fn for_each_cut(
    mut rig: Rig,
    prepare: impl Fn(&mut Rig),
    call: Call<'_>,
    check: impl Fn(&mut Rig, Cut),
) {
    let wire = rig.setup.wire;
    prepare(&mut rig);
    let first = rig.chip.operations();
    rig.ok(call.clone());
    let operations = rig.chip.operations() - first;
    assert!(operations > 0, "there is nothing to cut");

    let mut clocks_until = |operation, strike| {
        let cut = Cut::Fail(operation, strike);
        prepare(&mut rig);
        rig.context = format!("after {cut:?}");
        let before = rig.chip.clocks();
        rig.chip.fail(operation, strike);
        let result = rig.call(call.clone());
        // With three COMs, an NXP chip does not acknowledge the last byte of one frame. The
        // emulator reports that in place of a fault that comes after the whole frame, and a HAL
        // without error kinds makes any fault there look the same. The frame is sent twice.
        let may_be_hidden = rig.setup.sheet.coms == 3
            && (matches!(strike, Strike::After | Strike::AfterClocks(36..))
                || !rig.setup.has_error_kinds);
        if may_be_hidden && result.is_ok() {
            assert_eq!(rig.chip.ram(), rig.picture);
        } else {
            assert_eq!(result, Err(Failure::Hal(Fault::Injected)));
        }
        let clocks = rig.chip.clocks() - before;
        check(&mut rig, cut);
        clocks
    };
    for operation in 0..operations {
        let none = clocks_until(operation, Strike::Before);
        let all = clocks_until(operation, Strike::After);
        if !wire.is_pins() {
            for clocks in 1..all - none {
                clocks_until(operation, Strike::AfterClocks(clocks as u32));
            }
        }
    }

    if wire.is_async() {
        for polls in 1.. {
            prepare(&mut rig);
            rig.context = format!("after a drop at poll {polls}");
            if let Poll::Ready(result) = rig.poll(call.clone(), polls) {
                assert!(result.is_ok() && polls > 1, "{result:?}");
                break;
            }
            check(&mut rig, Cut::Drop(polls));
        }
    }
}
