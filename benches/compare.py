"""Times latewood beside its baselines, and prints the table of docs/speed.md. `benches/run` calls it."""

import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any

import latewood
import pycba
from timber_nds import calculation, design, settings

COPY = "import csv, sys; csv.writer(sys.stdout).writerows(csv.reader(open(sys.argv[1], newline='')))"
SIZES = ["2x4", "2x6", "2x8", "2x10", "2x12", "4x4", "4x8", "4x12", "6x6", "6x12"]


def members(count: int) -> Any:
    """Rows that are all different."""
    chance = random.Random(2018)
    for number in range(count):
        yield {
            "id": f"M{number}",
            "species": chance.choice(["Southern Pine", "DF-L", "Hem-Fir", "SPF"]),
            "grade": chance.choice(["Select Structural", "No.1", "No.2"]),
            "size": chance.choice(SIZES),
            "duration": chance.choice(["live", "snow", "wind"]),
            "wet": chance.random() < 0.2,
            "repetitive": chance.random() < 0.5,
            "unbraced_length_in": round(chance.uniform(24, 84), 2),
            "column_length_in": round(chance.uniform(24, 70), 2),
        }


def peer(row: dict[str, Any]) -> object:
    """timber-nds multiplies factors that are typed in. It has no tables, and no CL or CP of its own."""
    bending = settings.BendingAdjustmentFactors(due_size=1.1, due_beam_stability=0.9)
    compression = settings.CompressionAdjustmentFactors(due_column_stability=0.7)
    element = design.WoodElementCalculator(
        settings.TensionAdjustmentFactors(due_size=1.1),
        bending,
        bending,
        settings.ShearAdjustmentFactors(),
        compression,
        compression,
        settings.PerpendicularAdjustmentFactors(),
        settings.ElasticModulusAdjustmentFactors(),
        settings.WoodMaterial(name=row["species"]),
        calculation.RectangularSectionProperties(1.5, 9.25),
    )
    return element.calculate_combined_factors()


def three_spans() -> object:
    """The beam of benches/engine.rs, in lb and ft. PyCBA finds its envelopes, and checks nothing."""
    pattern = pycba.LoadPattern(pycba.BeamAnalysis([8, 10, 8], 1.0, [-1, 0] * 4))
    pattern.set_dead_loads([[span, 1, 72, 0, 0] for span in (1, 2, 3)], 1, 1)
    pattern.set_live_loads([[span, 1, 240, 0, 0] for span in (1, 2, 3)], 1, 0)
    return pattern.analyze()


def seven(row: dict[str, Any]) -> list[float]:
    values = latewood.adjust(**row).values
    return [
        each.adjusted
        for each in (values.fb, values.ft, values.fv, values.fc_perp, values.fc, values.e, values.emin)
    ]


def in_turn(rounds: int, *timers: Callable[[], float]) -> list[float]:
    """The median of each. They take turns, so that a busy moment falls on all alike."""
    return [
        statistics.median(each)
        for each in zip(*([timer() for timer in timers] for _ in range(rounds)), strict=True)
    ]


def calls(work: Callable[[dict[str, Any]], object]) -> Callable[[], float]:
    rows = list(members(2000))
    return lambda: timeit.timeit(lambda: any(work(row) is None for row in rows), number=1) / len(rows)


def process(*arguments: str | Path) -> Callable[[], float]:
    def timer() -> float:
        start = time.perf_counter()
        subprocess.run(arguments, stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    return timer


def peak_megabytes(*arguments: str | Path) -> float:
    """From Linux's own count, which unlike getrusage leaves out the process that it was forked from."""
    peak, child = 0.0, subprocess.Popen(arguments, stdout=subprocess.DEVNULL)
    while child.poll() is None:
        words = Path(f"/proc/{child.pid}/status").read_text().partition("VmHWM:")[2].split()
        peak = int(words[0]) / 1000 if words else peak
        time.sleep(0.02)
    return peak


def show(work: str, ours: float, baseline: str = "", theirs: float = 0) -> None:
    def time_of(seconds: float) -> str:
        unit, scale = ("s", 1) if seconds > 0.1 else ("ms", 1e3) if seconds > 1e-4 else ("µs", 1e6)
        return f"{seconds * scale:.3g} {unit}"

    ratio = (
        f"{theirs / ours:.3g} times faster" if theirs > ours else f"{ours / (theirs or 1):.2g} times as long"
    )
    print(
        f"| {work} | {time_of(ours)} |",
        f"{baseline}, {time_of(theirs)} | {ratio} |" if theirs else "| |",
        flush=True,
    )


def main(target: Path, released: Path) -> None:
    def criterion(name: str, build: Path = target) -> float:
        estimates = json.loads((build / "criterion" / name / "new/estimates.json").read_text())
        return float(estimates["median"]["point_estimate"]) / 1e9

    def briefly(name: str, is_released: bool = False) -> Callable[[], float]:
        source, build = (released, target / "released") if is_released else (Path.cwd(), target)
        command = ["cargo", "bench", "-q", "--bench", "engine"] + ["--no-default-features"] * is_released
        command += ["--", "--exact", name, "--warm-up-time", "0.3", "--measurement-time", "1"]

        def timer() -> float:
            variables = {**os.environ, "CARGO_TARGET_DIR": str(build)}
            subprocess.run(command, cwd=source, env=variables, capture_output=True, check=True)
            return criterion(name, build)

        return timer

    subprocess.run(
        ["cargo", "bench", "-q", "--bench", "engine", "--bench", "ingrade"], stdout=sys.stderr, check=True
    )
    from_python = [calls(lambda row: latewood.adjust(**row)), calls(seven)]
    ours, theirs, call, read = in_turn(15, briefly("adjust"), calls(peer), *from_python)
    print("| Work | Time | Baseline | Ratio |\n| --- | --- | --- | --- |")
    show("Lookup and seven adjusted values, with CL and CP", ours, "timber-nds", theirs)
    show("The same call from Python", call, "timber-nds", theirs)
    show("That call, and reading all seven values", read, "timber-nds", theirs)
    for name in ["adjust", "check from forces", "beam under all combinations"]:
        ours, before = in_turn(9, briefly(name), briefly(name, is_released=True))
        show(name.capitalize(), ours, "release 0.1.0", before)
    (patterned,) = in_turn(50, lambda: timeit.timeit(three_spans, number=1))
    show("Three patterned spans", criterion("3 spans"), "PyCBA", patterned)
    show("Ten spans", criterion("10 spans"), "five", criterion("5 spans"))
    show("Twenty spans", criterion("20 spans"), "ten", criterion("10 spans"))
    show("`size` over the stock of every family", criterion("size"))
    show("A failed check with its `fixes`", criterion("fixes"))
    # A copy, as installing makes: a file fresh from the linker is slower to map.
    binary = shutil.copy(target / "release/latewood", Path(sys.executable).parent)
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write(",".join(next(members(1))) + "\n")
        file.writelines(",".join(map(str, row.values())) + "\n" for row in members(1_000_000))
        file.flush()
        schedule: list[str | Path] = [binary, "adjust", "--file", file.name, "--format", "csv"]
        ours, copy = in_turn(5, process(*schedule), process(sys.executable, "-c", COPY, file.name))
        show(
            f"A million CSV rows in and out, in {peak_megabytes(*schedule):.0f} MB",
            ours,
            "Python's csv copying the input",
            copy,
        )
    one = process(binary, "adjust", "Southern Pine", "No.2", "2x10", "--duration", "snow", "--repetitive")
    ours, nothing = in_turn(500, one, process("/bin/true"))
    show("One `adjust` as a process", ours, "/bin/true", nothing)
    show("`ingrade run`, 70,000 specimens", criterion("ingrade/70002"))
    show(
        "`ingrade run`, 700,000 specimens", criterion("ingrade/700002"), "70,000", criterion("ingrade/70002")
    )
    print(f"\n{os.cpu_count()} cores")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
