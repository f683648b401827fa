// The peer on Boost.odeint, on one thread.
//
//   odeint fates STEPPER TOLERANCE REPEAT < lines of "n a delta"
//     For each line, the fates of the 63 starts of 1 + a cos(n phi) on that delta: 1 synchronizes,
//     0 does not, ? undecided. Nothing is integrated if both singular points repel.
//   odeint trajectory|alga STEPPER TOLERANCE SECONDS BEATS
//   odeint noise dopri5 TOLERANCE SECONDS BEATS < lines of "left right left right ..."
//     A sample a beat, computed again and again for SECONDS. Each line of input is the noise of one
//     path, step by step; without any, the program draws its own for one path.
//   odeint version
//
// STEPPER is dopri5 or fehlberg78. The first line printed is the time of one run, in seconds.

#include <boost/version.hpp>
#include <cstdio>
#include <iostream>
#include <string>

#include "alga.hpp"
#include "model.hpp"
#include "noisy.hpp"
#include "orbit.hpp"
#include "timing.hpp"

constexpr int STARTS = 63, MAX_BEATS = 20000;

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
  std::vector<std::pair<Profile, double>> lines;
  Profile read{};
  for (double delta; std::cin >> read.n >> read.a >> delta;) lines.emplace_back(read, delta);

  const double begin = now(), singular = -std::atan(H / L);
  std::string answer;
  for (const auto& [f, delta] : lines) {
    const std::array<Wedge, 2> wedges{Wedge(f, singular), Wedge(f, singular + PI)};
    if (delta <= 0 || delta >= 2 * PI) {
      answer.append(STARTS, '1');
    } else if (wedges[0].reach == 0 && wedges[1].reach == 0) {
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

// 1 + 0.4 sin(phi) from (0, 1.3). A sample has delta in the place of w.
template <class Stepper>
std::vector<Motion> trajectory(int beats, double tolerance) {
  auto system = [](const Motion& y, Motion& rate, double) {
    const Rates r = rates({1, 0, 0.4}, y[0], y[1]);
    const double s = std::sin(y[2]), c = std::cos(y[2]);
    rate = {r.phase, r.level, r.turning, c * r.x + s * r.y, c * r.y - s * r.x, r.time};
  };
  auto samples = Orbit<Stepper, decltype(system)>(system, {0, levelOf(1.3)}, tolerance).eachBeat(beats);
  for (Motion& sample : samples) sample[1] = deltaOf(sample[1]);
  return samples;
}

template <class Stepper>
std::vector<alga::State> steering(int beats, double tolerance) {
  auto system = [](const alga::State& y, alga::State& rate, double) { alga::rates(y, rate); };
  auto samples = Orbit<Stepper, decltype(system)>(system, alga::START, tolerance).eachBeat(beats);
  for (alga::State& sample : samples) sample = alga::observed(sample);
  return samples;
}

// The stepper restarts at the end of each step of the noise.
std::vector<planar::State> noisyPath(int beats, double tolerance, noisy::Noise noise) {
  using planar::State;
  noisy::Signals held;
  auto system = [&held](const State& y, State& rate, double) {
    rate = noisy::rates(held.left, held.right, y);
  };
  Orbit<ode::runge_kutta_dopri5<State>, decltype(system)> orbit(system, noisy::START, tolerance);
  std::vector<State> samples{orbit.state};
  for (long k = 1; int(samples.size()) <= beats; k++) {
    held = noise.next();
    orbit.restart();
    for (bool done = false; !done;) {
      done = orbit.step(k * noisy::STEP);
      const double phase = 2 * PI * samples.size();
      if (orbit.state[0] >= phase) samples.push_back(orbit.where(0, phase));
    }
  }
  return samples;
}

template <class Path>
void timePath(const Arguments& args, Path path) {
  const Request asked(args);
  timePaths(asked, [&] { return std::vector<decltype(path(0, 0))>{path(asked.beats, asked.tolerance)}; });
}

void noise(const Request& asked) {
  const auto records = noisy::readRecords();
  timePaths(asked, [&] {
    std::vector<std::vector<planar::State>> paths;
    for (const auto& record : records) {
      paths.push_back(noisyPath(asked.beats, asked.tolerance, noisy::Noise(record)));
    }
    return paths;
  });
}

int main(int count, char** values) try {
  const Arguments args(values + 1, values + count);
  if (args.at(0) == "version") {
    std::printf("Boost %d.%d, compiler %s\n", BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000,
                __VERSION__);
    return 0;
  }
  using ode::runge_kutta_dopri5, ode::runge_kutta_fehlberg78;
  const std::string job = args.at(0) + " " + args.at(1);
  if (job == "fates dopri5") fates<runge_kutta_dopri5<Phases>>(args);
  else if (job == "fates fehlberg78") fates<runge_kutta_fehlberg78<Phases>>(args);
  else if (job == "trajectory dopri5") timePath(args, trajectory<runge_kutta_dopri5<Motion>>);
  else if (job == "trajectory fehlberg78") timePath(args, trajectory<runge_kutta_fehlberg78<Motion>>);
  else if (job == "alga dopri5") timePath(args, steering<runge_kutta_dopri5<alga::State>>);
  else if (job == "alga fehlberg78") timePath(args, steering<runge_kutta_fehlberg78<alga::State>>);
  else if (job == "noise dopri5") noise(Request(args));
  else throw std::invalid_argument("no job \"" + job + "\"");
} catch (const std::exception& error) {
  std::fprintf(stderr, "odeint: %s; odeint.cpp gives the usage\n", error.what());
  return 1;
}
