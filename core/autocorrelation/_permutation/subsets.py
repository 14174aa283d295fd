"""The share of k-subsets of whole numbers whose sum is at most a limit, by Fourier transform.

With P_m the transform of the histogram of m × value, Newton's identities give that of the subset
sums: E_k = Σ_m (−1)^(m−1) E_(k−m) P_m / k. A feature's own value x is then taken out by inclusion
and exclusion: N_k without x at s = Σ_j (−1)^j N_(k−j) at s − j·x. Both series fall like (k/n)^j.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

import numpy as np
from scipy import fft

from ...arrays import Floats, Ints
from ...progress import Progress

_NEGLIGIBLE = 1e-16
_NOISE = 2e-15


def arithmetic_error(n: int, most: int) -> Floats:
    """A bound on what floating point does to a share, for k = 0 to `most`, which is under n.

    The series alternate, so it grows with the sum of their terms' sizes.
    """
    k = np.arange(most + 1)
    growth = np.cumsum(np.log((n + k) / (n - k)))
    return _NOISE * (k + 1) * np.exp(np.minimum(growth, 100))


def series(n: int, k: int) -> Floats:
    """(−1)^j C(n, k − j)/C(n, k) from j = 0, for as long as it matters."""
    j = np.arange(k)
    terms = np.cumprod(np.append(1.0, (j - k) / (n - k + j + 1)))
    return terms[np.abs(terms) > _NEGLIGIBLE]


def shares_up_to(
    levels: Ints, n: int, own: Ints, counts: Ints, limits: Ints, progress: Progress
) -> Floats:
    """For rows of `limits`, with a column per feature. `counts` must rise.

    Of the n values, those that are not among the `levels` exceed every limit; such an `own` is −1.
    """
    most = int(counts[-1])
    size = fft.next_fast_len(most * int(levels.max()) + 2, real=True)
    starts = np.searchsorted(counts, np.arange(most + 2))
    factors = {k: series(n, k) * n / (n - k) for k in range(most + 1) if starts[k] < starts[k + 1]}
    shares = np.zeros(limits.shape)
    for picked, spectrum in enumerate(_spectra(levels, n, most, size)):
        progress(picked / (most + 1))
        served = [k for k, terms in factors.items() if 0 <= k - picked < len(terms)]
        if not served:
            continue
        wave, slope = fft.irfft(spectrum, size), spectrum[0].real / size
        wave -= wave[-1]
        for k in served:
            some, times = slice(starts[k], starts[k + 1]), k - picked
            cells = (limits[:, some] - times * own[some]).clip(-1, size - 1)
            found = factors[k][times] * (wave[cells] + slope * (cells + 1))
            shares[:, some] += found * (own[some] >= 0) if times else found
    return shares


def _spectra(levels: Ints, n: int, most: int, size: int) -> Iterator[Floats]:
    """E_k/C(n, k) from k = 0, divided by 1 − exp(−iω).

    The inverse is then the running sum less a straight line, without a running sum's rounding.
    """
    half = size // 2 + 1
    first = fft.rfft(np.bincount(levels) / n, size)
    whole = np.concatenate([first, first[size - half : 0 : -1].conj()])
    depth = min(len(series(n, most)), most)
    powers = [first, *(whole[np.arange(0, m * half, m) % size] for m in range(2, depth + 1))]
    del whole
    start = np.append(1, 0.5 - 0.5j / np.tan(np.pi / size * np.arange(1, half)))
    recent, term = deque([start], maxlen=depth), np.empty(half, dtype=complex)
    yield start
    for k in range(1, most + 1):
        spectrum = np.zeros(half, dtype=complex)
        for factor, earlier, power in zip(series(n, k - 1), recent, powers):
            np.multiply(earlier, power, out=term)
            term.view(float)[:] *= factor * n / (n - k + 1)
            spectrum += term
        recent.appendleft(spectrum)
        yield spectrum
