"""{{name}}: puts each piece beside or above the box so far, whichever keeps it squarer.

Put your own algorithm in `Packer`. After each edit, test it with:

    tui attack --algo "{{command}}"
"""

# @boxwise objective=perimeter restarts overlay

# The line above is read by boxwise. It can also say `name=NAME`, `rotates`, or `guarantee=4` to
# claim that the ratio stays below 4.

import math
import sys


class Packer:
    """Packs one stream. Keep all state in here, since each new stream gets a new Packer."""

    def __init__(self) -> None:
        self.right = 0.0
        self.top = 0.0

    def place(self, w: float, h: float) -> tuple[float, float, str]:
        """Returns the piece's lower left corner, and the reason for it. y points up."""
        if self.right + w <= self.top + h:
            x, y, reason = self.right, 0.0, "It goes beside the box, which keeps the box squarer."
        else:
            x, y, reason = 0.0, self.top, "It goes above the box, which keeps the box squarer."
        self.right = max(self.right, add_up(x, w))
        self.top = max(self.top, add_up(y, h))
        return x, y, reason

    def overlay(self) -> list[tuple[float, float, float, float, str]]:
        """Returns rectangles to draw over the packing: x, y, width, height and what each means."""
        return [(0.0, 0.0, self.right, self.top, "taken")]


def add_up(a: float, b: float) -> float:
    """Returns a + b, never rounded down. Overlap is judged exactly, so use it for every edge."""
    total = a + b
    is_short = math.fsum((a, b, -total)) > 0
    return math.nextafter(total, math.inf) if is_short else total


def main() -> None:
    """Answers each line from boxwise with one line. Print your own messages to sys.stderr."""
    packer = Packer()
    for line in sys.stdin:
        words = line.split()
        if words == ["restart"]:
            packer = Packer()
            answer = "ready"
        elif words == ["overlay"]:
            answer = "; ".join(f"{x} {y} {w} {h} # {text}" for x, y, w, h, text in packer.overlay())
        else:
            x, y, reason = packer.place(float(words[0]), float(words[1]))
            answer = f"{x} {y} # {reason}"
        print(answer, flush=True)


if __name__ == "__main__":
    main()
