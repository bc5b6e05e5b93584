"""The BLUE and its error in windows of the plane problem, by dense algebra that owes nothing to Analab."""
from pathlib import Path

import numpy as np
from scipy import linalg
from scipy.io import netcdf_file

import baseline
import problems

WINDOW, HALO = 100, 130


def saved(path: Path, name: str) -> np.ndarray:
    with netcdf_file(path, mmap=False) as file:
        return np.squeeze(file.variables[name][:])


def along(coordinates: np.ndarray, first: int) -> tuple[np.ndarray, np.ndarray]:
    """B and bilinear H are both products over the axes. This is one axis's factor of H B H' and of H B."""
    below = np.floor(coordinates)
    terms = (below, 1 + below - coordinates), (below + 1, coordinates - below)

    def seen(targets: np.ndarray) -> np.ndarray:
        return sum(w[:, None] * np.exp(-((at[:, None] - targets) / baseline.LENGTH) ** 2) for at, w in terms)

    return sum(w * seen(at) for at, w in terms), seen(first + np.arange(WINDOW))


def window(points: np.ndarray, values: np.ndarray, corner: np.ndarray) -> dict[str, np.ndarray]:
    near = (abs(points - corner - WINDOW / 2) < WINDOW / 2 + HALO).all(axis=1)
    (sx, bx), (sy, by) = along(points[near, 0], corner[0]), along(points[near, 1], corner[1])
    factor = linalg.cholesky(sx * sy + baseline.SIGMA_O**2 * np.eye(near.sum()), lower=True)
    rows = linalg.solve_triangular(factor, (by[:, :, None] * bx[:, None, :]).reshape(len(bx), -1), lower=True)
    return {"T": linalg.solve_triangular(factor, values[near], lower=True) @ rows,
            "T_error": np.sqrt(1 - np.einsum("ij,ij->j", rows, rows))}


def largest_error(folder: Path, name: str) -> float:
    """Over a corner of the grid and the surroundings of two towns, where local methods are at their worst.

    That of the error map is in units of its bound: 5%, or 0.01 sigma_b.
    """
    points, values = problems.read(folder / "observations.csv")
    field = saved(folder / "analysis.nc", name)
    corners = np.clip(np.vstack([[0, 0], points[-2:] - WINDOW / 2]).astype(int), 0, len(field) - WINDOW)
    wanted = np.concatenate([window(points, values, corner)[name] for corner in corners])
    found = np.concatenate([field[j:j + WINDOW, i:i + WINDOW].ravel() for i, j in corners])
    return (abs(found - wanted) / (np.maximum(0.05 * wanted, 0.01) if name == "T_error" else 1)).max()


def letkf_error(folder: Path, length: float = 100_000, sigma: float = 0.5) -> float:
    """The largest difference of the saved members from the LETKF by eigenvectors, at 100 random points."""
    before, after = (saved(folder / name, "T").astype(float) for name in ("members.nc", "analyzed.nc"))
    x, y, values = np.loadtxt(folder / "stations.csv", delimiter=",", skiprows=1).T
    seen = before[:, (y / 2500).round().astype(int), (x / 2500).round().astype(int)]
    anomalies, departures, errors = seen - seen.mean(0), values - seen.mean(0), []
    for j, i in np.random.default_rng(1).integers(0, 500, (100, 2)):
        r = np.maximum(np.hypot(x - 2500 * i, y - 2500 * j) / length, 1e-9)
        taper = np.where(r <= 1, np.polyval([-1 / 4, 1 / 2, 5 / 8, -5 / 3, 0, 1], r),
                         (r < 2) * (np.polyval([1 / 12, -1 / 2, 5 / 8, 5 / 3, -5, 4], r) - 2 / (3 * r)))
        weighted = anomalies * taper / sigma**2 / (len(seen) - 1)
        values_of_a, vectors = np.linalg.eigh(np.eye(len(seen)) + weighted @ anomalies.T)
        own = (before[:, j, i] - before[:, j, i].mean()) @ vectors
        mean = before[:, j, i].mean() + own / values_of_a @ vectors.T @ weighted @ departures
        errors.append(abs(mean + vectors @ (own / np.sqrt(values_of_a)) - after[:, j, i]).max())
    return max(errors)
