//! A short string on the stack.

use core::fmt;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Buffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl<const CAPACITY: usize> Buffer<CAPACITY> {
    /// As many of `characters` as fit, and whether that was all of them.
    pub fn collect(mut characters: impl Iterator<Item = char>) -> (Self, bool) {
        let mut buffer = Self { bytes: [0; CAPACITY], length: 0 };
        let complete = characters.all(|character| {
            let room = buffer.bytes[buffer.length..].get_mut(..character.len_utf8());
            room.map(|room| buffer.length += character.encode_utf8(room).len()).is_some()
        });
        (buffer, complete)
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length]).expect("only whole characters are stored")
    }
}

impl<const CAPACITY: usize> fmt::Debug for Buffer<CAPACITY> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
