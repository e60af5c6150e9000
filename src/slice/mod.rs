//! Arithmetic and functions over whole slices, in vector instructions chosen at run time.
