//! A number whose rule and scalar kind are chosen at run time.
