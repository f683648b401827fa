// The free-draining swimmer with body drag, under 1 -+ 0.7 cos(phi) with a noisy coefficient.
#pragma once

#include <random>

#include "model.hpp"
#include "orbit.hpp"

namespace noisy {

constexpr double COEFFICIENT = 0.7, SIGMA = 0.01, TAU = 1, STEP = TAU / 16;
constexpr double BODY_DRAG = 4.0 / 3 * (L / 33) * (L / 33);

using State = std::array<double, 6>;  // phi, delta, theta, x, y, t

struct Signals {
  double left, right;
};

// Two stationary Ornstein-Uhlenbeck processes, exact at the multiples of STEP.
class OrnsteinUhlenbeck {
 public:
  Signals operator()() {
    return now = {decay * now.left + kick * normal(random), decay * now.right + kick * normal(random)};
  }

 private:
  std::mt19937_64 random{1};
  std::normal_distribution<double> normal{0, SIGMA};
  double decay = std::exp(-STEP / TAU), kick = std::sqrt(1 - decay * decay);
  Signals now{normal(random), normal(random)};
};

// The closed form of docs/model.md, in plain time.
inline void rates(const Signals& noise, const State& y, State& rate) {
  const double left = y[0] - y[1] / 2, right = y[0] + y[1] / 2;
  const double sinL = std::sin(left), cosL = std::cos(left);
  const double sinR = std::sin(right), cosR = std::cos(right);
  const double fL = 1 + (noise.left - COEFFICIENT) * cosL, fR = 1 + (noise.right + COEFFICIENT) * cosR;

  const double g = sinL * sinR - cosL * cosR, h = sinL * cosR + cosL * sinR, d = 4 - g * g;
  const double sL = L * sinL + H * cosL, cL = L * cosL - H * sinL - 1, pL = 2 * fL - g * fR;
  const double sR = L * sinR + H * cosR, cR = L * cosR - H * sinR - 1, pR = 2 * fR - g * fL;
  const double turning = (d * (fR * cR - fL * cL) + h * (sL * pR - sR * pL)) /
                         (2 * (sL * sL + sR * sR + g * sL * sR) + BODY_DRAG * d);
  const double bL = turning * sL - h * fR, bR = -turning * sR - h * fL, share = h / d;
  const double rateL = pL + share * (2 * bR - g * bL) - turning * cL;
  const double rateR = pR + share * (2 * bL - g * bR) + turning * cR;

  // The three drags add up to nothing.
  const double u = (sinL * rateL - sinR * rateR - turning * (sinL + sinR - H)) * (1.0 / 3);
  const double v = (turning * (cosL - cosR) - cosL * rateL - cosR * rateR) * (1.0 / 3);
  const double s = std::sin(y[2]), c = std::cos(y[2]);
  rate = {(rateL + rateR) / 2, rateR - rateL, turning, c * u + s * v, c * v - s * u, 1};
}

// Each call of `next` gives the signals for one STEP, at whose end the stepper restarts.
template <class Source>
std::vector<State> path(int beats, double tolerance, Source next) {
  Signals noise;
  auto system = [&noise](const State& y, State& rate, double) { rates(noise, y, rate); };
  Orbit<ode::runge_kutta_dopri5<State>, decltype(system)> orbit(system, {0, 0.1}, tolerance);
  std::vector<State> samples{orbit.state};
  for (long k = 1; int(samples.size()) <= beats; k++) {
    noise = next();
    orbit.restart();
    for (bool done = false; !done;) {
      done = orbit.step(k * STEP);
      const double phase = 2 * PI * samples.size();
      if (orbit.state[0] >= phase) samples.push_back(orbit.where(0, phase));
    }
  }
  return samples;
}

}  // namespace noisy
