"""The notched beam with Cornelissen's law on a sharp crack: one half, condensed on its ligament."""
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tests.support.program import Array

YOUNG, POISSON, STRENGTH, ENERGY, THICKNESS = 20e3, 0.2, 2.4, 0.113, 100
COLUMNS = np.r_[0, 1, 2, 2.5, np.geomspace(3.5, 40, 22), np.linspace(45, 225, 37), 230]
DEPTH, NOTCH = 100, 50  # Each row of elements is 1 mm high.


def cohesion(opening: Array, strength: float = STRENGTH, energy: float = ENERGY) -> Array:
    share = np.minimum(opening * strength / (5.136 * energy), 1)
    return strength * ((1 + 27 * share**3) * np.exp(-6.93 * share) - 28 * share * np.exp(-6.93))


def element(width: float) -> Array:
    elasticity = YOUNG / (1 - POISSON**2) * np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]])
    stiffness = np.zeros((8, 8))
    for s, t in np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / np.sqrt(3):
        strains = np.zeros((3, 8))
        strains[0, ::2] = strains[2, 1::2] = np.array([t - 1, 1 - t, 1 + t, -1 - t]) / (2 * width)
        strains[1, 1::2] = strains[2, ::2] = np.array([s - 1, -1 - s, 1 + s, 1 - s]) / 2
        stiffness += strains.T @ elasticity @ strains * width / 4
    return stiffness


def condensed(notch: int) -> Array:
    """The stiffness of the ligament's nodes across it, and then of the pad's three nodes along the load."""
    nodes = np.arange(len(COLUMNS) * (DEPTH + 1)).reshape(len(COLUMNS), -1)
    entries = []
    for column, width in enumerate(np.diff(COLUMNS)):
        matrix = element(width).ravel()
        for row in range(notch if COLUMNS[column] < 2.5 else 0, DEPTH):
            corners = nodes[[column, column + 1, column + 1, column], [row, row, row + 1, row + 1]]
            unknowns = np.c_[2 * corners, 2 * corners + 1].ravel()
            entries.append((matrix, np.repeat(unknowns, 8), np.tile(unknowns, 8)))
    values, rows, columns = map(np.concatenate, zip(*entries))
    whole = sparse.csc_matrix((values, (rows, columns)))
    kept = np.r_[2 * nodes[0, notch:], 2 * nodes[:3, DEPTH] + 1]
    rest = np.setdiff1d(rows, np.r_[kept, 2 * nodes[-2, 0] + 1])
    coupling = whole[rest][:, kept].toarray()
    return whole[kept][:, kept].toarray() - coupling.T @ splu(whole[rest][:, rest]).solve(coupling)


def notched_beam_curve(notch: int = NOTCH, end: float = 0.8) -> tuple[Array, Array]:
    """Deflections in mm and forces in N."""
    stiffness = condensed(notch)
    ligament, coupling, pad = stiffness[:-3, :-3], stiffness[:-3, -3:].sum(1), stiffness[-3:, -3:].sum()
    lengths = np.r_[0.5, np.ones(DEPTH - notch - 1), 0.5]
    deflections, forces, half = np.linspace(0, end, 81), [], np.zeros_like(lengths)
    for deflection in deflections:
        before = half + 1
        while abs(half - before).max() > 1e-9:
            before, load = half, coupling * deflection - lengths * cohesion(2 * half)
            is_open = (half > 0) | (load > ligament @ half)
            half = np.zeros_like(lengths)
            half[is_open] = np.maximum(np.linalg.solve(ligament[np.ix_(is_open, is_open)], load[is_open]), 0)
        forces.append(2 * THICKNESS * (pad * deflection - coupling @ half))
    return deflections, np.array(forces)
