"""Online rectangle packing: rectangles arrive one at a time, and what is placed never moves.

>>> import boxwise
>>> packed = boxwise.pack([(720, 560), (396, 140)], sheet=(2440, 1220), padding=3.2)
>>> packed.sheets
1

Keyword arguments have the names of the `tui` flags, and attributes those of its JSON fields.
Bad input raises ValueError. An algorithm that breaks a rule raises `Error`, and a Python class
raises its own exception. If there was a result by then, it is the exception's `result`.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from . import _native
from ._algorithm import Algorithm, Place, Placer
from ._arguments import Options, Path, Pieces, Rules, Search, native_options
from ._native import Error, add_up
from ._results import Attacked, Fields, Hunted, Packed, Placement, Table, finished

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "Algorithm",
    "Attacked",
    "Error",
    "Fields",
    "Hunted",
    "Options",
    "Packed",
    "Packer",
    "Place",
    "Placement",
    "Placer",
    "Table",
    "add_up",
    "attack",
    "compare",
    "hunt",
    "opt",
    "pack",
    "read_log",
]
__version__: str = _native.VERSION


def pack(
    pieces: Pieces | None = None,
    algo: Algorithm | None = None,
    *,
    largest_first: bool = False,
    origin: bool = False,
    resume: Path | None = None,
    skip_recorded: bool = False,
    new_only: bool = False,
    log: Path | None = None,
    **options: Unpack[Options],
) -> Packed:
    """Packs the pieces with one algorithm, as `tui pack` does.

    `pieces` is a path, a NumPy array, a DataFrame, or any iterable of `(w, h)` pairs or of dicts
    such as `{"name": "door", "w": 396, "h": 140, "qty": 2}`. `gen="uniform"` or
    `adversary="area"` can stand in their place. `algo` is a name or a class.

    The usual options are `sheet=(w, h)`, `strip=w`, `padding`, `margin` and `objective`.
    `largest_first` sorts the list before packing it. `log` records the run, and `resume` adds to
    a recorded one.
    """
    native = native_options(
        pieces,
        algo,
        options,
        largest_first=largest_first,
        origin=origin,
        resume=resume,
        skip_recorded=skip_recorded,
        new_only=new_only,
        log=log,
    )
    return finished(Packed, _native.pack(native))


def compare(
    pieces: Pieces | None = None,
    algo: Algorithm | Sequence[Algorithm] | None = None,
    *,
    largest_first: bool = False,
    seeds: int | None = None,
    each_seed: bool = False,
    step: int | None = None,
    log: Path | None = None,
    **options: Unpack[Options],
) -> Table:
    """Ranks algorithms on the same pieces, as `tui compare` does.

    `algo` is a list of names and classes. Without it, every built-in algorithm takes part. With
    `gen`, `seeds=10` gives the means over ten streams. The other arguments are those of `pack`.
    """
    native = native_options(
        pieces, algo, options, largest_first=largest_first, seeds=seeds, each_seed=each_seed, step=step, log=log
    )
    return finished(Table, _native.compare(native))


def opt(
    pieces: Pieces | None = None,
    algo: Algorithm | None = None,
    *,
    time: float = 5,
    **options: Unpack[Options],
) -> Packed:
    """Searches for the best offline packing for at most `time` seconds, as `tui opt` does.

    `rotate=True` lets pieces turn. `algo` is only the opponent of an `adversary`.
    """
    return finished(Packed, _native.opt(native_options(pieces, algo, options, time=time)))


def hunt(
    algo: Algorithm | None = None,
    pieces: Pieces | None = None,
    *,
    against: Algorithm | None = None,
    **options: Unpack[Search],
) -> Hunted:
    """Searches for the stream on which an algorithm does worst, as `tui hunt` does.

    It searches for `time` seconds, 30 by default, or for so many `rounds`, which gives the same
    result on any machine. `max_pieces` and `shapes` ("any", "squares" or "long") limit the streams.
    It starts from `pieces` if they are given. With `against`, it looks for the stream on which
    `algo` loses most to that algorithm. `log` records the worst stream.
    """
    if against is not None and algo is None:
        raise ValueError("against needs algo")
    algorithms = algo if against is None else [algo, against]
    return finished(Hunted, _native.hunt(native_options(pieces, algorithms, options)))


def attack(algo: Algorithm | None = None, **options: Unpack[Search]) -> Attacked:
    """Tests an algorithm with everything at once, as `tui attack` does.

    It runs every adversary, hostile stream and generator that applies, the conformance checks and
    a short hunt. The options are those of `hunt`, and `time` is 10 seconds by default.
    """
    return finished(Attacked, _native.attack(native_options(None, algo, options)))


def read_log(path: Path, algo: str | None = None) -> Packed:
    """A recorded run, as `tui replay --format json` gives it. No algorithm is run.

    If the log has several runs, `algo` names one; the default is the first.
    """
    return finished(Packed, _native.read_log(path, algo))


class Packer:
    """A packing that is fed one piece at a time.

    >>> packer = Packer("shelf", strip=100)
    >>> packer.place(60, 20).x, packer.place(30, 20).x
    (0.0, 60.0)

    It takes the rules of `pack`, and `resume` to go on from a log.
    """

    def __init__(self, algo: Algorithm | None = None, *, resume: Path | None = None, **rules: Unpack[Rules]) -> None:
        self._open = _native.start(native_options(None, algo, rules, resume=resume))

    def place(self, w: float, h: float, name: str | None = None, grain: bool = False) -> Placement:
        """Places a piece for good. One with a `grain` is never turned.

        A piece that does not fit the container raises ValueError, and the packer goes on.
        """
        values = self._open.place(w, h, name, grain)
        return Placement(dict(zip(("id", "x", "y", "w", "h", "rotated", "sheet"), values, strict=True)))

    def packed(self) -> Packed:
        """The packing so far, with its measures. Save it as a `.log` to replay or resume it."""
        return finished(Packed, self._open.packed())

    def _repr_svg_(self) -> str | None:
        return self.packed().to_svg()
