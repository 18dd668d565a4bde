//! Every command of every chip: its bytes, and what it does.

use eg_segment_lcd::sim::Emulator;

use crate::support::{Call, Kind, Order, Setup, Tape, command_frame};

#[test]
fn each_command_sends_the_datasheets_bytes_and_takes_effect() {
    for setup in Setup::all() {
        for (order, codes) in Order::table(setup.sheet.kind) {
            let mut rig = setup.started();
            rig.context = format!("sending {order:?}");
            let frames = Tape::frames(&mut rig, Call::Send(&[order]));
            assert_eq!(frames, [command_frame(&setup, codes)]);
            rig.assert_right();
        }
    }
}

#[test]
fn any_command_may_follow_any_other() {
    for setup in Setup::all().filter(|setup| !setup.wire.is_async()) {
        let (mut rig, table) = (setup.started(), Order::table(setup.sheet.kind));
        for &(first, _) in &table {
            for &(second, _) in &table {
                rig.context = format!("sending {first:?} and {second:?}");
                rig.send(&[first, second]);
                rig.assert_right();
            }
        }
    }
}

#[test]
fn the_vinka_chips_work_under_holteks_table_too() {
    for setup in Setup::all().filter(|setup| setup.sheet.name.starts_with("VK0")) {
        let chip = Emulator::new(setup.model().with_holtek_commands(true));
        let mut rig = setup.rig_on(chip).start();
        for (order, _) in Order::table(setup.sheet.kind) {
            rig.send(&[order]);
            rig.assert_right();
        }
    }
}

#[test]
fn commands_chain_in_one_frame_and_build_on_each_other() {
    use Order::*;
    for setup in Setup::all() {
        let (orders, codes): (&[Order], &[u8]) = match setup.sheet.kind {
            Kind::EightComs => (&[Off, Feed, Irq(true), On], &[0x02, 0x0F, 0x88, 0x03]),
            Kind::DisplayOnly | Kind::Ht1621 => (
                &[BiasDivisor(2), Coms(3), Coms(2), Off],
                &[0x28, 0x24, 0x20, 0x02],
            ),
            // The datasheet's setting for the least current.
            Kind::Vkl => (
                &[FrameHz(53), FrameInversion(true), Power(0)],
                &[0xBA, 0xBE, 0xBC],
            ),
        };
        let mut rig = setup.started();
        let frames = Tape::frames(&mut rig, Call::Send(orders));
        assert_eq!(frames, [command_frame(&setup, codes)]);
        rig.assert_right();
    }
}

#[test]
fn fifteen_of_the_longest_commands_fit_a_frame_and_the_rest_follow() {
    for setup in Setup::all() {
        let table = Order::table(setup.sheet.kind);
        let &(order, codes) = table.iter().max_by_key(|(_, codes)| codes.len()).unwrap();
        let frames = Tape::frames(&mut setup.started(), Call::Send(&[order; 17]));
        let expected = [15, 2].map(|count| command_frame(&setup, &codes.repeat(count)));
        assert_eq!(frames, expected, "{setup:?}");
    }
}

#[test]
fn no_commands_make_no_frame() {
    for setup in Setup::all() {
        let mut rig = setup.started();
        let operations = rig.chip.operations();
        rig.send(&[]);
        assert_eq!(rig.chip.operations(), operations);
    }
}

#[test]
fn what_is_drawn_and_set_during_sleep_shows_on_waking() {
    for setup in Setup::all() {
        let mut rig = setup.started();
        rig.send(&[Order::Sleep]);
        if setup.sheet.kind != Kind::EightComs {
            rig.send(&[Order::BiasDivisor(2)]);
        }
        let last = setup.sheet.end() - 1;
        let (seg, com) = setup.sheet.element(last, 0);
        rig.set(last, 0xF);
        rig.ok(Call::Flush);
        assert!(!rig.chip.is_lit(seg, com));

        rig.send(&[Order::Wake]);
        assert!(rig.chip.is_lit(seg, com));
        rig.assert_right();
    }
}
