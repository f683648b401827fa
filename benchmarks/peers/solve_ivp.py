"""The peer on SciPy's solve_ivp: the method of odeint.cpp, with events for the wedges.

    solve_ivp.py METHOD TOLERANCE REPEAT STRIDE < lines of "n a delta"
    solve_ivp.py version

Each line stands for the 63 starts of 1 + a cos(n phi) on that delta. Every STRIDE-th start is
integrated, unless both singular points repel. It prints the seconds spent on integration, and then
a character a start: 1 synchronizes, 0 does not, ? undecided, - not in the subset.
"""

import platform
import sys
import time
from math import atan, copysign, cos, exp, floor, inf, log, nan, pi, sin, tan

import scipy
from scipy.integrate import solve_ivp

L, H = 2.0, 0.2
SINGULAR = -atan(H / L)
SLOPE = 0.25
STARTS, MAX_BEATS = 63, 20000


def equations(n, a):
    """The rates of phi, w = ln tan(delta/4) and the work; model.hpp explains the terms."""

    def rates(_, y):
        phi, w = float(y[0]), float(y[1])
        e = exp(-abs(w))
        sigma = 2 * e / (1 + e * e)
        kappa = copysign((1 - e * e) / (1 + e * e), -w)
        sigma2 = sigma * sigma
        s, c = sin(phi), cos(phi)
        kappa_n, ratio_n = kappa, 1.0
        for _ in range(1, n):
            kappa_n, ratio_n = kappa_n * kappa - ratio_n * sigma2, ratio_n * kappa + kappa_n
        f_even = 1 + a * cos(n * phi) * kappa_n
        f_odd = -a * sin(n * phi) * ratio_n
        g, h = s * s - c * c, 2 * s * c
        s_odd, c_odd = L * c - H * s, -(L * s + H * c)
        s_even, c_even = -kappa * c_odd, kappa * s_odd - 1
        p, q = (2 - g) * f_even, (2 + g) * f_odd
        big_d = 2 * ((2 + g) * s_even * s_even + (2 - g) * sigma2 * s_odd * s_odd)
        t_odd = 2 * ((4 - g * g) * (f_even * c_odd + f_odd * c_even) + h * (s_even * q - s_odd * p))
        n_even = -(sigma2 * t_odd * s_odd + h * big_d * f_even) / (2 + g)
        n_odd = (h * big_d * f_odd - t_odd * s_even) / (2 - g)
        phase = big_d * p + h * n_even + sigma2 * t_odd * c_odd
        level = big_d * q - h * n_odd + t_odd * c_even
        return phase, level, 2 * (f_even * phase + sigma2 * f_odd * level)

    return rates


def wedges(rates):
    """The phase and the reach of the wedge before each singular point that captures."""
    found = []
    for point in (SINGULAR, SINGULAR + pi):
        if rates(0, (point, -50))[1] >= 0:
            continue
        reach, u = 0.0, 1e-6
        while u < 1:
            phase, level, _ = rates(0, (point - u, log(tan(SLOPE * u / 4))))
            if phase <= 0 or level * u >= -phase:
                break
            reach, u = u, 1.2 * u
        if reach > 0:
            found.append((point, reach))
    return found


def fate(n, a, rates, capturing, phi, delta, method, tolerance, repeat):
    def work(phase):
        return phase + a * sin(n * phase) / n

    def outside(_, y):
        """Negative in a wedge, or in its mirror image."""
        gap, least = 4 * exp(-abs(y[1])), inf
        for point, reach in capturing:
            u = (point - y[0] + (pi if y[1] > 0 else 0)) % (2 * pi)
            least = min(least, max(u - reach, gap - SLOPE * u))
        return least

    def crossing(_, y):
        return y[2] - section

    outside.terminal = crossing.terminal = True
    state = (phi, log(tan(delta / 4)), work(phi - delta / 2) + work(phi + delta / 2))
    if outside(0, state) < 0:
        return "1"
    section = 2 * work(SINGULAR + pi / 2)
    section += 4 * pi * (floor((state[2] - section) / (4 * pi)) + 1)
    level = gain = nan
    for _ in range(MAX_BEATS):
        # The tolerance is absolute, since the phases grow without bound.
        beat = solve_ivp(
            rates, (0, 1e9), state, method, events=(outside, crossing), atol=tolerance, rtol=1e-13
        )
        if beat.status != 1:
            break
        if beat.t_events[0].size:
            return "1"
        state = beat.y[:, -1]
        next_gain = abs(state[1] - level)
        if next_gain < repeat and next_gain <= gain:
            return "0"
        level, gain, section = state[1], next_gain, section + 4 * pi
    return "?"


def main(method, tolerance, repeat, stride):
    settings = method, float(tolerance), float(repeat)
    answer, seconds = [], 0.0
    for line in sys.stdin:
        n, a, delta = map(float, line.split())
        n = int(n)
        rates = equations(n, a)
        capturing = wedges(rates)
        for k in range(STARTS):
            if len(answer) % int(stride):
                answer.append("-")
            elif not capturing:
                answer.append("0")
            else:
                begin = time.perf_counter()
                answer.append(fate(n, a, rates, capturing, 2 * pi * k / STARTS, delta, *settings))
                seconds += time.perf_counter() - begin
    print(seconds)
    print("".join(answer))


if __name__ == "__main__":
    if sys.argv[1:] == ["version"]:
        print(f"SciPy {scipy.__version__}, Python {platform.python_version()}")
    elif len(sys.argv) == 5:
        main(*sys.argv[1:])
    else:
        sys.exit(__doc__)
