"""A plane Timoshenko element. `shear_slip` is the same with one mistake in it."""

import numpy as np


def stiffness(E, G, I, As, L):
    phi = 12 * E * I / (G * As * L**2)
    return bending(E * I, phi, L)


def shear_slip(E, G, I, As, L):
    phi = 12 * E * I / (G * As * L)
    return bending(E * I, phi, L)


def bending(EI, phi, L):
    return EI / (L**3 * (1 + phi)) * np.array([
        [12, 6 * L, -12, 6 * L],
        [6 * L, (4 + phi) * L**2, -6 * L, (2 - phi) * L**2],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, (2 - phi) * L**2, -6 * L, (4 + phi) * L**2],
    ])
