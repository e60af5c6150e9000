//! Chooses rows by name, and prints them as the Markdown tables of `docs/performance.md`.

use std::borrow::Borrow;
use std::cell::Cell;

use crate::timing::Times;

/// The words on the command line. A measurement runs if its name holds all of them.
pub struct Filter {
    words: Vec<String>,
    matched: Cell<bool>,
}

impl Filter {
    pub fn new(words: Vec<String>) -> Self {
        Self { words, matched: Cell::new(false) }
    }

    pub fn has_matched(&self) -> bool {
        self.matched.get()
    }

    pub fn table(&self, name: &str, header: &[impl Borrow<str>]) -> Table<'_> {
        let rule = "|---".to_owned() + &"|--:".repeat(header.len() - 1);
        let head = format!("\n<!-- {name} -->\n| {} |\n{rule}|", header.join(" | "));
        Table { filter: self, name: name.to_owned(), head: Some(head) }
    }
}

pub struct Table<'a> {
    filter: &'a Filter,
    name: String,
    /// Printed with the first row, so that a table without rows leaves no trace.
    head: Option<String>,
}

impl Table<'_> {
    /// Whether to run the measurement that these words and the table's name describe.
    pub fn wants(&self, words: &[&str]) -> bool {
        let name = format!("{} {}", self.name, words.join(" "));
        let wanted = self.filter.words.iter().all(|word| name.contains(word));
        self.filter.matched.set(self.filter.has_matched() || wanted);
        wanted
    }

    /// Prints a row, unless all its cells are empty.
    pub fn row(&mut self, label: &str, cells: impl IntoIterator<Item = String>) {
        let cells: Vec<_> = cells.into_iter().collect();
        if cells.iter().all(String::is_empty) {
            return;
        }
        if let Some(head) = self.head.take() {
            println!("{head}");
        }
        println!("| {label} | {} |", cells.join(" | "));
    }

    /// Prints a ratio, its floor and our time for each system that was measured.
    pub fn row_by_system(&mut self, label: &str, times: [Option<Times>; 3], floors: Floors) {
        let cells = times.into_iter().enumerate().flat_map(|(system, times)| match times {
            Some(times) => {
                [against_floor(times.ratio(), floors.map(|f| f[system])), figure(times.ours)]
            }
            None => Default::default(),
        });
        self.row(label, cells);
    }
}

pub const SYSTEMS: [&str; 3] = ["elliptic", "parabolic", "hyperbolic"];
pub const BY_SYSTEM: [&str; 7] = ["", SYSTEMS[0], "ns", SYSTEMS[1], "ns", SYSTEMS[2], "ns"];

/// The least ratio that the crate aims at in each system, where it has set one.
pub type Floors = Option<[f64; 3]>;

/// A ratio with its floor in parentheses. A miss is bold.
pub fn against_floor(ratio: f64, floor: Option<f64>) -> String {
    match floor {
        Some(floor) if ratio < floor => format!("**{}× ({floor})**", figure(ratio)),
        Some(floor) => format!("{}× ({floor})", figure(ratio)),
        None => format!("{}×", figure(ratio)),
    }
}

/// About three digits.
pub fn figure(value: f64) -> String {
    let decimals = match value {
        ..10.0 => 2,
        ..100.0 => 1,
        _ => 0,
    };
    format!("{value:.decimals$}")
}
