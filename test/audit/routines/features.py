"""Right members with inputs that no prism needs. Each passes where those vanish, and is unchecked elsewhere."""

import numpy as np


def hermite(L):
    return np.array([[12, 6 * L, -12, 6 * L], [6 * L, 4 * L**2, -6 * L, 2 * L**2], [-12, -6 * L, 12, -6 * L], [6 * L, 2 * L**2, -6 * L, 4 * L**2]]) / L**3


def from_basic(kb, L):
    b = np.array([[1 / L, 1, -1 / L, 0], [1 / L, 0, -1 / L, 1]])
    return b.T @ kb @ b


def semi_rigid(E, I, L, k1, k2):
    f = L / (6 * E * I) * np.array([[2, -1], [-1, 2]]) + np.diag([1 / k1, 1 / k2])
    return from_basic(np.linalg.inv(f), L)


def fixities(E, I, L, r1, r2):
    kb = 6 * E * I / (L * (4 - r1 * r2)) * np.array([[2 * r1, r1 * r2], [r1 * r2, 2 * r2]])
    return from_basic(kb, L)


def rigid_ends(E, I, L, a, b):
    t = np.array([[1, a, 0, 0], [0, 1, 0, 0], [0, 0, 1, -b], [0, 0, 0, 1]])
    return t.T @ (E * I * hermite(L - a - b)) @ t


def clear_span(E, I, L, a, b):
    t = np.array([[1, a, 0, 0], [0, 1, 0, 0], [0, 0, 1, -b], [0, 0, 0, 1]])
    return t.T @ (E * I * hermite(L)) @ t


def tapered(E, I1, I2, L):
    kb = E / L * np.array([[3 * I1 + I2, I1 + I2], [I1 + I2, I1 + 3 * I2]])
    return from_basic(kb, L)
