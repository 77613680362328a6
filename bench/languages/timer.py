"""Exported NumPy code against SciPy, on inputs uniform on [−4, 4]. See main.py."""

import importlib
import time
import timeit

import numpy as np

x = np.random.default_rng(1).uniform(-4, 4, 10**6)
sides = importlib.import_module("gauss").gauss_erf, importlib.import_module("scipy.special").erf
times = [[timeit.timeit(lambda: side(x), timer=time.process_time, number=1) for side in sides]
         for _ in range(60)]
print(*np.min(times, axis=0) * 1e9 / x.size, np.abs(sides[0](x) - sides[1](x)).max())
