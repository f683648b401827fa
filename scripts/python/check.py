
# What follows the lines of docs/python.md. Each kind of lambda, written in Python, must give the result that Java's does.
from java.lang import Double, IllegalArgumentException
from trisphere.analysis import Floquet, SweepFile
from trisphere.core import Coupling, Geometry, Side, Steering, Surroundings, Swimmer, Vector3, Waveform
from trisphere.hydrodynamics import RotnePrager


def check(name, found, expected, tolerance=1e-6):
    np.testing.assert_allclose(found, expected, rtol=tolerance, err_msg=name)
    print(f"{name}: right")


def cell_with(*forces):
    shape = Geometry.builder().beadRadius(0.35).bodyRadius(2).orbitRadius(1).halfSpacing(2.6).bodyOffset(3).build()
    return Swimmer.of(shape, RotnePrager.of(0.15).withBodyRotation(), *forces)


def multiplier(swimmer):
    return Floquet.of(swimmer).logMultiplier()


def end(simulation):
    state = simulation.runFor(State.of(0, 0.3), 10).finalState()
    return np.array([state.x(), state.y(), state.phaseDifference()])


sine = Fourier.sine(1, 0.5)
plain = cell_with(sine)
check("A force", multiplier(cell_with(lambda phase: 1 + 0.5 * np.sin(phase))), multiplier(plain))
check("A force that is an int", end(Simulation.of(cell_with(lambda phase: 1))), end(Simulation.of(cell_with(Fourier.constant(1)))))
check("The page's table", Classifier.standard().classify(quick).count(), Classifier.standard().classify(cell).count())
check(
    "A coupling",
    multiplier(plain.withCoupling(lambda left, right: 0.05 * (1 - math.cos(right - left)))),
    multiplier(plain.withCoupling(Coupling.spring(0.05))))
check(
    "A steering",
    end(Simulation.of(plain).withSteering(lambda side, time, state: 1.05 if side == Side.LEFT else 1)),
    end(Simulation.of(cell_with(sine.scaledBy(1.05), sine))))


@jpype.JImplements(Steering)
class Clock:
    @jpype.JOverride
    def factor(self, side, time, state):
        return 1

    @jpype.JOverride
    def initialVariables(self):
        return [1.0]

    @jpype.JOverride
    def variableRates(self, time, state, rates):
        rates[0] = 2


check("A steering with a memory", Simulation.of(plain).withSteering(Clock()).runFor(State.of(0, 0), 3).finalState().variable(0), 7)

# A uniform flow only carries a free cell along.
stream = Surroundings.none().withFlow(lambda position, time: Vector3.of(0.05, 0, 0))
check("A flow", end(Simulation.of(plain).withSurroundings(stream)), end(Simulation.of(plain)) + [0.5, 0, 0])

arc = Waveform.ofTangentAngle(2, lambda s, phase: phase + s)
check("A tangent angle", arc.at(1, 1).y(), math.cos(1) - math.cos(3))
rod = Waveform.of(lambda share, phase: Vector3.of(3 * share * math.cos(phase), 3 * share * math.sin(phase), 0))
check("A waveform", rod.length(), 3)
check("A column", deltas[[0, -1]], [1.3, path.finalState().phaseDifference()])

check("A fit to arrays", fit.model().detuning(), 30, tolerance=0.05)

check("A sweep", counts[0, 4], Classifier.standard().classify(Paper.swimmer(Fourier.cosine(1, 0.8))).count())
sweep = Sweep.over(Axis.of("x", 1, 0, 4)).withThreads(2)
inverse = lambda point: 1 / point.get("x")
[failure] = sweep.map(inverse).failures()
np.testing.assert_raises(ZeroDivisionError, inverse, failure.point())
squares = SweepFile.of(pathlib.Path("squares.csv"), "squares", Double)
sweep.map(lambda point: point.get("x") ** 2, squares)
check("A sweep that resumes", np.array(sweep.map(lambda point: -1.0, squares).values()), [1, 0, 16])

# Errors keep their kind, whether Python or the library raises them.
np.testing.assert_raises(ZeroDivisionError, Paper.swimmer, lambda phase: 1 / 0)
np.testing.assert_raises(IllegalArgumentException, Paper.swimmer, math.cos)
