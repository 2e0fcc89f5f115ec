"""Paid and Spiral in exact fractions, as Paid.v and Spiral.v define them.

Run as a program, it prints the places against which the Rust plugin is tested:

    python3 docs/proofs/reference.py > plugins/dynamic-shelf/tests/shelves/reference.txt
"""

import random
from dataclasses import dataclass
from fractions import Fraction

ZERO = Fraction(0)
STEP = Fraction(3, 2)

# The lower left corner, and the width and height as placed.
Rectangle = tuple[Fraction, Fraction, Fraction, Fraction]


def top(thickness: Fraction) -> Fraction:
    """The class of a thickness: the least power of 3/2 that is at least as great."""
    power = Fraction(1)
    while power < thickness:
        power *= STEP
    while power / STEP >= thickness:
        power /= STEP
    return power


@dataclass
class Shelf:
    is_column: bool
    x: Fraction
    y: Fraction
    length: Fraction = ZERO  # Only Spiral's shelves have a limit.
    filled: Fraction = ZERO
    area: Fraction = ZERO

    def append(self, length: Fraction, thickness: Fraction) -> Rectangle:
        start = self.filled
        self.filled += length
        self.area += length * thickness
        if self.is_column:
            return self.x, self.y + start, thickness, length
        return self.x + start, self.y, length, thickness


class Paid:
    """Without rotation, the ratio is below 3.18."""

    def __init__(self) -> None:
        self.paid = [ZERO, ZERO]  # u for the rows and v for the columns
        self.open: dict[tuple[bool, Fraction], Shelf] = {}
        self.x = self.depth = ZERO

    def new_shelf(self, is_column: bool, thickness: Fraction) -> Shelf:
        if is_column:
            self.x += thickness
            return Shelf(True, self.x - thickness, ZERO)
        self.depth += thickness
        return Shelf(False, ZERO, -self.depth)

    def close_if_it_pays(self, is_column: bool, t: Fraction, area: Fraction) -> bool:
        price = 2 * self.paid[is_column] + self.paid[not is_column]
        pays = 5 * area >= t * (price + t)
        if pays:
            self.paid[is_column] += t
        return pays

    def put(self, w: Fraction, h: Fraction) -> Rectangle:
        is_column = w <= top(h)
        length, thickness = (h, w) if is_column else (w, h)
        if self.close_if_it_pays(is_column, thickness, w * h):
            return self.new_shelf(is_column, thickness).append(length, thickness)
        t = top(thickness)
        if (is_column, t) not in self.open:
            self.open[is_column, t] = self.new_shelf(is_column, t)
        shelf = self.open[is_column, t]
        placed = shelf.append(length, thickness)
        if self.close_if_it_pays(is_column, t, shelf.area):
            del self.open[is_column, t]
        return placed


class Spiral:
    """With rotation, the ratio is below 2.49. Without the cellar, it is below 2.62."""

    def __init__(self, has_cellar: bool) -> None:
        self.has_cellar = has_cellar
        self.open: dict[Fraction, Shelf] = {}
        self.x = self.y = self.porch = self.depth = ZERO

    def new_shelf(self, thickness: Fraction) -> Shelf:
        if self.x >= self.y:
            self.y += thickness
            return Shelf(False, -self.porch, self.y - thickness, self.x)
        self.x += thickness
        return Shelf(True, self.x - self.porch - thickness, ZERO, self.y)

    def put(self, w: Fraction, h: Fraction) -> Rectangle:
        w, h = max(w, h), min(w, h)
        if w > max(self.x, self.y):
            if self.has_cellar and w > 5 * h:
                if w > self.y + self.depth:
                    self.depth += h
                    return ZERO, -self.depth, w, h
                self.porch += h
                self.x += h
                return -self.porch, -self.depth, h, w
            if self.x >= self.y:
                self.x = w
            else:
                self.y = w
        if 36 * w >= 7 * (self.x + self.y):
            return self.new_shelf(h).append(w, h)
        t = top(h)
        if t not in self.open or self.open[t].filled + w > self.open[t].length:
            self.open[t] = self.new_shelf(t)
        return self.open[t].append(w, h)


def stream(seed: int) -> list[tuple[Fraction, Fraction]]:
    """A unit square, and then pieces in 64ths, some of them long enough to be planks."""
    chance = random.Random(seed).random
    pieces = [(Fraction(1), Fraction(1))]
    for index in range(1, 120):
        w, h = (Fraction(8 + int(400 * chance() * chance()), 64) for _ in range(2))
        if chance() < 0.1:
            w *= 1 + index // 4
        pieces.append((w, h) if chance() < 0.5 else (h, w))
    return pieces


def main() -> None:
    print(
        "# w h, then x y and the placed width by Paid, Spiral, and Spiral in the quadrant"
    )
    for seed in range(3):
        print()
        packers: list[Paid | Spiral] = [Paid(), Spiral(True), Spiral(False)]
        for w, h in stream(seed):
            places = [number for packer in packers for number in packer.put(w, h)[:3]]
            print(*(f"{float(number):.12g}" for number in [w, h, *places]))


if __name__ == "__main__":
    main()
