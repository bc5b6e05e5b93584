"""Runs programs, and measures them."""
import os
import pty
import select
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ANALAB = os.environ.get("ANALAB", str(HERE.parent.parent / "analab"))


class Run(NamedTuple):
    seconds: float
    gigabytes: float
    output: str


def run(folder: Path, *command: object) -> Run:
    """The time and the peak resident memory are those of the whole process."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        # A child of this process would inherit its peak memory, so a small one stands between.
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)],
                              cwd=folder, text=True, capture_output=True)
        seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
        return Run(seconds, int(peak.read()) * 1024 / 1e9, done.stdout)


def script(folder: Path, name: str, *parameters: str, times: int = 1) -> Run:
    """The fastest of several runs."""
    return min(run(folder, ANALAB, "run", HERE / name, *parameters) for _ in range(times))


def warm(folder: Path, case: str) -> dict[str, float]:
    return measured(script(folder, "warm.groovy", f"case={case}"))


def measured(done: Run) -> dict[str, float]:
    lines = (line.split() for line in done.output.splitlines())
    return {words[1]: float(words[2]) for words in lines if words[:1] == ["measured"]}


def prompt(folder: Path) -> float:
    """The seconds until the shell shows its prompt in a terminal."""
    terminal, other_end = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    start = time.perf_counter()
    with subprocess.Popen([ANALAB], cwd=folder, stdin=other_end, stdout=other_end, stderr=other_end,
                          env=os.environ | {"TERM": "xterm"}, start_new_session=True) as shell:
        os.close(other_end)
        shown = b""
        while b"analab>" not in shown:
            if not select.select([terminal], [], [], 10)[0]:
                shell.kill()
                sys.exit(f"The shell showed no prompt, but only {shown!r}")
            shown += os.read(terminal, 4096)
        seconds = time.perf_counter() - start
        shell.kill()
    os.close(terminal)
    return seconds
