"""The rows of a data frame from pandas or Polars, neither of which is imported."""

import re
from collections.abc import Iterator
from typing import Any


def heading(label: object) -> str:
    """A column's label as the spreadsheet had it. A header of several rows gives a tuple."""
    levels = map(str, label if isinstance(label, tuple) else [label])
    return " ".join(text for text in levels if not re.fullmatch(r"Unnamed: \d+(_level_\d+)?", text))


def rows(frame: Any) -> Iterator[list[tuple[str, object]]]:
    """Each row as pairs of a heading and a cell. A named index counts as a column."""
    if not hasattr(frame, "itertuples"):
        cells = frame.iter_rows()
    else:
        named = [level for level, name in enumerate(frame.index.names) if name not in [None, *frame.columns]]
        frame = frame.reset_index(named) if named else frame
        cells = frame.itertuples(index=False, name=None)
    headings = [heading(label) for label in frame.columns]
    return (list(zip(headings, row, strict=True)) for row in cells)
