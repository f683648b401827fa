"""Uses Trisphere from Python: a profile written here, a sweep into numpy, and a fit of Adler's equation to arrays.

    python3 examples/python/synchrony.py "$(./trisphere --jar)"

It needs JPype and numpy. docs/python.md explains each step.
"""
import math
import pathlib
import sys

import jpype
import jpype.imports
import numpy as np

if len(sys.argv) != 2:
    sys.exit(__doc__)

jpype.addClassPath(pathlib.Path(sys.argv[1]).resolve(strict=True))
if jpype.__file__.startswith("/usr/lib/"):  # Debian's JPype does not find its own jar
    jpype.addClassPath("/usr/share/java/org.jpype.jar")
jpype.startJVM(convertStrings=True)

# The packages' names begin with "io", which Python takes for its own module. This gives them another name.
jpype.imports.registerDomain("trisphere", alias="io.github.trisphere")

# This lets a Python function stand wherever the library takes a lambda.
from trisphere.shell import Lambdas

for interface in Lambdas.interfaces():
    jpype.JConversion(jpype.JClass(interface), attribute="__call__")(
        lambda cls, f: Lambdas.complete(cls, jpype.JProxy(cls, dict={Lambdas.method(cls): f})))

from trisphere.analysis import AdlerFit, Axis, Classifier, Paper, PhaseRecord, Sweep
from trisphere.forcing import Tabulated


def classify_a_profile():
    """The library calls this Python function each time that it needs the force."""
    cell = Paper.swimmer(lambda phase: math.exp(1.5 * math.cos(phase)))
    print("The force exp(1.5 cos phi) gives", Classifier.standard().classify(cell))


def sweep_into_numpy():
    """Each force is handed over as a table, so Python is called only once for each cell of the sweep."""
    phases = np.linspace(0, 2 * np.pi, 128, endpoint=False)

    def starts_that_synchronize(point):
        forces = np.exp(point.get("c") * np.cos(phases - point.get("shift")))
        return Classifier.standard().classify(Paper.swimmer(Tabulated.of(phases, forces))).count()

    strengths = Axis.linear("c", 0.5, 2, 4)
    shifts = Axis.linear("shift", -1, 1, 5)
    grid = Sweep.over(strengths, shifts).map(starts_that_synchronize)
    counts = np.array(grid.values()).reshape(strengths.size(), shifts.size())
    print("Starts of 63 that synchronize, in rows by c and columns by shift:", counts, sep="\n")


def fit_adlers_equation():
    """Makes up 200 s of two noisy flagella at 500 frames a second, and finds their parameters again."""
    left_rate, right_rate, coupling, diffusion = 318.0, 310.0, 21.0, 6.0
    frames, steps_per_frame = 100_000, 4
    step = 1 / 500 / steps_per_frame
    kicks = math.sqrt(diffusion * step) * np.random.default_rng(1).standard_normal((frames * steps_per_frame, 2))
    phases = []
    left = right = 0.0
    for left_kick, right_kick in kicks.tolist():
        phases.append((left, right))
        pull = coupling / 2 * math.sin(right - left)
        left += (left_rate + pull) * step + left_kick
        right += (right_rate - pull) * step + right_kick
    left_phases, right_phases = np.array(phases[::steps_per_frame]).T
    times = np.arange(frames) / 500

    fit = AdlerFit.of(PhaseRecord.of(times, left_phases, right_phases))
    model = fit.model()
    for name, found, error, truth in [
        ("detuning", model.detuning(), fit.detuningError(), right_rate - left_rate),
        ("coupling", model.coupling(), fit.couplingError(), coupling),
        ("diffusion", model.diffusion(), fit.diffusionError(), diffusion),
    ]:
        print(f"{name:9} {found:6.2f} +/- {error:.2f}, made with {truth:g}")


classify_a_profile()
sweep_into_numpy()
fit_adlers_equation()
