// The peer on heyoka, a Taylor integrator that compiles its equations with LLVM, on one thread.
//
//   heyoka trajectory taylor TOLERANCE SECONDS BEATS
//   heyoka noise taylor TOLERANCE SECONDS BEATS < lines of "left right left right ..."
//     As the same jobs of odeint.cpp.
//   heyoka noise lanes TOLERANCE SECONDS BEATS
//     Four paths at once, each with its own noise, in the lanes of the processor's vectors.
//   heyoka version
//
// The first line printed is the time of one path, in seconds, without the compilation.

#include <algorithm>
#include <heyoka/heyoka.hpp>
#include <stdexcept>

#include "noisy.hpp"
#include "planar.hpp"
#include "timing.hpp"

namespace hy = heyoka;
using planar::State;
using Path = std::vector<State>;
using Variables = std::array<hy::expression, 6>;

constexpr int LANES = 4, VARIABLES = 6, ANGLES = 3, NEWTON_STEPS = 4;

template <class Rates>
std::vector<std::pair<hy::expression, hy::expression>> equations(Rates of) {
  const Variables y = hy::make_vars("phi", "delta", "theta", "x", "y", "t"), rates = of(y);
  std::vector<std::pair<hy::expression, hy::expression>> system;
  for (int i = 0; i < VARIABLES; i++) system.emplace_back(y[i], rates[i]);
  return system;
}

// One path in an integrator, whose arrays hold the values of its `lanes` paths side by side.
//
// heyoka's tolerance is relative to the largest variable, so a long run would get ever coarser.
// After each beat, what has grown is therefore moved out of the state, into an offset.
template <class Integrator>
class Lane {
 public:
  Path samples;

  Lane(Integrator& integrator, const State& start, int lane = 0, int lanes = 1)
      : samples{start}, integrator(integrator), lane(lane), lanes(lanes) {
    for (int i = 0; i < VARIABLES; i++) variable(i) = start[i];
  }

  int beats() const { return samples.size() - 1; }

  void hold(const noisy::Signals& signals) {
    integrator.get_pars_data()[lane] = signals.left;
    integrator.get_pars_data()[lanes + lane] = signals.right;
  }

  // Takes a sample if the last step, which has kept its Taylor coefficients, has ended a beat.
  void afterStep(hy::taylor_outcome outcome, double length) {
    if (outcome == hy::taylor_outcome::err_nf_state) throw std::runtime_error("the orbit is not finite");
    if (variable(0) < 2 * PI) return;
    const double first = series(0, 0).value;
    double at = length * (2 * PI - first) / (variable(0) - first);
    for (int k = 0; k < NEWTON_STEPS; k++) {
      const Point phase = series(0, at);
      at -= (phase.value - 2 * PI) / phase.slope;
    }
    State& sample = samples.emplace_back();
    for (int i = 0; i < VARIABLES; i++) {
      sample[i] = offset[i] + series(i, at).value;
      const double moved = i < ANGLES ? wholeTurns(i) : variable(i);
      variable(i) -= moved;
      offset[i] += moved;
    }
  }

 private:
  struct Point {
    double value, slope;
  };

  Integrator& integrator;
  int lane, lanes;
  State offset{};

  double& variable(int i) { return integrator.get_state_data()[i * lanes + lane]; }

  // Delta repeats after two turns, since each bead has half of it.
  double wholeTurns(int i) {
    const double period = i == 1 ? 4 * PI : 2 * PI;
    return period * std::rint(variable(i) / period);
  }

  // A variable's Taylor series in the last step, by Horner's rule.
  Point series(int i, double at) const {
    const int order = integrator.get_order();
    const double* terms = integrator.get_tc().data() + i * (order + 1) * lanes + lane;
    Point sum{0, 0};
    for (int k = order; k >= 0; k--) sum = {sum.value * at + terms[k * lanes], sum.slope * at + sum.value};
    return sum;
  }
};

// 1 + 0.4 sin(phi) from (0, 1.3).
void trajectory(const Request& asked) {
  const auto system = equations([](const Variables& y) {
    return planar::rates<planar::Time::RESCALED>(
        y, 0, [](auto& l, auto& r) { return std::pair{1.0 + 0.4 * l.sin, 1.0 + 0.4 * r.sin}; });
  });
  hy::taylor_adaptive<double> integrator(system, std::vector<double>(VARIABLES),
                                         hy::kw::tol = asked.tolerance);
  timePaths(asked, [&] {
    Lane path(integrator, {0, 1.3});
    while (path.beats() < asked.beats) {
      const auto [outcome, length] = integrator.step(true);
      path.afterStep(outcome, length);
    }
    return std::vector<Path>{path.samples};
  });
}

auto noisyEquations() {
  return equations([](const Variables& y) { return noisy::rates(hy::par[0], hy::par[1], y); });
}

void noise(const Request& asked) {
  const auto records = noisy::readRecords();
  hy::taylor_adaptive<double> integrator(noisyEquations(), std::vector<double>(VARIABLES),
                                         hy::kw::tol = asked.tolerance);
  timePaths(asked, [&] {
    std::vector<Path> paths;
    for (const auto& record : records) {
      Lane path(integrator, noisy::START);
      for (noisy::Noise noise(record); path.beats() < asked.beats;) {
        path.hold(noise.next());
        for (double left = noisy::STEP; left > 0;) {
          const auto [outcome, length] = integrator.step(left, true);
          path.afterStep(outcome, length);
          left -= length;
        }
      }
      paths.push_back(path.samples);
    }
    return paths;
  });
}

// No lane waits for another: each takes its next noise when its own step of it has ended.
void lanes(const Request& asked) {
  using Batch = hy::taylor_adaptive_batch<double>;
  Batch integrator(noisyEquations(), std::vector<double>(VARIABLES * LANES), LANES,
                   hy::kw::tol = asked.tolerance);
  const noisy::Record none;
  timePaths(asked, [&] {
    std::vector<Lane<Batch>> members;
    std::vector<noisy::Noise> noises;
    for (int i = 0; i < LANES; i++) {
      members.emplace_back(integrator, noisy::START, i, LANES);
      noises.emplace_back(none, 1 + i);
    }
    std::vector<double> left(LANES);
    while (std::ranges::any_of(members, [&](auto& lane) { return lane.beats() < asked.beats; })) {
      for (int i = 0; i < LANES; i++) {
        if (left[i] > 0) continue;
        members[i].hold(noises[i].next());
        left[i] = noisy::STEP;
      }
      integrator.step(left, true);
      for (int i = 0; i < LANES; i++) {
        const auto [outcome, length] = integrator.get_step_res()[i];
        members[i].afterStep(outcome, length);
        left[i] -= length;
      }
    }
    std::vector<Path> paths;
    for (const auto& member : members) paths.push_back(member.samples);
    return paths;
  });
}

int main(int count, char** values) try {
  const Arguments args(values + 1, values + count);
  if (args.at(0) == "version") {
    std::printf("heyoka %s\n", HEYOKA_VERSION_STRING);
    return 0;
  }
  const std::string job = args.at(0) + " " + args.at(1);
  if (job == "trajectory taylor") trajectory(Request(args));
  else if (job == "noise taylor") noise(Request(args));
  else if (job == "noise lanes") lanes(Request(args));
  else throw std::invalid_argument("no job \"" + job + "\"");
} catch (const std::exception& error) {
  std::fprintf(stderr, "heyoka: %s; heyoka.cpp gives the usage\n", error.what());
  return 1;
}
