"""Seeded data for the benchmark's cases, beside those that baseline.py writes."""
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

import baseline

RADIUS = 6371.0
KM_PER_DEGREE = RADIUS * np.pi / 180


def waves(points: np.ndarray, length: float, rng: np.random.Generator, count: int = 100) -> np.ndarray:
    """A random field of variance 1 whose correlation is exp(-(r/length)^2)."""
    numbers = rng.normal(0, np.sqrt(2) / length, (count, points.shape[1]))
    return np.sqrt(2 / count) * sum(np.cos(points @ k + rng.uniform(0, 2 * np.pi)) for k in numbers)


def write(path: Path, **columns: np.ndarray) -> None:
    np.savetxt(path, np.column_stack(list(columns.values())), "%.9g", ",", header=",".join(columns), comments="")


def read(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The positions in km, and the values."""
    rows = np.loadtxt(path, delimiter=",", skiprows=1)
    return rows[:, :2] / 1000, rows[:, 2]


def plane(folder: Path, side: int, count: int) -> None:
    rng = np.random.default_rng(1)
    points = baseline.stations(side, count, rng)
    values = waves(points, baseline.LENGTH, rng) + baseline.SIGMA_O * rng.normal(size=count)
    write(folder / "observations.csv", x=1000 * points[:, 0], y=1000 * points[:, 1], T=values.round(4))


def lat_lon(folder: Path) -> None:
    """The same stations on a grid of 0.009 x 0.014 degrees, which is about 1 km."""
    points, values = read(folder / "observations.csv")
    write(folder / "lat-lon.csv", lat=45 + 0.009 * points[:, 1], lon=0.014 * points[:, 0], T=values)


def stereographic(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    east, south = x - 500, 4000 - y
    return 90 - 2 * np.degrees(np.arctan(np.hypot(east, south) / (1.87 * RADIUS))), np.degrees(np.arctan2(east, south))


def projected(folder: Path) -> None:
    """The same stations on a polar stereographic grid, in hills of 0 to about 2000 m."""
    def height(places: np.ndarray) -> np.ndarray:
        rng = np.random.default_rng(2)
        return np.maximum(0, 600 + 350 * waves(places, 120, rng, 20) + 150 * waves(places, 10, rng, 20))

    x, y = np.meshgrid(np.arange(1000.0), np.arange(1000.0))
    lat, lon = stereographic(x, y)
    with netcdf_file(folder / "terrain.nc", "w") as file:
        file.createDimension("y", 1000)
        file.createDimension("x", 1000)
        heights = height(np.c_[x.ravel(), y.ravel()]).reshape(x.shape)
        for name, values, units in ("lat", lat, "degrees_north"), ("lon", lon, "degrees_east"), ("height", heights, "m"):
            variable = file.createVariable(name, "d", ("y", "x"))
            variable[:], variable.units = values, units
        file.variables["height"].coordinates = "lat lon"
    points, values = read(folder / "observations.csv")
    lat, lon = stereographic(*points.T)
    write(folder / "projected.csv", lat=lat, lon=lon, elevation=height(points).round(), T=values)


def swaths(folder: Path) -> None:
    """20 crossing swaths of 200 scans of 25 spots from 4 platforms, and 200 unbiased stations."""
    rng = np.random.default_rng(3)
    track, scan, spot = (index.ravel() for index in np.indices((20, 200, 25)))
    angle = spot / 12 - 1
    along = (scan + 0.5) * 4.99
    across = 170 + 660 * (track // 2) / 9 + np.where(track % 2, 0.2, -0.2) * (along - 500) + 60 * angle
    points, platform, seconds = np.c_[across, along], track % 4, 6000.0 * track + 5 * scan
    stations = rng.uniform(0, 999, (200, 2))
    truth = waves(np.vstack([points, stations]), baseline.LENGTH, rng)
    errors = (0.8 * waves(np.c_[points, 1000 * track], 50, rng) + 0.2 * waves(seconds[:, None], 1800, rng)
              + rng.normal(0, 1, 4)[platform] + rng.normal(0, 0.1, 4)[platform] * angle + rng.normal(0, 0.3, len(track)))
    write(folder / "swaths.csv", x=1000 * across, y=1000 * along, T=truth[:-200] + errors, track=track,
          platform=platform, scan_angle=angle, seconds=seconds)
    write(folder / "anchors.csv", x=1000 * stations[:, 0], y=1000 * stations[:, 1],
          T=truth[-200:] + rng.normal(0, 0.5, 200))


def levels(folder: Path) -> None:
    """100,000 heights and winds: half from soundings with 25 levels, half scattered as from aircraft."""
    rng = np.random.default_rng(4)
    count = 33_334
    sites = np.vstack([np.repeat(rng.uniform(0, 49.75, (666, 2)), 25, axis=0), rng.uniform(0, 49.75, (count - 16_650, 2))])
    lat, lon, height = 20 + sites[:, 0], sites[:, 1], rng.uniform(0, 14_500, count).round()
    scaled = np.c_[KM_PER_DEGREE * lon * np.cos(np.radians(lat)) / 300, KM_PER_DEGREE * lat / 300, height / 1500]
    write(folder / "levels.csv", lat=lat, lon=lon, level=height,
          **{name: sigma * waves(scaled, 1, rng) + noise * rng.normal(size=count)
             for name, sigma, noise in (("Z", 10, 5), ("u", 3, 1.5), ("v", 3, 1.5))})


def members(folder: Path) -> None:
    """30 members on 500 x 500 points 2.5 km apart, and 5000 stations, half of them in towns."""
    rng = np.random.default_rng(5)
    axis = 2.5 * np.arange(500)
    smoothing = np.exp(-2 * ((axis[:, None] - axis) / 60) ** 2)
    fields = smoothing @ rng.normal(size=(31, 500, 500)) @ smoothing
    fields /= fields.std()
    with netcdf_file(folder / "members.nc", "w") as file:
        for name, values, units in ("member", np.arange(30), "1"), ("y", axis, "km"), ("x", axis, "km"):
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:], variable.units = values, units
        file.createVariable("T", "f", ("member", "y", "x"))[:] = fields[1:]
    i, j = baseline.stations(500, 5000, rng).round().astype(int).T
    write(folder / "stations.csv", x=1000 * axis[i], y=1000 * axis[j], T=fields[0, j, i] + rng.normal(0, 0.5, len(i)))


def lorenz_twin(scheme: str, first_error: float) -> str:
    """The script of 1000 cycles on Lorenz-96, as a user would write it."""
    return f"""model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: {first_error})
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: 1000, seed: 1, quiet: true)
series = cycle(scheme: {scheme}, quiet: true)
scores = verify(series, twin, skip: 400, quiet: true)
println 'measured rmse ' + scores.rmse
"""
