"""The arguments that the functions share, and their conversion for the native half."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias, TypedDict

from ._algorithm import native_algorithm

Path: TypeAlias = str | os.PathLike[str]
Pieces: TypeAlias = Path | Iterable[Any]
"""A file, `(w, h)` pairs, dicts with the fields of a JSON piece, a NumPy array or a DataFrame."""


class Rules(TypedDict, total=False):
    """How pieces are packed. Each key does what the `tui` flag of its name does."""

    sheet: tuple[float, float] | None
    strip: float | None
    padding: float | None
    margin: float | None
    snap: bool
    objective: str | None
    rotate: bool
    timeout: float | None
    force: bool


class Reading(TypedDict, total=False):
    """How a list is read, where that is in doubt."""

    input_format: str | None
    columns: str | None
    decimal: str | None
    encoding: str | None
    where: str | Sequence[str] | None
    worksheet: str | None
    box: str | None


class Options(Rules, Reading, total=False):
    """The rules, and the sources that can stand in place of the pieces."""

    gen: str | None
    count: int | None
    seed: int | None
    adversary: str | None
    size: int | None


class Search(Reading, total=False):
    """How `hunt` and `attack` search."""

    time: float | None
    rounds: int | None
    seed: int | None
    max_pieces: int | None
    shapes: str | None
    objective: str | None
    rotate: bool
    timeout: float | None
    log: Path | None
    force: bool


def native_options(pieces: Pieces | None, algo: Any, options: Mapping[str, Any], **more: Any) -> dict[str, Any]:
    native = {**options, **more, **_source(pieces)}
    if algo is not None:
        algorithms = algo if isinstance(algo, list | tuple) else [algo]
        native["algo"] = [native_algorithm(each, bool(native.get("rotate"))) for each in algorithms]
    if isinstance(native.get("where"), str):
        native["where"] = [native["where"]]
    return native


def _source(pieces: Any) -> dict[str, Any]:
    """Plain sizes go straight to the job. All else goes through the readers that files do."""
    if pieces is None:
        return {}
    if isinstance(pieces, str | bytes | os.PathLike):
        return {"file": os.fsdecode(pieces)}
    if hasattr(pieces, "to_csv"):
        # A DataFrame's columns are 0, 1, ... if nobody has named them.
        has_names = any(isinstance(name, str) for name in getattr(pieces, "columns", []))
        return {"text": pieces.to_csv(index=False, header=has_names)}
    if hasattr(pieces, "tolist"):
        pieces = pieces.tolist()
    if isinstance(pieces, Mapping) or not isinstance(pieces, Iterable):
        raise ValueError(f"the pieces must be a path or a list, not {type(pieces).__name__}")
    rows = list(pieces)
    if any(isinstance(row, Mapping) for row in rows):
        # With a line for each piece, a message's line number says which one is meant.
        return {"text": "[" + ",\n".join(json.dumps(row, default=_plain) for row in rows) + "]"}
    return {"sizes": [_size(index, row) for index, row in enumerate(rows)]}


def _size(index: int, row: Any) -> tuple[float, float]:
    try:
        # A string of two digits would unpack too.
        width, height = [row] if isinstance(row, str | bytes) else row
        return float(width), float(height)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"piece {index}: {row!r} is not a width and a height") from None


def _plain(value: Any) -> Any:
    """A NumPy value, a Decimal or the like, in a form that JSON has."""
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    return float(value) if hasattr(value, "__float__") else str(value)
