"""What the functions return. Every attribute is the JSON field of that name."""

from __future__ import annotations

import json
import warnings
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from . import _native
from ._arguments import Path

if TYPE_CHECKING:
    import pandas


class Fields:
    """A JSON object whose fields are attributes."""

    def __init__(self, fields: dict[str, Any]) -> None:
        self.__dict__ = fields

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fields) and vars(self) == vars(other)

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in vars(self).items())
        return f"{type(self).__name__}({fields})"


class Placement(Fields):
    """One piece in its place. The y axis points up, and `w` and `h` are its sides as it lies."""

    id: str
    x: float
    y: float
    w: float
    h: float
    rotated: bool
    sheet: int = 0
    angle: float | None = None
    points: list[list[float]] | None = None
    grain: bool = False


class Result:
    """What every result can do. It draws itself in a notebook."""

    _ROWS: ClassVar[str]
    """The field that `to_pandas` makes a table of."""

    def __init__(self, outcome: _native.Outcome) -> None:
        self._outcome = outcome
        self._json = outcome.json()
        vars(self).update(vars(json.loads(self._json, object_hook=_with_attributes)))

    @property
    def notices(self) -> list[str]:
        """The notes and warnings that the command would print."""
        return [text for _, text in self._outcome.notices()]

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        fields: dict[str, Any] = json.loads(self._json)
        return fields

    def to_pandas(self) -> pandas.DataFrame:
        """A table with a row for each placement, algorithm or attack. It needs pandas."""
        import pandas

        return pandas.DataFrame(self.to_dict()[self._ROWS])

    def to_svg(self) -> str | None:
        """The picture that `--svg` writes, unless there is nothing to draw."""
        return self._outcome.svg()

    def save(self, path: Path) -> None:
        """Writes what the name's ending asks for: .svg, .png, .gif, .tex, .csv, .json or .log.

        It replaces a picture that boxwise drew, and any other file only if the call that gave
        this result had `force=True`.
        """
        self._outcome.save(path)

    def _repr_svg_(self) -> str | None:
        return self.to_svg()

    def __repr__(self) -> str:
        return self._outcome.text()

    def __reduce__(self) -> str:
        raise TypeError("a result cannot be pickled; use its to_dict(), or save it as a .log")


class Packed(Result):
    """A packing, and how good it is.

    OPT lies from `opt_lower` to `opt_upper`, and the ratio from `ratio_lower` to `ratio_upper`.
    They are exact only if `proved`. The packing of `opt` has no algorithm, cost or ratio.
    """

    _ROWS = "placements"
    placements: list[Placement]
    algorithm: str
    objective: str
    n: int
    width: float
    height: float
    cost: float
    density: float
    opt_lower: float
    opt_upper: float
    ratio_lower: float
    ratio_upper: float
    proved: bool
    padding: float
    error: str | None = None
    container: Fields | None = None
    sheets: int | None = None
    sheet_use: list[Fields] | None = None


class Hunted(Packed):
    """An algorithm's packing of the worst stream that a hunt found. `ratio_lower` is proved."""

    against: Fields | None = None

    @property
    def tries(self) -> int:
        """How many streams the search tried."""
        return self._outcome.tries()


class Table(Result):
    """The rows of `compare`, best first."""

    _ROWS = "results"
    results: list[Fields]


class Attacked(Table):
    """The rows of `attack`, worst first. Its picture and its files show the `worst` stream."""

    algorithm: str
    objective: str
    checks: Fields | None
    worst: list[list[float]]
    error: str | None = None


def _with_attributes(fields: dict[str, Any]) -> Fields:
    return Placement(fields) if "rotated" in fields else Fields(fields)


AnyResult = TypeVar("AnyResult", bound=Result)


def finished(kind: type[AnyResult], outcome: _native.Outcome) -> AnyResult:
    """The result, or else the exception that goes with it, with the result as its `result`."""
    result = kind(outcome)
    error = outcome.take_error()
    if error is not None:
        vars(error)["result"] = result
        raise error
    for is_warning, text in outcome.notices():
        if is_warning:
            warnings.warn(text, stacklevel=3)
    return result
