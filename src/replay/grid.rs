//! The RAM as a grid of SEGs and COMs, for a glass that has no panel file yet.

use crate::sim::Listener;

/// More changes than this are counted instead of being named.
const MOST_NAMED: usize = 16;

#[derive(PartialEq)]
pub(super) struct Grid {
    /// For each SEG that has a pin, its bits with COM0 in bit 0.
    columns: Vec<Option<u8>>,
    coms: u8,
    /// The settings that change how the glass looks, in words.
    state: String,
}

impl Grid {
    pub(super) fn of(listener: &Listener) -> Self {
        Self {
            columns: listener.columns(),
            coms: listener.state().coms,
            state: listener.state().to_string(),
        }
    }

    pub(super) fn is_dark(&self) -> bool {
        self.columns.iter().flatten().all(|&bits| bits == 0)
    }

    fn is_set(&self, seg: usize, com: u8) -> bool {
        self.columns[seg].is_some_and(|bits| bits >> com & 1 == 1)
    }

    /// The grid, with the bits that differ from `before` marked and listed.
    pub(super) fn draw(&self, before: Option<&Self>) -> String {
        let segs: Vec<usize> = (0..self.columns.len())
            .filter(|&seg| self.columns[seg].is_some())
            .collect();
        let was_set = |seg, com| before.is_some_and(|before| before.is_set(seg, com));
        let row = |label: &str, cell: &dyn Fn(usize) -> char| {
            let cells = segs.iter().flat_map(|&seg| [' ', cell(seg)]);
            format!("{label:5}{}", cells.collect::<String>())
                .trim_end()
                .to_string()
                + "\n"
        };

        // The SEG numbers read downwards.
        let mut text = String::new();
        for place in [100, 10, 1]
            .into_iter()
            .filter(|&place| place == 1 || self.columns.len() > place)
        {
            let digit = |seg: usize| match place > 1 && seg < place {
                true => ' ',
                false => char::from(b'0' + (seg / place % 10) as u8),
            };
            text += &row(if place == 1 { "SEG" } else { "" }, &digit);
        }
        for com in 0..self.coms {
            text += &row(&format!("COM{com}"), &|seg| match (
                was_set(seg, com),
                self.is_set(seg, com),
            ) {
                (false, false) => '.',
                (false, true) => '+',
                (true, false) => '-',
                (true, true) => '#',
            });
        }
        for (label, now) in [("on", true), ("off", false)] {
            let bits = segs
                .iter()
                .flat_map(|&seg| (0..self.coms).map(move |com| (seg, com)));
            let changed: Vec<String> = bits
                .filter(|&(seg, com)| self.is_set(seg, com) == now && was_set(seg, com) != now)
                .map(|(seg, com)| format!("SEG{seg}/COM{com}"))
                .collect();
            match changed.len() {
                0 => {}
                1..=MOST_NAMED => text += &format!("{label:5} {}\n", changed.join(" ")),
                count => text += &format!("{label:5} {count} bits\n"),
            }
        }
        if self.state != "on" {
            text += &format!("chip  {}\n", self.state);
        }
        text
    }
}
