"""Design values, adjustment factors and member checks for wood, by the NDS.

>>> adjust("SYP", "No.2", "2x10", duration="snow", repetitive=True).values.fb.adjusted
1058.0

Keywords are the command line's keys, and a result's attributes are the fields of its JSON. This is an aid
to an engineer's judgment, and is not endorsed by the American Wood Council.
"""

from ._latewood import (
    Materials,
    Result,
    adjust,
    check,
    keys,
    listing,
    lookup,
    many,
    records,
    sheet,
    size,
    span,
)
from ._latewood import __version__ as __version__

__all__ = [
    "InputError",
    "Materials",
    "Result",
    "adjust",
    "check",
    "keys",
    "listing",
    "lookup",
    "many",
    "records",
    "sheet",
    "size",
    "span",
]


class InputError(ValueError):
    """Bad input. `code` is stable; `key` is the input at fault, and `clause` the limit that it passes."""

    def __init__(self, message: str, code: str, key: str | None = None, clause: str | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.key = key
        self.clause = clause

    def __reduce__(self) -> tuple[type["InputError"], tuple[str, str, str | None, str | None]]:
        return type(self), (str(self), self.code, self.key, self.clause)
