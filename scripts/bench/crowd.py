"""A weather service's hourly job: 25,000 private stations, most of them in a few cities, over mountains.

usage: crowd.py FOLDER [SEED]
Writes stations.csv, with 3% gross errors, and terrain.nc. crowd.groovy analyzes them.
"""
import sys
from pathlib import Path

import netCDF4
import numpy as np

LAT, LON = 54 + 0.025 * np.arange(701), 4 + 0.05 * np.arange(561)


def positions(lat: np.ndarray, lon: np.ndarray) -> np.ndarray:
    """In km, from the earth's centre."""
    lat, lon = np.radians(lat), np.radians(lon)
    return 6371 * np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], -1)


def matern_waves(rng: np.random.Generator, length: float, nu: float, count: int) -> np.ndarray:
    """Wave vectors whose cosines add up to a field with this correlation: nu 1/2 is exponential, 3/2 is SOAR."""
    return rng.normal(size=(count, 3)) / (length * np.sqrt(rng.chisquare(2 * nu, (count, 1))))


def draw(rng: np.random.Generator, points: np.ndarray, waves: np.ndarray) -> np.ndarray:
    total = np.zeros(len(points))
    for wave, phase in zip(waves, rng.uniform(0, 2 * np.pi, len(waves))):
        total += np.cos(points @ wave + phase)
    return total * np.sqrt(2 / len(waves))


def network(rng: np.random.Generator, count: int) -> tuple[np.ndarray, np.ndarray]:
    """City k has a share of 1/k; one station in seven stands alone. The west and the far north are empty."""
    centres = rng.uniform([55, 9], [66, 29], (150, 2))
    share = 1 / np.arange(1, 151)
    city = rng.choice(150, count, p=share / share.sum())
    places = centres[city] + rng.normal(size=(count, 2)) * [0.07, 0.14]
    alone = rng.random(count) < 1 / 7
    places[alone] = rng.uniform([55, 9], [69, 29], (alone.sum(), 2))
    return places[:, 0], places[:, 1]


def main(folder: Path, seed: int, count: int = 25_000, shrink: float = 1) -> None:
    """With shrink under 1, the stations keep to that share of each side, and the rest of the grid is empty."""
    rng = np.random.default_rng(seed)
    lat, lon = network(rng, count)
    lat, lon = LAT[0] + shrink * (lat - LAT[0]), LON[0] + shrink * (lon - LON[0])
    at = positions(lat, lon)
    grid = positions(*np.meshgrid(LAT, LON, indexing="ij")).reshape(-1, 3)
    height = np.maximum(300 + 450 * draw(rng, np.vstack([grid, at]), matern_waves(rng, 40, 1.5, 200)), 0)
    terrain, elevation = height[:len(grid)], height[len(grid):]

    small = np.column_stack([matern_waves(rng, 12, 0.5, 3000), rng.normal(size=3000) * np.sqrt(2) / 400])
    t = (5 - 0.0065 * elevation - 0.7 * (lat - 60) + 4 * draw(rng, at, matern_waves(rng, 120, 1.5, 3000))
         + 1.2 * draw(rng, np.column_stack([at, elevation]), small) + rng.normal(size=count))
    t += (rng.random(count) < 0.03) * rng.uniform(6, 20, count)

    folder.mkdir(parents=True, exist_ok=True)
    np.savetxt(folder / "stations.csv", np.column_stack([np.arange(count), lat, lon, elevation, t]),
               "%d,%.5f,%.5f,%.0f,%.2f", header="station,lat,lon,elevation,T", comments="")
    with netCDF4.Dataset(folder / "terrain.nc", "w", format="NETCDF3_CLASSIC") as nc:
        for name, values, units in ("lat", LAT, "degrees_north"), ("lon", LON, "degrees_east"):
            nc.createDimension(name, len(values))
            nc.createVariable(name, "f8", name).units = units
            nc[name][:] = values
        nc.createVariable("altitude", "f4", ("lat", "lon")).units = "m"
        nc["altitude"][:] = terrain.reshape(len(LAT), -1)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1)
