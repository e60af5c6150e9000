//! Why a number did not parse.

use core::fmt;
use core::ops::Range;

use super::buffer::Buffer;

/// The error from parsing a number: what is wrong, and where.
///
/// ```
/// use gencomplex::{Hyperbolic64, ParseNumberErrorKind};
///
/// let error = "1+2i".parse::<Hyperbolic64>().unwrap_err();
/// assert_eq!(error.kind(), ParseNumberErrorKind::UnknownUnit);
/// assert_eq!(error.span(), 3..4);
/// assert_eq!(error.to_string(), "at byte 3: `i` is not this system's unit, which is `j`");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseNumberError {
    kind: ParseNumberErrorKind,
    span: Range<usize>,
    excerpt: Buffer<24>,
    symbol: Buffer<16>,
}

/// What is wrong with the text of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseNumberErrorKind {
    /// The text is empty or blank.
    Empty,
    /// The text ends where a number or the unit belongs.
    UnexpectedEnd,
    /// A character has no place where it stands.
    UnexpectedCharacter,
    /// A name is none of this system's symbols.
    UnknownUnit,
    /// A parenthesis is never closed.
    UnclosedParenthesis,
    /// There are two real parts, or two parts with the unit.
    RepeatedPart,
    /// The scalar type does not accept a part, as with `1.5` for an integer.
    InvalidPart,
    /// A part lies outside the range of the scalar type.
    OutOfRange,
    /// The radix given to `from_str_radix` is not in `2..=36`.
    UnsupportedRadix,
}

impl ParseNumberError {
    pub(super) fn new(
        kind: ParseNumberErrorKind,
        span: Range<usize>,
        text: &str,
        symbol: &str,
    ) -> Self {
        let (excerpt, _) = Buffer::collect(text[span.clone()].chars());
        Self { kind, span, excerpt, symbol: Buffer::collect(symbol.chars()).0 }
    }

    /// What is wrong.
    pub fn kind(&self) -> ParseNumberErrorKind {
        self.kind
    }

    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for ParseNumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ParseNumberErrorKind::*;
        let (excerpt, symbol) = (self.excerpt.as_str(), self.symbol.as_str());
        let cut = if excerpt.len() < self.span.len() { "…" } else { "" };
        let found = format_args!("`{}{cut}`", excerpt.escape_debug());
        write!(f, "at byte {}: ", self.span.start)?;
        match self.kind {
            Empty => write!(f, "the text is empty; expected a number such as `1+2{symbol}`"),
            UnexpectedEnd => write!(f, "the text ends where a number or `{symbol}` belongs"),
            UnexpectedCharacter if excerpt == "," => f.write_str(
                "unexpected `,`; write decimals with a point, and no thousands separator",
            ),
            UnexpectedCharacter => {
                write!(f, "unexpected {found} in a number such as `1+2{symbol}`")
            }
            UnknownUnit => write!(f, "{found} is not this system's unit, which is `{symbol}`"),
            UnclosedParenthesis => f.write_str("this parenthesis is never closed"),
            RepeatedPart => {
                write!(f, "{found} repeats a part; expected a number such as `1+2{symbol}`")
            }
            InvalidPart => write!(f, "{found} is not a value of the scalar type"),
            OutOfRange => write!(f, "{found} is outside the range of the scalar type"),
            UnsupportedRadix => f.write_str("the radix is not between 2 and 36"),
        }
    }
}

impl core::error::Error for ParseNumberError {}
