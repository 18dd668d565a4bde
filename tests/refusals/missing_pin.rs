use eg_segment_lcd::chip::{Vk1088, Vkl060};

eg_segment_lcd::panel! {
    struct InTheHole { name: "In the hole", chip: Vk1088 }
    const BELL: Icon = Icon::new(&[at(10, 0)]);
}

eg_segment_lcd::panel! {
    struct FifthCom { name: "Fifth COM", chip: Vkl060 }
    const LOCK: Icon = Icon::new(&[at(11, 4)]);
}

fn main() {}
