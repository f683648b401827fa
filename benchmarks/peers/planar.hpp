// The closed form of docs/model.md for any two forces, in numbers or in heyoka's expressions.
#pragma once

#include <array>
#include <cmath>
#include <utility>

#include "model.hpp"

namespace planar {

using State = std::array<double, 6>;  // phi, delta, theta, x, y, t

// Rescaled time, dt = D dtau, keeps the rates smooth where a body without drag turns freely.
enum class Time { PLAIN, RESCALED };

template <class Real>
struct Angle {
  Real sin, cos;
};

template <class Real>
Angle<Real> angle(const Real& radians) {
  using std::cos, std::sin;
  return {sin(radians), cos(radians)};
}

// `forces` takes the Angles of the left and the right bead, and returns the pair of their forces.
template <Time TIME, class Real, class Forces>
[[gnu::always_inline]] inline std::array<Real, 6> rates(const std::array<Real, 6>& y,
                                                        double bodyDrag, Forces forces) {
  const Angle<Real> l = angle(y[0] - 0.5 * y[1]), r = angle(y[0] + 0.5 * y[1]);
  auto [fL, fR] = forces(l, r);

  const Real g = l.sin * r.sin - l.cos * r.cos, h = l.sin * r.cos + l.cos * r.sin, d = 4.0 - g * g;
  const Real sL = L * l.sin + H * l.cos, cL = L * l.cos - H * l.sin - 1.0;
  const Real sR = L * r.sin + H * r.cos, cR = L * r.cos - H * r.sin - 1.0;
  Real pL = 2.0 * fL - g * fR, pR = 2.0 * fR - g * fL;
  const Real D = 2.0 * (sL * sL + sR * sR + g * sL * sR) + bodyDrag * d;
  Real turning = d * (fR * cR - fL * cL) + h * (sL * pR - sR * pL), pace(1.0);
  if constexpr (TIME == Time::RESCALED) {
    pace = D;
    for (Real* force : {&fL, &fR, &pL, &pR}) *force = D * *force;
  } else {
    turning = turning / D;
  }
  const Real bL = turning * sL - h * fR, bR = -turning * sR - h * fL, share = h / d;
  const Real rateL = pL + share * (2.0 * bR - g * bL) - turning * cL;
  const Real rateR = pR + share * (2.0 * bL - g * bR) + turning * cR;

  // The three drags add up to nothing.
  const Real u = (l.sin * rateL - r.sin * rateR - turning * (l.sin + r.sin - H)) * (1.0 / 3);
  const Real v = (turning * (l.cos - r.cos) - l.cos * rateL - r.cos * rateR) * (1.0 / 3);
  const Angle<Real> heading = angle(y[2]);
  return {0.5 * (rateL + rateR),
          rateR - rateL,
          turning,
          heading.cos * u + heading.sin * v,
          heading.cos * v - heading.sin * u,
          pace};
}

}  // namespace planar
