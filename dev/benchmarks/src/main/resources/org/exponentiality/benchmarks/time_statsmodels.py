"""Times a loop over statsmodels' lilliefors, by its table, for Fleet.

Reads one group a line from standard input. Prints the fewest seconds a group
over three passes, and statsmodels' version.
"""

import sys
import time

import numpy as np
import statsmodels
from statsmodels.stats.diagnostic import lilliefors

groups = [np.array(line.split(), dtype=float) for line in sys.stdin]
seconds = []
for _ in range(3):
    start = time.perf_counter()
    for group in groups:
        lilliefors(group, dist="exp", pvalmethod="table")
    seconds.append((time.perf_counter() - start) / len(groups))
print(min(seconds), statsmodels.__version__)
