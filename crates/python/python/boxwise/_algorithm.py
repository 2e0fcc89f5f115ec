"""A Python class as an algorithm. `src/class.rs` is the other side of it."""

import inspect
from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, TypeAlias


class Place(NamedTuple):
    """Where an algorithm puts a piece. A plain `(x, y)` will do if it has no more to say."""

    x: float
    """The left edge."""
    y: float
    """The lower edge. The y axis points up."""
    rotated: bool = False
    """Whether the piece is turned by 90°. The class must have `rotates = True`."""
    sheet: int = 0
    """The sheet's number, counted from 0."""
    reason: str | None = None
    """Why it goes there. The log keeps this, and the screen shows it."""


class Placer(Protocol):
    """An algorithm at work on one stream."""

    def place(self, w: float, h: float, /) -> tuple[float, float] | Place:
        """Chooses the place of a piece, for good."""


Algorithm: TypeAlias = str | Callable[..., Placer]
"""A name such as `"snug-rot"`, or a class, or a function that returns a new `Placer`."""


class Custom(NamedTuple):
    name: str
    declarations: dict[str, str]
    start: Callable[..., Callable[[float, float], Place]]


def native_algorithm(algorithm: Algorithm, rotate: bool = False) -> str | Custom:
    if isinstance(algorithm, str):
        return algorithm
    if not callable(algorithm):
        raise ValueError(
            f"an algorithm is a name or a class, not {algorithm!r}; "
            "pass the class itself, since every run needs a new instance"
        )
    # `functools.partial` hides the class's attributes.
    source = getattr(algorithm, "func", algorithm)
    name = str(getattr(source, "name", None) or getattr(source, "__name__", "custom"))
    declarations = {
        key: str(value)
        for key in ("objective", "guarantee", "shapes")
        if (value := getattr(source, key, None)) is not None
    }
    if rotate or getattr(source, "rotates", False):
        declarations["rotates"] = ""
    if getattr(source, "containers", False):
        declarations["containers"] = ""

    def start(*container: float) -> Callable[[float, float], Place]:
        size = dict(zip(("width", "height"), container, strict=False))
        if size and not _accepts(algorithm, size):
            raise ValueError(
                f"{name} packs only in the open plane; for a strip or sheets it needs __init__(self, width, height)"
            )
        place = algorithm(**size).place
        return lambda w, h: _checked(name, place(w, h))

    return Custom(name, declarations, start)


def _accepts(function: Callable[..., Any], arguments: dict[str, float]) -> bool:
    try:
        inspect.signature(function).bind_partial(**arguments)
    except TypeError:
        return False
    return True


def _checked(name: str, answer: Any) -> Place:
    try:
        x, y, rotated, sheet, reason = Place(*answer)
        if rotated in (False, True) and sheet == int(sheet) and 0 <= sheet < 2**32:
            reason = None if reason is None else str(reason)
            return Place(float(x), float(y), bool(rotated), int(sheet), reason)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{name}.place returned {answer!r}, which is not (x, y) or a boxwise.Place")
