// The peer on Boost.odeint: it integrates start by start, on one thread.
//
//   odeint fates STEPPER TOLERANCE REPEAT skip|every < lines of "n a delta"
//     For each line, the fates of the 63 starts of 1 + a cos(n phi) on that delta: 1 synchronizes,
//     0 does not, ? undecided. With "skip", nothing is integrated if both singular points repel.
//   odeint path STEPPER TOLERANCE SECONDS b delta beats
//     Once a beat of 1 + b sin(phi) from (0, delta): phi, delta, theta, x, y, t. It is run again and
//     again for SECONDS.
//   odeint version
//
// STEPPER is dopri5 or fehlberg78. The first line printed is the time of one run, in seconds.

#include <array>
#include <boost/numeric/odeint.hpp>
#include <boost/version.hpp>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include "model.hpp"

namespace ode = boost::numeric::odeint;
using Arguments = std::vector<std::string>;

constexpr int STARTS = 63, MAX_BEATS = 20000;
constexpr double FIRST_STEP = 0.01;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// One adaptive integration. The tolerance is absolute, since the phases grow without bound.
template <class Stepper, class System>
class Orbit {
 public:
  using State = typename Stepper::state_type;
  State state;

  Orbit(System system, const State& start, double tolerance)
      : state(start), system(system), stepper(ode::make_controlled(tolerance, 0.0, Stepper())) {}

  void step() {
    before = state;
    while (stepper.try_step(system, state, tau, size) == ode::fail) {}
    if (!std::isfinite(state[0] + state[1])) throw std::runtime_error("the orbit is not finite");
  }

  // The state in the last step at which a variable has a value: one step from the nearer end, with
  // that variable as the independent one.
  State where(int index, double value) const {
    State y = value - before[index] < state[index] - value ? before : state;
    auto along = [&](const State& at, State& rate, double) {
      system(at, rate, 0);
      const double scale = 1 / rate[index];
      for (double& r : rate) r *= scale;
    };
    Stepper().do_step(along, y, 0, value - y[index]);
    return y;
  }

 private:
  System system;
  typename ode::result_of::make_controlled<Stepper>::type stepper;
  State before{};
  double tau = 0, size = FIRST_STEP;
};

using Phases = std::array<double, 3>;  // phi, w, the motors' work

// Stops on entry into a wedge, or when the return map's gain is below `repeat` and not growing.
template <class Stepper>
char fate(const Profile& f, const std::array<Wedge, 2>& wedges, double phi, double delta,
          double tolerance, double repeat) {
  auto system = [&f](const Phases& y, Phases& rate, double) {
    const Rates r = rates(f, y[0], y[1]);
    rate = {r.phase, r.level, r.work};
  };
  const double work = f.work(phi - delta / 2) + f.work(phi + delta / 2);
  Orbit<Stepper, decltype(system)> orbit(system, {phi, levelOf(delta), work}, tolerance);
  // The section is a level line of the work, midway between the singular points.
  double section = 2 * f.work(wedges[0].phase + PI / 2);
  section += 4 * PI * (std::floor((work - section) / (4 * PI)) + 1);
  double level = NAN, gain = NAN;
  for (int beat = 0; beat < MAX_BEATS; beat++, section += 4 * PI) {
    while (orbit.state[2] < section) {
      for (const Wedge& wedge : wedges) {
        if (wedge.holds(orbit.state[0], orbit.state[1])) return '1';
      }
      orbit.step();
    }
    const double next = orbit.where(2, section)[1], nextGain = std::abs(next - level);
    if (nextGain < repeat && nextGain <= gain) return '0';
    level = next;
    gain = nextGain;
  }
  return '?';
}

template <class Stepper>
void fates(const Arguments& args) {
  const double tolerance = std::stod(args.at(2)), repeat = std::stod(args.at(3));
  const bool skip = args.at(4) == "skip";
  std::vector<std::pair<Profile, double>> lines;
  Profile read{};
  for (double delta; std::cin >> read.n >> read.a >> delta;) lines.emplace_back(read, delta);

  const double begin = now(), singular = -std::atan(H / L);
  std::string answer;
  for (const auto& [f, delta] : lines) {
    const std::array<Wedge, 2> wedges{Wedge(f, singular), Wedge(f, singular + PI)};
    if (delta <= 0 || delta >= 2 * PI) {
      answer.append(STARTS, '1');
    } else if (skip && wedges[0].reach == 0 && wedges[1].reach == 0) {
      answer.append(STARTS, '0');
    } else {
      for (int k = 0; k < STARTS; k++) {
        answer += fate<Stepper>(f, wedges, 2 * PI * k / STARTS, delta, tolerance, repeat);
      }
    }
  }
  std::printf("%.9f\n%s\n", now() - begin, answer.c_str());
}

using Motion = std::array<double, 6>;  // phi, w, theta, x, y, t

template <class Stepper>
std::vector<Motion> trajectory(const Profile& f, double delta, int beats, double tolerance) {
  auto system = [&f](const Motion& y, Motion& rate, double) {
    const Rates r = rates(f, y[0], y[1]);
    const double s = std::sin(y[2]), c = std::cos(y[2]);
    rate = {r.phase, r.level, r.turning, c * r.x + s * r.y, c * r.y - s * r.x, r.time};
  };
  Orbit<Stepper, decltype(system)> orbit(system, {0, levelOf(delta), 0, 0, 0, 0}, tolerance);
  std::vector<Motion> samples{orbit.state};
  for (int beat = 1; beat <= beats; beat++) {
    while (orbit.state[0] < 2 * PI * beat) orbit.step();
    samples.push_back(orbit.where(0, 2 * PI * beat));
  }
  for (Motion& sample : samples) sample[1] = deltaOf(sample[1]);
  return samples;
}

template <class Stepper>
void path(const Arguments& args) {
  const double tolerance = std::stod(args.at(2)), seconds = std::stod(args.at(3));
  const Profile f{1, 0, std::stod(args.at(4))};
  const double delta = std::stod(args.at(5));
  const int beats = std::stoi(args.at(6));
  std::vector<Motion> samples;
  int runs = 0;
  const double begin = now();
  do {
    samples = trajectory<Stepper>(f, delta, beats, tolerance);
    runs++;
  } while (now() - begin < seconds);
  std::printf("%.9f\n", (now() - begin) / runs);
  for (const Motion& sample : samples) {
    for (double value : sample) std::printf("%.17g ", value);
  }
  std::printf("\n");
}

int main(int count, char** values) try {
  const Arguments args(values + 1, values + count);
  if (args.at(0) == "version") {
    std::printf("Boost %d.%d, compiler %s\n", BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000,
                __VERSION__);
    return 0;
  }
  const std::string job = args.at(0) + " " + args.at(1);
  if (job == "fates dopri5") fates<ode::runge_kutta_dopri5<Phases>>(args);
  else if (job == "fates fehlberg78") fates<ode::runge_kutta_fehlberg78<Phases>>(args);
  else if (job == "path dopri5") path<ode::runge_kutta_dopri5<Motion>>(args);
  else if (job == "path fehlberg78") path<ode::runge_kutta_fehlberg78<Motion>>(args);
  else throw std::invalid_argument("no job \"" + job + "\"");
} catch (const std::exception& error) {
  std::fprintf(stderr, "odeint: %s; odeint.cpp gives the usage\n", error.what());
  return 1;
}
