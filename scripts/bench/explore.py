"""Times explore on the sample: from a move of a slider to the new map on the screen.

Usage: explore.py LAUNCHER. It needs Xvfb and xdotool, and reads the screen from Xvfb's memory.
"""
import mmap
import os
import statistics
import subprocess
import sys
import tempfile
import time

WIDTH, HEIGHT, MOVES = 1500, 1000, 40


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], check=True, capture_output=True, text=True).stdout


with tempfile.TemporaryDirectory() as folder:
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-nolisten", "tcp", "-fbdir", folder],
        stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    os.environ.update(DISPLAY=":" + server.stdout.readline().strip(), ANALAB_WINDOWS="on")
    analab = subprocess.Popen([sys.argv[1], "-e", "demo; explore analyze(oi)"], stdout=subprocess.DEVNULL)
    try:
        window = xdotool("search", "--sync", "--onlyvisible", "--name", "Analab: explore").split()[0]
        time.sleep(2)
        # The first slider's knob, which is held down from here on.
        knob = int(xdotool("getwindowgeometry", "--shell", window).split("WIDTH=")[1].split()[0]) - 143
        xdotool("mousemove", knob, 18, "mousedown", 1)
        with open(folder + "/Xvfb_screen0", "rb") as file:
            screen = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        first = len(screen) - 4 * WIDTH * HEIGHT

        def rows():
            return [screen[first + 4 * WIDTH * y:first + 4 * (WIDTH * y + 700)] for y in (300, 500)]

        time.sleep(0.5)
        times = []
        for move in range(MOVES):
            before, start = rows(), time.perf_counter()
            xdotool("mousemove", knob + (10 + move) * (-1) ** move, 18)
            while rows() == before:
                assert time.perf_counter() - start < 10, "The map did not change."
                time.sleep(0.001)
            times.append(1000 * (time.perf_counter() - start))
            time.sleep(0.15)
        print(f"first {times[0]:.0f} ms, median {statistics.median(times):.0f} ms, longest {max(times):.0f} ms, "
              f"{sum(each > 100 for each in times)} of {MOVES} over 100 ms")
    finally:
        analab.terminate()
        server.terminate()
