#!/usr/bin/python3
"""Times Analab beside NumPy and gstat, checks its errors, and prints each figure with its target.

It needs Debian's python3-scipy, libopenblas0-pthread, r-cran-gstat and time. It exits with 1 if a target is missed.
"""
import argparse
import os
import re
import sys
import tempfile
from functools import cache
from pathlib import Path

# These would hold OpenBLAS to slower kernels than the processor has.
for setting in "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE":
    os.environ.pop(setting, None)

import numpy as np

import crowd as crowd_problem
import dates as date_cases
import exact
import measure
import problems

missed = []


def row(name: str, value: float, unit: str = "s", target: float | None = None, why: str = "") -> None:
    verdict = "" if target is None else f"{'met' if value <= target else 'MISSED':7}{target:.3g} {unit} {why}"
    print(f"{name:58}{value:9.3g} {unit:13}{verdict}".rstrip(), flush=True)
    if verdict.startswith("MISSED"):
        missed.append(name)


@cache
def numpy_seconds() -> float:
    """It also writes the stations, which most cases read."""
    output = measure.run(folder, sys.executable, measure.HERE / "baseline.py", folder).output
    seconds, error = map(float, re.search(r"NumPy: (\S+) s, largest error (\S+)", output).groups())
    row("NumPy, solve alone", seconds)
    row("  largest error", error, "sigma_b")
    return seconds


@cache
def gstat_seconds() -> float:
    numpy_seconds()
    seconds = float(measure.run(folder, "Rscript", measure.HERE / "gstat.R", folder).output.split()[1])
    row("gstat, 50 neighbours, solve alone", seconds)
    row("  largest error", abs(np.fromfile(folder / "gstat.f64") - np.load(folder / "exact.npy").ravel()).max(), "sigma_b")
    return seconds


def solved(name: str, found: dict[str, float], key: str, target: float | None = None, why: str = "") -> float:
    row(f"{name} ({found[key + '-iterations']:.0f} iterations)", found[key], "s", target, why)
    row("  largest error", found[key + "-error"], "sigma_b", 1e-4)
    return found[key]


def process() -> None:
    target = 0.75 * numpy_seconds()
    row("whole process, CSV to NetCDF", measure.script(folder, "plane.groovy", times=3).seconds, "s", target, "(0.75 NumPy)")
    error = abs(exact.saved(folder / "analysis.nc", "T") - np.load(folder / "exact.npy")).max()
    row("  largest error", error, "sigma_b", 1e-4)


@cache
def plane() -> float:
    target = 0.2 * numpy_seconds()
    return solved("analyze(), warm", measure.warm(folder, "plane"), "plane", target, "(0.2 NumPy)")


def soar() -> None:
    target = 3 * plane()
    solved("with soar", measure.warm(folder, "soar"), "soar", target, "(3 plane)")


def latlon() -> None:
    target = 3 * plane()
    problems.lat_lon(folder)
    solved("latitude-longitude grid", measure.warm(folder, "latlon"), "latlon", target, "(3 plane)")


def projected() -> None:
    target = gstat_seconds() / 3
    problems.projected(folder)
    found = measure.warm(folder, "projected")
    gaussian = solved("projected, terrain, verticalLength", found, "projected", target, "(gstat / 3)")
    solved("the same with soar", found, "projected-soar", 3 * gaussian, "(3 Gaussian)")


def crowd_job(name: str, target: float, why: str, **network: float) -> measure.Run:
    crowd_problem.main(folder / "crowd", 1, **network)
    run = measure.script(folder / "crowd", "crowd.groovy")
    row(f"{name}, whole process", run.seconds, "s", target, why)
    for step, seconds in measure.measured(run).items():
        row(f"  {step}", seconds)
    return run


@cache
def crowd() -> float:
    run = crowd_job("the crowd job", 6 * numpy_seconds(), "(6 NumPy)")
    row("  peak memory", run.gigabytes, "GB", 2)
    return run.seconds


def void() -> None:
    crowd_job("nine tenths of the grid empty", 6 * numpy_seconds(), "(6 NumPy)", shrink=0.35)


def tenfold() -> None:
    row("  peak memory", crowd_job("ten times the stations", 10 * crowd(), "(10 crowd)", count=250_000).gigabytes, "GB")


def filters() -> None:
    for scheme, first_error, seconds, rmse in (
            ("kalman(inflation: 1.06)", 1, 2, 0.24), ("letkf(members: 7, inflation: 1.04, localization: 7.28)", 1, 2, 0.24),
            ("etkf(members: 24, inflation: 1.013)", 0.03, 2, 0.2), ("cvt()", 0.45, 5, None)):
        (folder / "twin.groovy").write_text(problems.lorenz_twin(scheme, first_error))
        run = measure.script(folder, str(folder / "twin.groovy"), times=3)
        row(f"{scheme.split('(')[0]}, 1000 cycles of Lorenz-96, whole process", run.seconds, "s", seconds)
        row("  rmse", measure.measured(run)["rmse"], "", rmse)


def skill() -> None:
    """The median may be a tenth above the published figure, which is itself from one truth."""
    found = measure.measured(measure.script(folder, "skill.groovy"))
    published = {"kalman": 0.24, "enkf": 0.22, "etkf": 0.18, "letkf": 0.22, "var4d-sliding": 0.39, "var4d": None,
                 "etkf-63": 0.6, "particles-63": 0.28, "letkf-two-layer": None}
    for name, rmse in published.items():
        row(f"{name}, rmse {found[name + '-least']:.3g} to {found[name + '-most']:.3g}", found[name], "", rmse and 1.1 * rmse)


def two_layer() -> None:
    found = measure.measured(measure.script(folder, "two-layer.groovy"))
    row("a day of the 64 x 64 two-layer model, warm", 1000 * found["day"], "ms", 30)
    row(f"its var4d, 500 observations ({found['usual-iterations']:.0f} iterations)", found["usual"], "s", 5)
    row(f"  with tolerance: 0.1 ({found['rough-iterations']:.0f} iterations)", found["rough"])


def members() -> None:
    problems.members(folder)
    run = measure.script(folder, "members.groovy")
    row("letkf, 30 members, 500 x 500, whole process", run.seconds, "s", 20)
    row("  peak memory", run.gigabytes, "GB", 2)
    row("  largest error", exact.letkf_error(folder), "sigma_b", 1e-10)


def dates() -> None:
    for figures in date_cases.years(folder / "dates"):
        row(*figures)


def local() -> None:
    target = gstat_seconds() / 2
    found = measure.warm(folder, "local")
    row("a.error", found["error-map"], "s", target, "(gstat / 2)")
    row("  largest error", exact.largest_error(folder, "T_error"), "of its bound", 1)
    row("leaveOneOut, with the analysis", found["leave-one-out"], "s", target, "(gstat / 2)")
    row("oi", found["oi"])
    row("oi(nearest: 50)", found["nearest"])


def preconditioners() -> None:
    numpy_seconds()
    found = measure.warm(folder, "preconditioners")
    for name in "neighbours", "boxes", "tiles", "none":
        row(f"psas by {name} ({found[name + '-iterations']:.0f} iterations)", found[name])


def huang() -> None:
    found = measure.warm(folder, "huang")
    row("vaf(order: 20), 200 x 200, 2000 stations", found["vaf"], "s", 1)
    row("van, the same", found["van"], "s", 1)


def million() -> None:
    large = folder / "million"
    large.mkdir(exist_ok=True)
    problems.plane(large, 3163, 1_000_000)
    whole("3163 x 3163, a million stations", measure.script(large, "plane.groovy", "side=3163"))
    row("  largest error", exact.largest_error(large, "T"), "sigma_b", 1e-4)
    row("reading a million rows", measure.warm(large, "read")["read"], "s", 3)


def whole(name: str, run: measure.Run) -> None:
    row(f"{name}, whole process", run.seconds, "s", 60)
    row("  peak memory", run.gigabytes, "GB", 4)


def swaths() -> None:
    problems.swaths(folder)
    found = measure.warm(folder, "swaths")
    plain = solved("100,000 in swaths, uncorrelated", found, "uncorrelated")
    solved("with two correlated terms and two biases", found, "swaths", 5 * plain, "(5 uncorrelated)")


def levels() -> None:
    problems.levels(folder)
    whole("200 x 200 x 30, three variables", measure.script(folder, "levels.groovy"))


def levels_error() -> None:
    problems.levels(folder)
    row("a.error of the levels case", measure.measured(measure.script(folder, "levels.groovy", "error=true"))["error"], "s", 60)


def everyday() -> None:
    row("quickstart, whole process", measure.script(folder, "../quickstart.groovy", times=3).seconds, "s", 3)
    row("the shell's prompt", min(measure.prompt(folder) for _ in range(3)), "s", 1)
    row("a what-if on the sample, warm", measure.warm(folder, "whatif")["what-if"], "s", 0.1)
    row("tune(), 900 stations, two terms", measure.warm(folder, "tune")["tune"], "s", 3)


CASES = {case.__name__: case for case in (
    process, plane, soar, latlon, projected, local, preconditioners, huang, million, swaths, levels, levels_error,
    crowd, void, tenfold, filters, skill, two_layer, members, dates, everyday)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"{', '.join(CASES)}; all by default")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="leave the data and the results here")
    arguments = parser.parse_args()
    if unknown := set(arguments.cases) - set(CASES):
        parser.error(f"there is no case {', '.join(sorted(unknown))}; choose from {', '.join(CASES)}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        measure.run(folder, measure.ANALAB, "--version")
        for name in arguments.cases or CASES:
            CASES[name]()
    sys.exit(1 if missed else 0)
