//! For each chip, a panel with a dot on every SEG and COM.

use eg_segment_lcd::{
    chip,
    driver::Command,
    panel::{Matrix, Panel},
};

use super::orders::{self, Order};

pub(super) trait Glass: Panel + Default + 'static {
    /// Each matrix with its first SEG.
    const BLOCKS: &[(u8, Matrix)];

    fn command(order: Order) -> Command<Self::Chip>;
}

macro_rules! glass {
    ($chip:ident, $coms:literal, [$($block:ident: $first:literal to $last:literal),+], [$($group:ident),+]) => {
        eg_segment_lcd::panel! {
            pub(super) struct $chip { name: "Every dot", chip: chip::$chip }
            $(const $block: Matrix = Matrix::regular($last + 1 - $first, $coms, at($first, 0));)+
        }

        impl Glass for $chip {
            const BLOCKS: &[(u8, Matrix)] = &[$(($first, $block)),+];

            fn command(order: Order) -> Command<chip::$chip> {
                let command = orders::switches(order)$(.or(orders::$group(order)))+;
                command.unwrap_or_else(|| panic!("{} has no {order:?}", stringify!($chip)))
            }
        }
    };
}

glass!(Vk0192, 8, [VK0192: 0 to 23], [timer]);
glass!(Vk0256, 8, [VK0256: 0 to 31], [timer]);
glass!(Vk0384, 8, [VK0384: 0 to 47], [timer]);
glass!(Ht1622, 8, [HT1622: 0 to 31], [timer]);
glass!(Vk1088, 4, [VK1088_LOW: 0 to 9, VK1088_HIGH: 20 to 31], [bias, duty]);
glass!(Vk1056Q, 4, [VK1056Q: 9 to 22], [bias, duty]);
glass!(Ht1621, 4, [HT1621: 0 to 31], [bias, duty, timer, ht1621]);
glass!(Vkl092Q, 4, [VKL092Q: 0 to 30], [bias, vkl]);
glass!(Vkl060, 4, [VKL060: 11 to 25], [bias, vkl]);
