"""More right elements, whose sections and loads are spelt out in other ways."""

import numpy as np


def hermite(L):
    return np.array([[12, 6 * L, -12, 6 * L], [6 * L, 4 * L**2, -6 * L, 2 * L**2], [-12, -6 * L, 12, -6 * L], [6 * L, 2 * L**2, -6 * L, 4 * L**2]]) / L**3


def tube(E, D, d, L):
    return E * np.pi * (D**4 - d**4) / 64 * hermite(L)


def typed_steel(I, L):
    E = 210e9
    return E * I * hermite(L)


def meshed(E, I, span, n):
    return E * I * hermite(span / n)


def storey(E, I, h):
    k = 12 * E * I / h**3
    return [[k, -k], [-k, k]]


def spring(k):
    return [[k, -k], [-k, k]]


def hinged_shear(E, I, G, As, L):
    phi = 12 * E * I / (G * As * L**2)
    t = np.array([1, L, -1, 0])
    return 12 * E * I / (L**3 * (4 + phi)) * np.outer(t, t)


def four_points(rho, A, L):
    m = np.zeros((4, 4))
    for xi, w in ((-0.8611363115940526, 0.34785484513745385), (-0.33998104358485626, 0.6521451548625461), (0.33998104358485626, 0.6521451548625461), (0.8611363115940526, 0.34785484513745385)):
        x = (1 + xi) / 2
        n = np.array([1 - 3 * x**2 + 2 * x**3, L * (x - 2 * x**2 + x**3), 3 * x**2 - 2 * x**3, L * (x**3 - x**2)])
        m += rho * A * np.outer(n, n) * w * L / 2
    return m


def unsymmetric(E, Iy, Iz, Iyz, L):
    k = np.zeros((8, 8))
    y, z = [0, 3, 4, 7], [1, 2, 5, 6]
    f = np.diag([1, -1, 1, -1])
    k[np.ix_(y, y)] = E * Iz * hermite(L)
    k[np.ix_(z, z)] = E * Iy * f @ hermite(L) @ f
    k[np.ix_(y, z)] = E * Iyz * hermite(L) @ f
    k[np.ix_(z, y)] = E * Iyz * f @ hermite(L)
    return k


def second_order(E, I, N, L):
    g = N / (30 * L) * np.array([[36, 3 * L, -36, 3 * L], [3 * L, 4 * L**2, -3 * L, -(L**2)], [-36, -3 * L, 36, -3 * L], [3 * L, -(L**2), -3 * L, 4 * L**2]])
    return E * I * hermite(L) + g


def rayleigh(rho, A, I, L):
    moving = rho * A * L / 420 * np.array([[156, 22 * L, 54, -13 * L], [22 * L, 4 * L**2, 13 * L, -3 * L**2], [54, 13 * L, 156, -22 * L], [-13 * L, -3 * L**2, -22 * L, 4 * L**2]])
    turning = rho * I / (30 * L) * np.array([[36, 3 * L, -36, 3 * L], [3 * L, 4 * L**2, -3 * L, -(L**2)], [-36, -3 * L, 36, -3 * L], [3 * L, -(L**2), -3 * L, 4 * L**2]])
    return moving + turning


def scaled_diagonal(m, L):
    return m * np.diag([1 / 2, L**2 / 78, 1 / 2, L**2 / 78])


def torque(T, a, L):
    f = np.zeros(12)
    f[3] = T * (L - a) / L
    f[9] = T * a / L
    return f


def part_load(q, a, L):
    r = a / L
    return q * a * np.array([(2 - 2 * r**2 + r**3) / 2, a * (6 - 8 * r + 3 * r**2) / 12, r**2 * (2 - r) / 2, -a * r * (4 - 3 * r) / 12])


def tent(q, L):
    return np.array([q * L / 4, 5 * q * L**2 / 96, q * L / 4, -5 * q * L**2 / 96])


def heated(E, A, I, alpha, mean, gradient):
    n = E * A * alpha * mean
    m = E * I * alpha * gradient
    return np.array([-n, 0, -m, n, 0, m])


def weight(x1, y1, x2, y2, w):
    L = np.hypot(x2 - x1, y2 - y1)
    c = (x2 - x1) / L
    return -w * L * np.array([0, 1 / 2, c * L / 12, 0, 1 / 2, -c * L / 12])
