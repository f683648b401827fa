
# What callbacks cost, for the table of docs/python.md. Nothing here can fail for being slow.
import time


def seconds(job):
    """The least processor time that this thread needs for a job, in tries that last a second together."""
    tries = []
    while sum(tries) < 1:
        start = time.thread_time()
        job()
        tries.append(time.thread_time() - start)
    return min(tries)


def compare(name, job, function, built_in):
    calls = []
    job(lambda *arguments: calls.append(None) or function(*arguments))
    in_python, in_java = seconds(lambda: job(function)), seconds(lambda: job(built_in()))
    print(f"{name}: {1e3 * in_python:.0f} ms with {len(calls)} calls to Python, {1e3 * in_java:.1f} ms without;"
          f" {1e6 * (in_python - in_java) / len(calls):.1f} microseconds a call")


print("JPype", jpype.__version__)
compare(
    "Classifying a force",
    lambda force: Classifier.standard().classify(Paper.swimmer(force)),
    lambda phase: math.exp(1.5 * math.cos(phase)),
    lambda: Tabulated.of(phases, np.exp(1.5 * np.cos(phases))))
compare(
    "Floquet with a coupling",
    lambda coupling: multiplier(plain.withCoupling(coupling)),
    lambda left, right: 0.05 * (1 - math.cos(right - left)),
    lambda: Coupling.spring(0.05))
