// One adaptive integration on odeint, and its samples once a beat.
#pragma once

#include <algorithm>
#include <array>
#include <boost/numeric/odeint.hpp>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace ode = boost::numeric::odeint;

// The first variable is the mean phase. The tolerance is absolute, since phases grow without bound.
template <class Stepper, class System>
class Orbit {
 public:
  using State = typename Stepper::state_type;
  State state;

  Orbit(System system, const State& start, double tolerance)
      : state(start), system(system), stepper(ode::make_controlled(tolerance, 0.0, Stepper())) {}

  // Takes one step, which stops at `end` at the latest. Returns whether it got there.
  bool step(double end = INFINITY) {
    before = state;
    while (true) {
      const bool last = size >= end - clock;
      double next = last ? end - clock : size;
      const bool taken = stepper.try_step(system, state, clock, next) == ode::success;
      // A step that was cut short is no reason to shorten the one after it.
      size = taken && last ? std::max(size, next) : next;
      if (!std::isfinite(state[0] + state[1])) throw std::runtime_error("the orbit is not finite");
      if (taken) return last;
    }
  }

  // Forgets the rates that dopri5 carries from one step to the next, after the system has changed.
  void restart() { stepper.reset(); }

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

  // The start, at phase 0, and the state at the end of each beat.
  std::vector<State> eachBeat(int beats) {
    std::vector<State> samples{state};
    for (int beat = 1; beat <= beats; beat++) {
      while (state[0] < 2 * M_PI * beat) step();
      samples.push_back(where(0, 2 * M_PI * beat));
    }
    return samples;
  }

 private:
  System system;
  typename ode::result_of::make_controlled<Stepper>::type stepper;
  State before{};
  double clock = 0, size = 0.01;
};
