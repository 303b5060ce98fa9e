"""The off-centre beam with Cornelissen's law on a sharp crack, which runs straight from the notch to a given point."""
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tests.support.program import Array
from tests.verification.sharp_crack import cohesion

YOUNG, POISSON, STRENGTH, ENERGY, THICKNESS = 33.8e3, 0.2, 3.5, 0.1252, 50
HALF_LENGTH, SUPPORT, DEPTH, NOTCH, NOTCH_PLACE = 125, 100, 80, 20, -50  # Each row of elements is 1 mm high.
COLUMNS = 70  # On each side of the crack.


def quadrilateral(corners: Array) -> Array:
    elasticity = YOUNG / (1 - POISSON**2) * np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]])
    stiffness = np.zeros((len(corners), 8, 8))
    for s, t in np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / np.sqrt(3):
        local = np.array([[t - 1, 1 - t, 1 + t, -1 - t], [s - 1, -1 - s, 1 + s, 1 - s]]) / 4
        jacobian = local @ corners
        gradients = np.linalg.inv(jacobian) @ local
        strains = np.zeros((len(corners), 3, 8))
        strains[:, 0, ::2] = strains[:, 2, 1::2] = gradients[:, 0]
        strains[:, 1, 1::2] = strains[:, 2, ::2] = gradients[:, 1]
        stiffness += strains.transpose(0, 2, 1) @ elasticity @ strains * np.linalg.det(jacobian)[:, None, None]
    return stiffness


def two_blocks(slope: float) -> Array:
    """The places of the nodes by side, column and row. The sides meet on the crack, and are 2 mm apart in the notch."""
    heights = np.arange(DEPTH + 1.0)
    crack = NOTCH_PLACE + slope * np.maximum(heights - NOTCH, 0)
    gap = 1.0 * (heights < NOTCH)
    shares = (np.geomspace(1, 5, COLUMNS + 1)[:, None] - 1) / 4
    left = crack - gap + shares[::-1] * (-HALF_LENGTH - crack + gap)
    right = crack + gap + shares * (HALF_LENGTH - crack - gap)
    return np.stack(np.broadcast_arrays(np.array([left, right]), heights), -1)


def assembled(places: Array, nodes: Array) -> sparse.csc_matrix:
    corners = np.stack([nodes[:, :-1, :-1], nodes[:, 1:, :-1], nodes[:, 1:, 1:], nodes[:, :-1, 1:]], -1).reshape(-1, 4)
    unknowns = np.stack([2 * corners, 2 * corners + 1], -1).reshape(-1, 8)
    return sparse.csc_matrix((quadrilateral(places.reshape(-1, 2)[corners]).ravel(),
                              (np.repeat(unknowns, 8, 1).ravel(), np.tile(unknowns, 8).ravel())))


def off_centre_curve(tip: tuple[float, float], end: float = 0.2) -> tuple[Array, Array]:
    """Openings of the notch in mm, and forces in N. The crack's faces part without sliding along each other."""
    slope = (tip[0] - NOTCH_PLACE) / (tip[1] - NOTCH)
    places = two_blocks(slope)
    nodes = np.arange(places[..., 0].size).reshape(places.shape[:-1])
    stiffness = assembled(places, nodes)

    # Each motion is a column: the free unknowns, then the openings along the crack, then the pad's deflection.
    lefts, rights = nodes[0, -1, NOTCH:], nodes[1, 0, NOTCH:]
    pad = nodes[1, np.abs(places[1, :, DEPTH, 0]) <= 2, DEPTH]
    supports = np.array([nodes[side, np.abs(places[side, :, 0, 0] - place).argmin(), 0]
                         for side, place in enumerate((-SUPPORT, SUPPORT))])
    size = stiffness.shape[0]
    free = np.setdiff1d(np.arange(size), np.r_[2 * rights, 2 * rights + 1, 2 * pad, 2 * pad + 1, 2 * supports + 1])
    tied = sparse.identity(size, format="lil")
    driven = np.zeros((size, len(rights) + 1))
    for axis, share in enumerate(np.array([1, -slope]) / np.hypot(1, slope)):
        tied[2 * rights + axis, 2 * lefts + axis] = 1
        driven[2 * rights + axis, np.arange(len(rights))] = share
    driven[2 * pad + 1, -1] = -1
    loose = tied.tocsc()[:, free]
    motions = driven - loose @ splu((loose.T @ stiffness @ loose).tocsc()).solve(loose.T @ (stiffness @ driven))
    condensed = motions.T @ (stiffness @ motions)
    mouth = motions[2 * nodes[1, 0, 0]] - motions[2 * nodes[0, -1, 0]]

    ligament, coupling = condensed[:-1, :-1], -condensed[:-1, -1]
    lengths = np.hypot(1, slope) * np.r_[0.5, np.ones(len(rights) - 2), 0.5]
    mouths, forces, opening = [], [], np.zeros_like(lengths)
    for deflection in np.linspace(0, end, 101):
        before = opening + 1
        while abs(opening - before).max() > 1e-9:
            before, load = opening, coupling * deflection - lengths * cohesion(opening, STRENGTH, ENERGY)
            is_open = (opening > 0) | (load > ligament @ opening)
            opening = np.zeros_like(lengths)
            opening[is_open] = np.maximum(np.linalg.solve(ligament[np.ix_(is_open, is_open)], load[is_open]), 0)
        mouths.append(mouth @ np.r_[opening, deflection])
        forces.append(THICKNESS * condensed[-1] @ np.r_[opening, deflection])
    return np.array(mouths), np.array(forces)
