//! The functions, looked up by the names that the tables use.

use gencomplex::GenComplex;
use num_traits::{Float, Zero};

macro_rules! unary_functions {
    ($($name:ident)*) => {
        pub const UNARY: &[&str] = &[$(stringify!($name)),*];

        pub fn unary<Z: GenComplex<Scalar: Float>>(name: &str, z: Z) -> Z {
            match name {
                $(stringify!($name) => z.$name(),)*
                _ => panic!("no function is called {name}"),
            }
        }
    };
}

unary_functions!(sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh);

pub fn call<Z: GenComplex<Scalar: Float>>(name: &str, z: Z, w: Z) -> Z {
    match name {
        "div" => z / w,
        "inv" => z.inv(),
        "norm" => Z::new(z.norm(), Zero::zero()),
        "arg" => Z::new(z.arg(), Zero::zero()),
        "log" => z.log(w.re()),
        "powf" => z.powf(w.re()),
        "expf" => z.expf(w.re()),
        "powc" => z.powc(w),
        _ => unary(name, z),
    }
}
