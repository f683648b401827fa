// The free-draining swimmer with body drag, under 1 -+ 0.7 cos(phi) with a noisy coefficient.
#pragma once

#include <iostream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "planar.hpp"

namespace noisy {

constexpr double COEFFICIENT = 0.7, SIGMA = 0.01, TAU = 1, STEP = TAU / 16;
constexpr double BODY_DRAG = 4.0 / 3 * (L / 33) * (L / 33);

constexpr planar::State START{0, 0.1};

struct Signals {
  double left, right;
};

using Record = std::vector<Signals>;

// Two stationary Ornstein-Uhlenbeck processes, exact at the multiples of STEP.
class OrnsteinUhlenbeck {
 public:
  explicit OrnsteinUhlenbeck(int seed) : random(seed) {}

  Signals operator()() {
    return now = {decay * now.left + kick * normal(random), decay * now.right + kick * normal(random)};
  }

 private:
  std::mt19937_64 random;
  std::normal_distribution<double> normal{0, SIGMA};
  double decay = std::exp(-STEP / TAU), kick = std::sqrt(1 - decay * decay);
  Signals now{normal(random), normal(random)};
};

// The rates under the left and the right signal.
template <class Real>
std::array<Real, 6> rates(const Real& left, const Real& right, const std::array<Real, 6>& y) {
  return planar::rates<planar::Time::PLAIN>(y, BODY_DRAG, [&](auto& l, auto& r) {
    return std::pair{1.0 + (left - COEFFICIENT) * l.cos, 1.0 + (right + COEFFICIENT) * r.cos};
  });
}

// The noise of one run, a STEP at a time: a given record, or else a fresh draw.
class Noise {
 public:
  explicit Noise(const Record& given, int seed = 1) : given(given), draw(seed) {}

  Signals next() { return given.empty() ? draw() : given.at(used++); }

 private:
  const Record& given;
  OrnsteinUhlenbeck draw;
  size_t used = 0;
};

// Reads a record from each line of "left right left right ...". No input gives one empty record.
inline std::vector<Record> readRecords() {
  std::vector<Record> records;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream numbers(line);
    Record& record = records.emplace_back();
    for (Signals read; numbers >> read.left >> read.right;) record.push_back(read);
  }
  if (records.empty()) records.emplace_back();
  return records;
}

}  // namespace noisy
