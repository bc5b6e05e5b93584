"""Many dates: a daily analysis of 900 stations for years. years gives rows of name, value, unit, target."""
import shutil
from pathlib import Path

import numpy as np

import measure

STATIONS = 900
HEAP = "ANALAB_OPTS=-Xmx1g"


def write(folder: Path, years: int) -> None:
    """A file for each month. Each day 5% of the stations are silent, and three send a gross error."""
    random = np.random.default_rng(1)
    lat, lon = random.uniform(36, 48, STATIONS), random.uniform(-94, -68, STATIONS)
    (folder / "stations").mkdir(parents=True, exist_ok=True)
    for month in np.datetime64("1995-01") + np.arange(12 * years):
        lines = ["station,lat,lon,time,T"]
        for day in np.arange(month, month + 1, dtype="datetime64[D]"):
            waves = sum(np.sin(random.normal(0, 0.5) * lat + random.normal(0, 0.4) * lon + random.uniform(0, 7))
                        for _ in range(12))
            values = 10 + waves + random.normal(0, 1, STATIONS)
            values[random.choice(STATIONS, 3)] += 20
            lines += [f"S{s},{lat[s]:.3f},{lon[s]:.3f},{day}T12:00Z,{values[s]:.1f}"
                      for s in np.flatnonzero(random.random(STATIONS) > 0.05)]
        (folder / "stations" / f"{month}.csv").write_text("\n".join(lines) + "\n")


def timed(folder: Path, *parameters: str) -> measure.Run:
    return measure.run(folder, "env", HEAP, measure.ANALAB, "run", measure.HERE / "dates.groovy", *parameters)


def years(folder: Path) -> list[tuple[str, float, str, float | None]]:
    """Ten years of output take 5.3 GB, which it removes again."""
    write(folder, 1)
    one = timed(folder)
    again = timed(folder)
    cycle = timed(folder, "cycle=true")
    shutil.rmtree(folder / "out")
    write(folder, 10)
    ten = timed(folder)
    shutil.rmtree(folder)
    return [("reanalyze, a year of days, heap of 1 GB", one.seconds, "s", 30),
            ("  peak memory", one.gigabytes, "GB", None),
            ("  a second run, with nothing to do", again.seconds, "s", None),
            ("  the same year by cycle", cycle.seconds, "s", None),
            ("  ten years", ten.seconds, "s", 10 * one.seconds),
            ("  their peak memory", ten.gigabytes, "GB", 1.25 * one.gigabytes)]
