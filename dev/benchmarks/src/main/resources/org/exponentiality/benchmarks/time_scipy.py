"""Times SciPy's simulated test of exponentiality, for SciPyComparison.

Arguments: the statistic (ks, cvm or ad), the draws, and the calls to time.
Reads the sample from standard input. Prints the median seconds a call, the
statistic, the last p-value and SciPy's version.
"""

import statistics
import sys
import time

import numpy as np
import scipy
from scipy import stats

name, draws, calls = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
data = np.array(sys.stdin.read().split(), dtype=float)
seconds = []
for seed in range(calls + 1):
    start = time.perf_counter()
    result = stats.goodness_of_fit(
        stats.expon, data, known_params={"loc": 0}, statistic=name, n_mc_samples=draws, rng=seed
    )
    seconds.append(time.perf_counter() - start)
# The first call warms up.
print(statistics.median(seconds[1:]), result.statistic, result.pvalue, scipy.__version__)
