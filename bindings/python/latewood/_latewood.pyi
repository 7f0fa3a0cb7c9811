from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol, Self, Unpack, final, overload, type_check_only

from typing_extensions import disjoint_base

from ._inputs import Keywords, Request

__all__ = [
    "Materials",
    "Result",
    "__version__",
    "_restore",
    "_run_command",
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
__version__: str

@final
class Materials:
    def __new__(cls, tables: Sequence[tuple[str, str]]) -> Self: ...
    @classmethod
    def load(cls, *paths: str | PathLike[str]) -> Self: ...

@disjoint_base
class Result:
    def to_dict(self) -> Any: ...
    def __getitem__(self, key: str | int, /) -> Any: ...
    def __iter__(self) -> Iterator[Any]: ...
    def __len__(self) -> int: ...
    def __bool__(self) -> bool: ...
    def _repr_html_(self) -> str | None: ...

@type_check_only
class PandasFrame(Protocol):
    def itertuples(self) -> Any: ...

@type_check_only
class PolarsFrame(Protocol):
    def iter_rows(self) -> Any: ...

# At run time each of these is a Result.

@type_check_only
class Error(Result):
    code: str
    message: str
    key: str | None
    clause: str | None

@type_check_only
class Member(Result):
    species: str
    grade: str
    size: str
    plies: int
    fastening: str
    breadth_in: float
    depth_in: float
    edition: str
    rules_edition: str
    table: str
    source: str
    status: str
    specific_gravity: float | None
    maker: str | None
    report: str | None

@type_check_only
class Section(Result):
    area_in2: float
    section_modulus_in3: float
    moment_of_inertia_in4: float
    section_modulus_weak_in3: float
    moment_of_inertia_weak_in4: float

@type_check_only
class Factors(Result):
    CD: float
    CM: float
    Ct: float
    CL: float
    CF: float
    Cfu: float
    Ci: float
    Cr: float
    CP: float
    CT: float
    Cb: float
    Cfrt: float
    KF: float
    phi: float
    lambda_: float
    CV: float
    Cvr: float

@type_check_only
class Value(Result):
    # Both are None where a product's table has no figure.
    reference: float | Any
    adjusted: float | Any
    factors: Factors
    overridden: list[str]
    explain: Result

@type_check_only
class Values(Result):
    fb: Value
    ft: Value
    fv: Value
    fc_perp: Value
    fc: Value
    e: Value
    emin: Value
    # Glulam has all of these, and composite lumber has fb_weak.
    fb_negative: Value
    fb_weak: Value
    fc_perp_top: Value
    emin_strong: Value

@type_check_only
class Preset(Result):
    name: str
    inputs: Result

@type_check_only
class Outcome(Result):
    id: str | None
    row: int | None
    column: str | None
    columns: Result
    preset: Preset | None
    error: Error | None
    assumptions: list[str]
    warnings: list[str]

@type_check_only
class Reference(Outcome):
    member: Member
    section: Section
    values: Values

@type_check_only
class Adjusted(Reference):
    method: str

@type_check_only
class Verdict(Result):
    passes: bool
    ratio: float | None
    reason: str | None
    combination: str | None
    pattern: str | None

@type_check_only
class Check(Verdict):
    name: str
    clause: str
    demand: float | None
    capacity: float
    unit: str
    position_in: float
    compression_edge: str
    working: list[Result]

@type_check_only
class Combination(Result):
    combination: str
    pattern: str | None
    governs: str
    ratio: float | None

@type_check_only
class Reaction(Result):
    support: str
    position_in: float | None
    by_load_lb: Result
    by_load_least_lb: Result
    by_load_greatest_lb: Result
    by_load_moment_lb_in: Result
    by_load_horizontal_lb: Result
    greatest_lb: float
    greatest_combination: str
    least_lb: float
    least_combination: str
    uplift: bool
    bearing_length_needed_in: float | None

@type_check_only
class Fire(Result):
    rating_h: float
    exposed_sides: int
    char_depth_in: float
    effective_char_depth_in: float
    breadth_in: float
    depth_in: float

@type_check_only
class Fix(Result):
    # Keywords: `check(**{**inputs, **fix.change.to_dict()})` passes.
    change: Result
    ratio: float
    description: str

@type_check_only
class Option(Verdict):
    member: Member
    governs: str
    checks: list[Check]
    fire: Fire | None
    self_weight_lb_per_in: float
    bearing_length_needed_in: float | None

@type_check_only
class Checked(Adjusted, Option):
    combinations: list[Combination]
    reactions: list[Reaction]
    values_combination: str | None
    hint: str | None
    fixes: list[Fix]
    not_checked: list[str]

@type_check_only
class Sizing(Outcome):
    passes: bool
    options: list[Option]
    closest: Option | None
    not_checked: list[str]

@type_check_only
class Span(Outcome):
    member: Member
    spacing_in: float | None
    span_in: float
    passes: bool
    governs: str
    combination: str | None
    checks: list[Check]
    fire: Fire | None
    bearing_length_needed_in: float | None
    not_checked: list[str]

def lookup(
    species: str | None = None,
    grade: str | int | None = None,
    size: str | None = None,
    *,
    materials: Materials | None = None,
    **inputs: Unpack[Keywords],
) -> Reference: ...
def adjust(
    species: str | None = None,
    grade: str | int | None = None,
    size: str | None = None,
    *,
    materials: Materials | None = None,
    **inputs: Unpack[Keywords],
) -> Adjusted: ...
def check(
    species: str | None = None,
    grade: str | int | None = None,
    size: str | None = None,
    *,
    materials: Materials | None = None,
    **inputs: Unpack[Keywords],
) -> Checked: ...
def size(
    species: str | None = None,
    grade: str | int | None = None,
    size: str | None = None,
    *,
    materials: Materials | None = None,
    **inputs: Unpack[Keywords],
) -> Sizing: ...
def span(
    species: str | None = None,
    grade: str | int | None = None,
    size: str | None = None,
    *,
    materials: Materials | None = None,
    **inputs: Unpack[Keywords],
) -> Span: ...
@overload
def many(
    command: Literal["lookup"],
    rows: Iterable[Mapping[Any, Any]] | PandasFrame | PolarsFrame,
    *,
    materials: Materials | None = None,
    keep: Sequence[str] | None = None,
    **defaults: Unpack[Request],
) -> list[Reference]: ...
@overload
def many(
    command: Literal["adjust"],
    rows: Iterable[Mapping[Any, Any]] | PandasFrame | PolarsFrame,
    *,
    materials: Materials | None = None,
    keep: Sequence[str] | None = None,
    **defaults: Unpack[Request],
) -> list[Adjusted]: ...
@overload
def many(
    command: Literal["check"],
    rows: Iterable[Mapping[Any, Any]] | PandasFrame | PolarsFrame,
    *,
    materials: Materials | None = None,
    keep: Sequence[str] | None = None,
    **defaults: Unpack[Request],
) -> list[Checked]: ...
@overload
def many(
    command: Literal["size"],
    rows: Iterable[Mapping[Any, Any]] | PandasFrame | PolarsFrame,
    *,
    materials: Materials | None = None,
    keep: Sequence[str] | None = None,
    **defaults: Unpack[Request],
) -> list[Sizing]: ...
@overload
def many(
    command: Literal["span"],
    rows: Iterable[Mapping[Any, Any]] | PandasFrame | PolarsFrame,
    *,
    materials: Materials | None = None,
    keep: Sequence[str] | None = None,
    **defaults: Unpack[Request],
) -> list[Span]: ...
def records(results: Result | Iterable[Result]) -> list[dict[str, Any]]: ...
def sheet(*results: Result, project: str = "", engineer: str = "", date: str = "") -> str: ...
def listing(
    what: Literal["species", "grades", "sizes", "tables"],
    species: str = "",
    *,
    materials: Materials | None = None,
) -> list[dict[str, Any]]: ...
def keys() -> list[dict[str, Any]]: ...
def _restore(
    command: str, entries: Any, place: Any, materials: Materials | None, path: list[str | int]
) -> Result: ...
def _run_command(arguments: Sequence[str]) -> int: ...
