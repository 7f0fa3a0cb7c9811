"""The installed package. The numbers are those of the NDS tables, worked beside each test."""

import ast
import decimal
import doctest
import json
import multiprocessing
import pickle
import sys
import threading
from pathlib import Path

import latewood
import numpy
import pandas
import pytest
from latewood._inputs import Request

JOIST = dict(span="14ft", spacing_in=16, dead="10psf", live=["40psf"], repetitive=True, unbraced_length=0)
TABLE = Path(__file__).parents[3] / "examples" / "old-drawing.toml"
REQUESTS = Path(__file__).parents[2] / "requests.jsonl"


def test_the_documented_example():
    assert doctest.testmod(latewood) == (0, 1)


def test_attributes_are_the_fields_of_the_json():
    def agree(part, plain):
        if isinstance(plain, dict):
            assert list(part) == list(plain)
            assert all(agree(getattr(part, name), value) for name, value in plain.items())
        elif isinstance(plain, list):
            assert all(agree(item, value) for item, value in zip(part, plain, strict=True))
        else:
            assert part == plain
        return True

    result = latewood.check("DFL", 2, "2x10", method="lrfd", **JOIST)
    assert agree(result, result.to_dict())
    assert result.passes and result["pass"] and result.values.fb.factors.lambda_ == 0.8
    assert (result.id, result.error, result.member.plies) == (None, None, 1)
    assert "ratio" in dir(result) and not hasattr(result, "raito")


def test_each_command():
    assert latewood.lookup("SYP", "No.2", "2x10").values.fb.reference == 800
    assert latewood.size("DFL", "No.2", **JOIST).options[0].member.size == "2x10"
    table = latewood.span("SYP", dead_psf=10, live_psf=40)
    # IRC Table R502.3.1(2) has 14-0.
    (cell,) = (s for s in table if (s.member.grade, s.member.size, s.spacing_in) == ("No.2", "2x10", 16))
    assert (len(table), round(cell.span_in), table[-1].spacing_in) == (80, 168, 24)
    assert "Stud" in [entry["grade"] for entry in latewood.listing("grades", "SPF")]


def test_glulam_and_composite_lumber():
    # Table 5A: 24F-V4 has 2,400 psi with the bottom in tension, 1,850 with the top, and 1,450 flatwise.
    values = latewood.lookup("5-1/8x15 GLB 24F-V4 DF").values
    assert [each.reference for each in (values.fb, values.fb_negative, values.fb_weak)] == [2400, 1850, 1450]
    # 2,600 × (12/14)^0.136.
    header = latewood.adjust("LVL", "Microllam 2.0E", "(2) 1.75x14")
    assert (round(header.values.fb.adjusted), header.member.maker) == (2546, "Weyerhaeuser")
    assert not hasattr(latewood.lookup("SYP", 2, "2x10").values, "fb_weak")


def test_a_continuous_beam_in_a_fire():
    loads = dict(span="12ft + 12ft", dead_plf=100, self_weight=False)
    beam = latewood.check("DFL", "SS", "8x12", fire_rating="1h", **loads)
    # 3/8, 10/8 and 3/8 of wL.
    found = [(each.position_in, round(each.by_load_lb.dead)) for each in beam.reactions]
    assert found == [(0, 450), (144, 1500), (288, 450)]
    # 1.8 in comes off each side of 7.5 in.
    assert (beam.fire.effective_char_depth_in, beam.fire.breadth_in) == pytest.approx((1.8, 3.9))
    assert "fire_bending" in [check.name for check in beam.checks]
    assert latewood.check("DFL", "SS", "8x12", **loads).fire is None


def test_each_fix_is_keywords_that_pass():
    joist = dict(species="DFL", grade=2, size="2x8", preset="floor-joist", span="14ft", spacing="16in")
    joist.update(dead="10psf", live="40psf")
    failing = latewood.check(**joist)
    assert not failing and failing.fixes and failing.preset.name == "floor-joist"
    for fix in failing.fixes:
        fixed = latewood.check(**{**joist, **fix.change.to_dict()})
        assert (fixed.passes, fixed.ratio, fixed.fixes, fixed.hint) == (True, fix.ratio, [], None)


def test_a_member_that_fails_is_false():
    failing = latewood.check("DFL", 2, "2x6", **JOIST)
    assert not failing and not failing.checks[0] and failing.checks[1]


@pytest.mark.parametrize(
    ("inputs", "code", "key"),
    [
        ({"wett": True}, "unknown-key", None),
        ({"wett": None}, "unknown-key", None),
        ({"unbraced_length": 12}, "missing-unit", "unbraced_length"),
        ({"unbraced_length_ft": float("nan")}, "invalid-value", "unbraced_length"),
        ({"unbraced_length_ft": 10**400}, "out-of-range", "unbraced_length"),
        ({"wet": [True, False]}, "conflict", "wet"),
        ({"wet": object()}, "invalid-value", "wet"),
        ({"temperature": "151F"}, "out-of-range", "temperature"),
    ],
)
def test_bad_input(inputs, code, key):
    with pytest.raises(ValueError) as caught:
        latewood.adjust("SPF", "No.2", "2x4", **inputs)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (type(error), error.code, error.key, str(error)) == (
        latewood.InputError,
        code,
        key,
        str(caught.value),
    )


def test_a_data_frame():
    frame = pandas.DataFrame(
        {
            "id": ["A", "B", "C"],
            "grade": [2.0, 7.0, numpy.nan],
            "wet": pandas.array([None, False, True], dtype="boolean"),
            "Level": ["Roof", None, "Deck"],
        }
    )
    numbers = {
        "plies": numpy.int64(2),
        "wet": numpy.True_,
        "spacing_in": numpy.float32("nan"),
        "ke": decimal.Decimal(1),
    }
    rows = [*frame.to_dict("records"), numbers, 7]
    results = latewood.many("adjust", iter(rows), keep=["Level"], species="SYP", grade="No.1", size="2x10")
    assert [each.error and each.error.code for each in results] == [
        None,
        "unknown-grade",
        None,
        None,
        "unknown-key",
    ]
    # Table 4B has 800 and 1,050, and 175 × 0.97 wet.
    assert [results[n].values.fb.reference for n in (0, 2)] == [800, 1050]
    assert [results[n].values.fv.adjusted for n in (0, 2, 3)] == [175, 169.75, 169.75]
    assert (results[1].id, results[1].row, results[0].columns.Level) == ("B", 2, "Roof")
    assert "5 members: 3 done, 2 not run" in latewood.sheet(*results)


def test_many_releases_the_gil():
    started, seen = threading.Event(), []

    def rows():
        yield from [JOIST] * 2000
        started.set()

    other = threading.Thread(target=lambda: started.wait() and seen.append(True))
    interval = sys.getswitchinterval()
    # The other thread now runs only where this one gives way.
    sys.setswitchinterval(1000)
    try:
        other.start()
        latewood.many("size", rows(), species="DFL", grade=2)
        assert seen == [True]
    finally:
        sys.setswitchinterval(interval)
        other.join()


def old_joist(materials):
    return latewood.adjust("Old Fir", "1200f", "2x10", materials=materials, override={"Cr": 1.1})


def test_results_and_materials_cross_processes():
    materials = latewood.Materials.load(TABLE)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        (result,) = pool.map(old_joist, [materials])
    assert result == old_joist(materials) and result.values.fb.adjusted == 1320
    for part in [
        result.values.fb,
        result.values.fb.factors,
        *latewood.many("check", [JOIST, {}], species="HF", grade=2, size="2x10"),
    ]:
        assert pickle.loads(pickle.dumps(part)) == part
    with pytest.raises(latewood.InputError, match="format version 2"):
        latewood.Materials([("new", "version = 2")])


def test_how_a_result_shows():
    result = latewood.check("DFL", 2, "2x10", id="<b>J1", **JOIST)
    assert repr(result).startswith("PASS  ratio 0.8") and repr(result.values.e).startswith(
        "{'reference': 1600000"
    )
    assert "<svg" in result._repr_html_() and "<b>" not in result._repr_html_()


def test_the_stubs_name_every_keyword_and_field():
    names = {name for key in latewood.keys() for name in [key["name"], *key["names_with_units"]]}
    assert set(Request.__annotations__) == names

    def fields(plain):
        if isinstance(plain, list):
            return {name for item in plain for name in fields(item)}
        if not isinstance(plain, dict):
            return set()
        typed = (
            value
            for name, value in plain.items()
            if not name.startswith(("by_load", "explain", "working", "inputs", "change"))
        )
        return set(plain).union(*map(fields, typed))

    requests = [json.loads(line) for line in REQUESTS.read_text(encoding="utf-8").splitlines()]
    commands = ["lookup", "adjust", "check", "size", "span"]
    found = fields([each.to_dict() for command in commands for each in latewood.many(command, requests)])
    stubs = ast.parse(Path(latewood.__file__).with_name("_latewood.pyi").read_text(encoding="utf-8"))
    declared = {node.target.id.rstrip("_") for node in ast.walk(stubs) if isinstance(node, ast.AnnAssign)}
    assert found - declared == {"pass"}


def test_equal_spans_in_a_list_are_not_one_span():
    for spans in [{"span": ["12ft", "12ft"]}, {"span_ft": numpy.array([12, 12])}]:
        with pytest.raises(latewood.InputError, match="12ft \\+ 12ft"):
            latewood.check("DFL", "No.1", "6x12", dead=["100plf", "100plf"], **spans)


def test_one_option_of_a_sizing_has_no_sheet():
    with pytest.raises(TypeError):
        latewood.sheet(latewood.size("DFL", "No.2", **JOIST).options[1])
