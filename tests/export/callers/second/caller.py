"""Written for `export paper:3 upper.json tail.json q.json --name gauss,upper,tail,sums` of the
second release."""

import math

import exported as e
import numpy as np

assert abs(e.gauss_erfc(1) - math.erfc(1)) <= e.GAUSS_MAX_ERROR
assert e.gauss_gelu(np.ma.array([0, 1], mask=[0, 1])).tolist() == [0, None]
assert abs(e.tail_erfc(3) / math.erfc(3) - 1) <= e.TAIL_MAX_TAIL_ERROR
assert abs(e.sums_q(1) - math.erfc(0.5**0.5) / 2) <= e.SUMS_MAX_Q_ERROR
assert abs(e.sums_q(1) - e.sums_a @ np.exp(-e.sums_b)) < 1e-15 and e.SUMS_TERMS == 3
