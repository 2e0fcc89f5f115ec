"""A boxwise packer in Python: rows, about as wide as the packing is tall."""

import math
import sys
from fractions import Fraction


def add_up(a: float, b: float) -> float:
    """a + b, never rounded down: boxwise judges overlap in exact arithmetic."""
    total = a + b
    return total if Fraction(total) >= Fraction(a) + Fraction(b) else math.nextafter(total, math.inf)


x = y = top = area = 0.0
for line in sys.stdin:
    w, h = map(float, line.split())
    area += w * h
    if x > 0 and x + w > 1.5 * math.sqrt(area):
        x, y = 0.0, top
    print(x, y, flush=True)
    x, top = add_up(x, w), max(top, add_up(y, h))
