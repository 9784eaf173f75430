"""A million Monte Carlo trials of an 11-input comparison with the 95 % interval, beside plain vectorised NumPy."""
import math
import os
import statistics
import subprocess
import sys
import time

import numpy as np

TRIALS = 1_000_000
WARM_UP = 5
ROUNDS = 21


def with_numpy(seed):
    wall, cpu = time.perf_counter(), time.process_time()
    rng = np.random.default_rng(seed)
    n = TRIALS
    uuc = rng.uniform(20.335, 20.345, n) - rng.normal(-0.011, 0.002, n) + rng.triangular(-0.005, 0, 0.005, n)
    reference = rng.uniform(19.9615, 19.9625, n) - rng.normal(0.0016, 0.0005, n) + rng.uniform(-0.002, 0.002, n)
    standard = reference / rng.normal(1.0012, 0.0015, n) + rng.normal(0, 0.02, n) + rng.normal(0, 0.02, n)
    error = uuc / (standard + rng.normal(0, 0.06, n)) - 1 + rng.normal(0, 0.0015, n)
    result = (error.mean(), error.std(ddof=1), *np.quantile(error, [0.025, 0.975]))
    return (time.perf_counter() - wall, time.process_time() - cpu, *result)


def with_vaclab(process, seed):
    print(seed, file=process.stdin, flush=True)
    return tuple(map(float, process.stdout.readline().split()))


with subprocess.Popen([*sys.argv[1:], str(TRIALS)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as java:
    # They take turns, so that a change of load falls on both alike.
    rounds = [(with_vaclab(java, seed), with_numpy(seed)) for seed in range(WARM_UP + ROUNDS)]

for ours, theirs in rounds:
    if not all(math.isclose(a, b, abs_tol=0.02 * theirs[3]) for a, b in zip(ours[2:], theirs[2:])):
        sys.exit(f"the two disagree on mean, u and interval: {ours[2:]} and {theirs[2:]}")

print(f"{os.cpu_count()} processors, load {os.getloadavg()[0]:.1f}, NumPy {np.__version__}; medians of {ROUNDS} rounds")
for title, figure, sample in (("wall", 0, rounds[WARM_UP:]), ("CPU", 1, rounds[WARM_UP:]), ("first call", 0, rounds[:1])):
    ours, theirs = (statistics.median(each[side][figure] for each in sample) for side in (0, 1))
    print(f"{title:<11} vaclab {ours * 1e3:6.1f} ms   NumPy {theirs * 1e3:6.1f} ms   {theirs / ours:.1f} times as fast")
