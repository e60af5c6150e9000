#!/usr/bin/env python3
"""Writes coefficients.rs: `python3 fit.py > coefficients.rs && cargo fmt`. Needs mpmath."""

from mpmath import atan, atanh, chebyfit, cos, cosh, hyp1f1, ln2, mp, mpf, pi, sin, sinh, sqrt

mp.prec = 300
MARGIN = mpf("1.002")  # Argument reduction rounds, so it can overshoot a little.


def of_square(function, reach):
    return lambda square: function(sqrt(square)), (0, (reach * MARGIN) ** 2)


# name: (function, interval, terms for f32, terms for f64)
SERIES = {
    # ₁F₁(1; 3; r)/2 is (eʳ − 1 − r)/r², with a value at 0.
    "exp": (lambda r: hyp1f1(1, 3, r) / 2, (-ln2 / 2 * MARGIN, ln2 / 2 * MARGIN), 5, 11),
    "sin": (*of_square(lambda r: (sin(r) - r) / r**3, pi / 4), 4, 6),
    "cos": (*of_square(lambda r: (cos(r) - 1) / r**2, pi / 4), 4, 7),
    "sinh": (*of_square(lambda r: (sinh(r) - r) / r**3, ln2), 3, 6),
    "cosh": (*of_square(lambda r: (cosh(r) - 1) / r**2, ln2), 4, 7),
    "atan": (*of_square(lambda r: (atan(r) - r) / r**3, mpf(1) / 2), 6, 13),
    "atanh": (*of_square(lambda r: (atanh(r) - r) / r**3, 3 - sqrt(8)), 3, 7),
}


def pieces(value, widths):
    """Floats of the given widths in bits, each the nearest to what the earlier ones left."""
    for width in widths:
        with mp.workprec(width):
            piece = +value
        value -= piece
        yield piece


def listed(values):
    return f"[{', '.join(repr(float(value)) for value in values)}]"


print("//! Written by `fit.py`: Chebyshev fits, and constants in pieces.\n")
print("use super::Coefficients;")
for column, (name, digits) in enumerate((("F32", 24), ("F64", 53))):
    print(f"\npub const {name}: Coefficients = Coefficients {{")
    print(f"ln_2: {listed(pieces(+ln2, (digits - 11, digits)))},")
    nearest, rest = pieces(pi / 2, (digits, digits))
    print(f"quarter_turn: {listed((*pieces(nearest, (digits // 2, digits)), rest))},")
    for series, (function, interval, *terms) in SERIES.items():
        print(f"{series}: &{listed(reversed(chebyfit(function, interval, terms[column])))},")
    print("};")
