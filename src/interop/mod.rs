//! What the interop macros forward to, and the crates they name.
