"""SciPy on the matrices that beamproof wrote: solver-peer.py eigh|splu FOLDER RUNS."""

import csv
import json
import sys
import time

import numpy as np
from scipy.io import mmread
from scipy.linalg import eigh
from scipy.sparse.linalg import splu


def best_time(work, runs):
    best = float("inf")
    for _ in range(runs):
        started, used = time.perf_counter(), time.process_time()
        result = work()
        best = min(best, time.perf_counter() - started, time.process_time() - used)
    return {"seconds": best, "check": float(result)}


def frequencies(folder):
    K, M = (mmread(f"{folder}/{name}.mtx").toarray() for name in "KM")
    hertz = lambda squares: np.sqrt(squares[0]) / (2 * np.pi)
    return {
        "plain": lambda: hertz(eigh(K, M)[0]),
        "tuned": lambda: hertz(eigh(K, M, subset_by_index=[0, 4], check_finite=False)[0]),
    }


def sway(folder):
    K = mmread(f"{folder}/K.mtx").tocsc()
    with open(f"{folder}/dofs.csv") as rows:
        load = np.array([{"ux": 5e3, "uy": 2e3, "uz": -50e3}.get(row["dof"], 0) for row in csv.DictReader(rows)])
    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
    # The far corner of the roof is the last node.
    return {"plain": lambda: splu(K).solve(load)[-6], "tuned": lambda: splu(K, **symmetric).solve(load)[-6]}


job, folder, runs = sys.argv[1:]
calls = {"eigh": frequencies, "splu": sway}[job](folder)
print(json.dumps({name: best_time(work, int(runs)) for name, work in calls.items()}))
