"""`many` and `records` beside the `latewood` command, which the package also installs."""

import csv
import io
import json
import pickle
import shutil
import signal
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

import latewood
import pandas
import polars
import pytest

HOUSE = Path(__file__).parents[3] / "examples" / "house.csv"
COMMAND = shutil.which("latewood", path=sysconfig.get_path("scripts"))
SPF = {"species": "SPF", "grade": "No.2", "size": "2x10"}


def command(*arguments, text=None):
    return subprocess.run([COMMAND, *arguments], input=text, capture_output=True, encoding="utf-8")


def without_rows(results):
    """A file counts its header as a row."""
    return [{**result, "row": None} for result in results]


def plain(results):
    return without_rows(result.to_dict() for result in results)


def test_the_command_has_its_exit_codes():
    joist = ["check", "DFL", "No.2", "--span", "14ft", "--live", "50plf", "--unbraced-length", "0"]
    assert [command(*joist, size).returncode for size in ["2x10", "2x4", "2x7"]] == [0, 1, 2]
    assert command("--version").stdout.split() == ["latewood", latewood.__version__]
    module = subprocess.run([sys.executable, "-m", "latewood", "--help"], capture_output=True, text=True)
    assert (module.returncode, module.stdout) == (0, command("--help").stdout)


def as_at_a_terminal():
    """The tests may run in the background or under nohup, which ignore these signals."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal")
def test_an_interrupted_command_leaves_no_draft(tmp_path):
    arguments = [COMMAND, "adjust", "--file", "-", "--output", tmp_path / "results.csv"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, preexec_fn=as_at_a_terminal) as child:
        child.stdin.write(b"species,grade,size\n" + b"SPF,No.2,2x4\n" * 20_000)
        child.stdin.flush()
        while child.poll() is None and not any(tmp_path.iterdir()):
            time.sleep(0.01)
        child.send_signal(signal.SIGINT)
        assert (child.wait(60), list(tmp_path.iterdir())) == (130, [])


@pytest.mark.parametrize(
    "read",
    [
        pandas.read_csv,
        polars.read_csv,
        lambda path: pandas.read_csv(path, index_col=["Mark", "Species"]),
        lambda path: pandas.read_csv(path, dtype_backend="numpy_nullable").set_index("Mark", drop=False),
        lambda path: csv.DictReader(path.read_text(encoding="utf-8").splitlines()),
    ],
)
def test_the_example_schedule_gives_what_the_command_does(read):
    with pytest.warns(UserWarning, match='"Level"') as warned:
        results = latewood.many("check", read(HOUSE))
    expected = json.loads(command("check", "--file", HOUSE, "--format", "json").stdout)
    assert (len(warned), len(results), all(results)) == (1, 11, True)
    assert plain(results) == without_rows(expected)
    assert pickle.loads(pickle.dumps(results[4])) == results[4]


@pytest.mark.parametrize("name", ["lookup", "adjust", "check", "size", "span"])
def test_records_are_the_rows_of_the_csv(name):
    records = latewood.records(latewood.many(name, pandas.read_csv(HOUSE), keep=["Level"]))
    expected = pandas.read_csv(io.StringIO(command(name, "--file", HOUSE, "--format", "csv").stdout))
    found = pandas.read_csv(io.StringIO(pandas.DataFrame(records).to_csv(index=False)))
    for frame in (found, expected):
        frame["error"] = frame["error"].replace(r"^(member|row) \d+", "", regex=True)
        del frame["row"]
    pandas.testing.assert_frame_equal(found, expected, check_dtype=False)


def test_records_of_single_results_and_span_tables():
    (joist,) = latewood.records(latewood.lookup("SYP", "No.2", "2x10"))
    assert (joist["fb_reference_psi"], joist["error"]) == (800, None)
    table = latewood.span("SYP", "No.2", "2x10", dead_psf=10, live_psf=40)
    assert [row["spacing_in"] for row in latewood.records(table)] == [12, 16, 19.2, 24]
    mixed = latewood.records([table[2], latewood.lookup(**SPF), table[0]])
    assert [row.get("spacing_in") for row in mixed] == [19.2, None, 12]
    with pytest.raises(TypeError):
        latewood.records([table[0].member])


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ({"wett": None}, "unknown-key"),
        ({"Uplift (psf)": 20}, "unknown-key"),
        ({"Lu (psf)": 4}, "wrong-unit"),
        ({"Lu (ft)": 4, "unbraced_length": None}, "ambiguous"),
        ({"Extra": "400plf"}, "ambiguous"),
    ],
)
@pytest.mark.filterwarnings("ignore:passed through")
def test_a_doubtful_column_costs_only_its_row(row, code):
    bad, good = latewood.many("adjust", [{"Mark": "J1", **row}, {"Mark": "J2"}], **SPF)
    assert (bad.id, bad.error.code, good.id, good.error) == ("J1", code, "J2", None)
    assert "--keep" not in bad.error.message
    assert latewood.many("adjust", [row], keep=[next(iter(row))], **SPF)[0].error is None


def test_keys_are_read_as_in_json():
    row = {
        "span": None,
        "span_ft": 10,
        "spacing_in": 12,
        "dead_psf": 10,
        "dead_plf": 20,
        "live": ["9plf", "1plf"],
    }
    (result,) = latewood.many("check", [row], self_weight=False, unbraced_length=0, **SPF)
    # Half of 10 ft, at 30 plf and at 10 plf.
    assert result.reactions[0].by_load_lb.to_dict() == {"dead": 150, "live": 50}


def test_headers_as_pandas_reads_them():
    text = "Mark,,Lu,Wet\n,,ft,\nJ1,,4,Y"
    (result,) = latewood.many("adjust", pandas.read_csv(io.StringIO(text), header=[0, 1]), **SPF)
    assert result.values == latewood.adjust(unbraced_length_ft=4, wet=True, **SPF).values
    twice = pandas.DataFrame([[10, 5]], columns=["Dead (psf)", "Dead (psf)"])
    assert latewood.many("adjust", twice, **SPF)[0].error.code == "ambiguous"
