"""Sets the package beside rectpack, and a class beside the same code in a process for each stream.

Run it with an optimized build: `pip install ./crates/python rectpack`.
"""

import inspect
import os
import random
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import rectpack

import boxwise

COUNT = 10_000
SHEET = (2440, 1220)
HUNT_SECONDS = 20

Sizes = list[tuple[int, int]]


class Row:
    def __init__(self) -> None:
        self.x = 0.0

    def place(self, w: float, h: float) -> tuple[float, float]:
        # The gap keeps rounding from causing an overlap.
        x, self.x = self.x, (self.x + w) * (1 + 1e-9)
        return x, 0.0


SCRIPT = f"""import sys
{inspect.getsource(Row)}
row = Row()
for line in sys.stdin:
    print(*row.place(*map(float, line.split())), flush=True)
"""


def with_boxwise(sizes: Sizes) -> list[int]:
    return [placement.sheet for placement in boxwise.pack(sizes, "snug-rot", sheet=SHEET).placements]


def with_rectpack(sizes: Sizes) -> list[int]:
    """Like boxwise, it takes the pieces in their order, turns them, and keeps every sheet open."""
    packer = rectpack.newPacker(mode=rectpack.PackingMode.Online, bin_algo=rectpack.PackingBin.BBF, rotation=True)
    packer.add_bin(*SHEET, count=float("inf"))
    for size in sizes:
        packer.add_rect(*size)
    return [sheet for sheet, *_ in packer.rect_list()]


def time_on_sheets(name: str, pack: Callable[[Sizes], list[int]], sizes: Sizes) -> float:
    start = time.process_time()
    sheets = pack(sizes)
    seconds = time.process_time() - start
    assert len(sheets) == len(sizes)
    print(f"  {name:9}{seconds:8.3f} CPU seconds, {len(set(sheets))} sheets")
    return seconds


def hunting_rate(name: str, algorithm: boxwise.Algorithm) -> float:
    before = os.times()
    tried = boxwise.hunt(algorithm, time=HUNT_SECONDS, max_pieces=12).tries
    *cpu, wall = (now - then for now, then in zip(os.times(), before, strict=True))
    print(f"  {name:9}{tried / wall:8.0f} streams a second, {tried / sum(cpu):.0f} a CPU second")
    return tried / wall


def main() -> None:
    draw = random.Random(1)
    for least, greatest in (20, 200), (50, 800):
        sizes = [(draw.randint(least, greatest), draw.randint(least, greatest)) for _ in range(COUNT)]
        print(f"{COUNT} pieces with sides from {least} to {greatest}, on sheets of {SHEET[0]}x{SHEET[1]}")
        ours = time_on_sheets("boxwise", with_boxwise, sizes)
        theirs = time_on_sheets("rectpack", with_rectpack, sizes)
        print(f"  boxwise is {theirs / ours:.0f} times as fast")

    print(f"A hunt of {HUNT_SECONDS} seconds on one row")
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "row.py")
        script.write_text(SCRIPT)
        in_process = hunting_rate("class", Row)
        in_processes = hunting_rate("exec:", f'exec:"{sys.executable}" "{script}"')
    print(f"  the class tries {in_process / in_processes:.0f} times as many")


if __name__ == "__main__":
    main()
