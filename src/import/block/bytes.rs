//! Maps of a chip's RAM in which each row is a byte, and so holds two SEGs of four COMs.

use super::{Block, ComOrder, Lead};
use crate::{
    chip::Facts,
    import::{edge::Kind, report::Report, sheet::CellReader},
    protocol::FamilyId,
};

impl Block {
    /// Whether it has eight cells for each number, and they cannot be eight COMs.
    pub(in crate::import) fn is_byte_map(&self, chip_coms: u8) -> bool {
        let is_unnamed = matches!(self.order, ComOrder::Assumed | ComOrder::Bits);
        self.coms.len() == 8 && (self.names_coms_twice() || is_unnamed && chip_coms == 4)
    }

    fn names_coms_twice(&self) -> bool {
        self.coms[..4] == self.coms[4..]
    }
}

/// Gives each SEG of a map of bytes a pin of its own. Any other block stays as it is.
/// `bits` is the user's COM for each bit, where 4 to 7 are those of the next SEG.
pub(in crate::import) fn split(
    block: Block,
    chip: &Facts,
    bits: Option<&[u8]>,
    reader: &CellReader,
    report: &mut Report,
) -> Block {
    if !block.is_byte_map(chip.coms()) {
        return block;
    }
    let is_rising = block.coms[0] < block.coms[1];
    let sends_low_bit_first = chip.family() == FamilyId::Ht16C2x;
    let starts_on_left = match block.order {
        _ if block.names_coms_twice() => is_rising,
        ComOrder::Bits => is_rising == sends_low_bit_first,
        // A byte is written with its highest bit on the left.
        _ => !sends_low_bit_first,
    };
    let first_segs = first_segs(&block.leads);
    // Where the table numbers its bits, those numbers count. Otherwise the cells count from the left.
    let counts_down = block.order == ComOrder::Bits && !is_rising;
    if bits.is_none() {
        let side = if starts_on_left == counts_down {
            "7-0"
        } else {
            "0-7"
        };
        report.warn(block.line(), format!(
            "each row was taken for a byte that holds two SEGs, and the first row for SEG{}; the order of its bits is a guess, so confirm or change it with `--coms {side}`",
            first_segs.first().unwrap_or(&0)
        ));
    }
    let com_of = |index: usize| match bits {
        Some(bits) => bits[if counts_down { 7 - index } else { index }],
        None if starts_on_left => index as u8,
        None => 7 - index as u8,
    };
    let mut leads = Vec::new();
    for (byte, first_seg) in block.leads.iter().zip(first_segs) {
        let mut order = Vec::from_iter(0..8);
        order.sort_by_key(|&index| com_of(index));
        leads.extend((first_seg..).zip(order.chunks(4)).map(|(seg, half)| Lead {
            labels: vec![reader.cell(&format!("SEG{seg}"), byte.line())],
            cells: Vec::from_iter(half.iter().map(|&index| byte.cells[index].clone())),
        }));
    }
    Block {
        coms: vec![0, 1, 2, 3],
        order: ComOrder::Labelled,
        axes: vec![String::new()],
        leads,
        ..block
    }
}

/// The lower SEG of each byte. The table's numbers count bytes, or SEGs if they go up in twos.
fn first_segs(bytes: &[Lead]) -> Vec<u32> {
    let number = |byte: &Lead| {
        let mut numbers = byte.labels.iter().flat_map(|label| &label.numbers);
        numbers.find_map(|&(kind, number)| (kind != Kind::Port).then_some(number))
    };
    let numbers: Option<Vec<u32>> = bytes.iter().map(number).collect();
    let numbers = numbers.unwrap_or_else(|| (0..bytes.len() as u32).collect());
    let counts_bytes = numbers
        .windows(2)
        .any(|pair| pair[0].abs_diff(pair[1]) == 1);
    let step = if counts_bytes { 2 } else { 1 };
    numbers.into_iter().map(|number| number * step).collect()
}
