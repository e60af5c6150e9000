//! Printing. Each part is written by its own scalar, and adjusted as it streams past.

use core::fmt::{self, Alignment, Formatter, Write};

use super::symbols::merges_with_digits;
use crate::scalar::{Pair, sign_and_magnitude};

/// The `fmt` method of one of the formatting traits.
pub type Notation<T> = fn(&T, &mut Formatter<'_>) -> fmt::Result;

/// Writes a number for `{}`, `{:e}` or `{:E}`.
pub fn write_decimal<T>(
    f: &mut Formatter<'_>,
    symbol: &str,
    (re, im): Pair<&T>,
    notation: Notation<T>,
) -> fmt::Result {
    write_number(f, symbol, 10, (Part(&|f| notation(re, f)), Part(&|f| notation(im, f))))
}

/// Writes a number for `{:x}`, `{:X}`, `{:o}` or `{:b}`. Negative primitives get a minus sign,
/// since their two's complement would not parse back.
pub fn write_radix<T>(
    f: &mut Formatter<'_>,
    symbol: &str,
    (re, im): Pair<&T>,
    radix: u32,
    (notation, unsigned): (Notation<T>, Notation<u128>),
) -> fmt::Result {
    let signed = |part: &T, f: &mut Formatter<'_>| match sign_and_magnitude(part) {
        Some((true, magnitude)) => f.write_char('-').and_then(|()| unsigned(&magnitude, f)),
        _ => notation(part, f),
    };
    write_number(f, symbol, radix, (Part(&|f| signed(re, f)), Part(&|f| signed(im, f))))
}

#[derive(Clone, Copy)]
struct Part<'a>(&'a dyn Fn(&mut Formatter<'_>) -> fmt::Result);

impl fmt::Display for Part<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

/// The options that pass on to each part. Width and sign belong to the whole number.
#[derive(Clone, Copy)]
struct Options {
    precision: Option<usize>,
    alternate: bool,
    radix: u32,
}

fn write_number(
    f: &mut Formatter<'_>,
    symbol: &str,
    radix: u32,
    (re, im): Pair<Part<'_>>,
) -> fmt::Result {
    let options = Options { precision: f.precision(), alternate: f.alternate(), radix };
    let (re, im) = (Term::measure(re, options, f.sign_plus())?, Term::measure(im, options, true)?);
    let times = if merges_with_digits(symbol, radix) { "*" } else { "" };
    let width = re.width() + im.width() + times.len() + symbol.chars().count();
    let padding = f.width().unwrap_or(0).saturating_sub(width);
    let (before, zeros, after) = match f.align() {
        _ if f.sign_aware_zero_pad() && re.takes_zeros() => (0, padding, 0),
        Some(Alignment::Left) => (0, 0, padding),
        Some(Alignment::Center) => (padding / 2, 0, padding - padding / 2),
        Some(Alignment::Right) | None => (padding, 0, 0),
    };
    let fill = f.fill();
    repeat(f, fill, before)?;
    re.write(f, zeros)?;
    im.write(f, 0)?;
    f.write_str(times)?;
    f.write_str(symbol)?;
    repeat(f, fill, after)
}

fn repeat(out: &mut impl Write, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(character))
}

/// A part, with what a dry run found out about its text.
struct Term<'a> {
    part: Part<'a>,
    options: Options,
    length: usize,
    /// The first character after any sign.
    first: Option<char>,
    has_sign: bool,
    wants_sign: bool,
    /// Whether the text is itself a sum, and so needs parentheses.
    is_nested: bool,
}

impl<'a> Term<'a> {
    fn measure(part: Part<'a>, options: Options, wants_sign: bool) -> Result<Self, fmt::Error> {
        let mut term = Self {
            part,
            options,
            length: 0,
            first: None,
            has_sign: false,
            wants_sign,
            is_nested: false,
        };
        let mut in_exponent = false;
        stream(part, options, |character| {
            match character {
                '+' | '-' if term.length == 0 => term.has_sign = true,
                '+' | '-' => term.is_nested |= !in_exponent,
                _ => term.first = term.first.or(Some(character)),
            }
            in_exponent = options.radix == 10 && matches!(character, 'e' | 'E');
            term.length += 1;
            Ok(())
        })?;
        Ok(term)
    }

    fn needs_plus(&self) -> bool {
        self.wants_sign && (self.is_nested || !self.has_sign)
    }

    fn takes_zeros(&self) -> bool {
        !self.is_nested && self.first.is_some_and(|first| first.is_digit(self.options.radix))
    }

    fn width(&self) -> usize {
        self.length + usize::from(self.needs_plus()) + 2 * usize::from(self.is_nested)
    }

    fn write(&self, f: &mut Formatter<'_>, zeros: usize) -> fmt::Result {
        let (open, close) = if self.is_nested { ("(", ")") } else { ("", "") };
        let has_radix_prefix = self.options.alternate && self.options.radix != 10;
        let digits_start = usize::from(self.has_sign) + 2 * usize::from(has_radix_prefix);
        repeat(f, '+', self.needs_plus().into())?;
        f.write_str(open)?;
        let mut index = 0;
        stream(self.part, self.options, |character| {
            repeat(f, '0', if index == digits_start { zeros } else { 0 })?;
            index += 1;
            f.write_char(character)
        })?;
        f.write_str(close)
    }
}

/// Formats `part`, and hands each character to `visit`.
fn stream(part: Part<'_>, options: Options, visit: impl FnMut(char) -> fmt::Result) -> fmt::Result {
    struct Visitor<F>(F);

    impl<F: FnMut(char) -> fmt::Result> Write for Visitor<F> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            text.chars().try_for_each(&mut self.0)
        }
    }

    let mut out = Visitor(visit);
    match (options.alternate, options.precision) {
        (false, None) => write!(out, "{part}"),
        (true, None) => write!(out, "{part:#}"),
        (false, Some(digits)) => write!(out, "{part:.digits$}"),
        (true, Some(digits)) => write!(out, "{part:#.digits$}"),
    }
}
