"""Written for `export paper:3 upper.json --name gauss,upper` of the first release."""

import math
from fractions import Fraction

import exported as e
import numpy as np

assert abs(e.gauss_p(1) - math.erf(0.5**0.5)) <= e.GAUSS_MAX_ERROR
assert isinstance(e.gauss_erf(1.0), float) and e.gauss_erf.__name__ == "gauss_erf"
assert e.gauss_cdf([[0], [0]]).tolist() == [[0.5], [0.5]]
assert e.gauss_q(Fraction(1, 2)) == e.gauss_q("0.5") == e.gauss_q(np.float32(0.5))
assert np.isnan(e.gauss_q([None, 1])[0]) and e.gauss_q(range(3)).shape == (3,)
assert e.gauss_k.shape == e.gauss_w.shape == (e.GAUSS_TERMS,)
assert e.upper_p(1) >= math.erf(0.5**0.5) - e.UPPER_MAX_CROSSING
