"""The speed of the forecast models and of the schemes in time. Each function gives rows of name, value, unit, target."""
from pathlib import Path

import measure

Row = tuple[str, float, str, float | None]


def measured(output: str) -> dict[str, float]:
    lines = (line.split() for line in output.splitlines())
    return {words[1]: float(words[2]) for words in lines if words[:1] == ["measured"]}


def kalman(folder: Path) -> list[Row]:
    run = measure.script(folder, "kalman.groovy", times=3)
    return [("kalman, 1000 cycles of Lorenz-96, whole process", run.seconds, "s", 2),
            ("  rmse", measured(run.output)["rmse"], "", 0.24)]


def two_layer(folder: Path) -> list[Row]:
    found = measured(measure.script(folder, "two-layer.groovy").output)
    return [("a day of the 64 x 64 two-layer model", 1000 * found["day"], "ms", 30),
            (f"its var4d, 500 observations ({found['usual-iterations']:.0f} iterations)", found["usual"], "s", 5),
            (f"  with tolerance: 0.1 ({found['rough-iterations']:.0f} iterations)", found["rough"], "s", None)]
