// The free-draining swimmer with the paper's geometry and equal profiles, in reduced units.
#pragma once

#include <cmath>

constexpr double PI = 3.14159265358979323846;
constexpr double L = 2, H = 0.2;

// F = 1 + a cos(n phi) + b sin(n phi).
struct Profile {
  int n;
  double a, b;

  // The work of one motor up to a phase.
  double work(double phi) const {
    return phi + (a * std::sin(n * phi) - b * std::cos(n * phi)) / n;
  }
};

inline double levelOf(double delta) { return std::log(std::tan(delta / 4)); }

inline double deltaOf(double level) { return 4 * std::atan(std::exp(level)); }

// Rates in rescaled time, dt = D dtau. x and y are in the cell frame.
struct Rates {
  double phase, level, work, time, turning, x, y;
};

// The closed form at mean phase phi and level w = ln tan(delta/4).
//
// Each quantity of the right and left bead is written even +- sigma odd, with sigma = sin(delta/2).
// Then sigma cancels from w' exactly, and one exp and one sine and cosine serve for everything.
// It is inlined, so that a caller pays only for the rates that it reads.
[[gnu::always_inline]] inline Rates rates(const Profile& f, double phi, double w) {
  const double e = std::exp(-std::abs(w)), scale = 1 / (1 + e * e);
  const double sigma = 2 * e * scale, kappa = std::copysign((1 - e * e) * scale, -w);
  const double sigma2 = sigma * sigma;
  const double S = std::sin(phi), C = std::cos(phi);

  // cos and sin of n phi; cos(n delta/2), and sin(n delta/2) / sigma.
  double cosN = C, sinN = S, kappaN = kappa, ratioN = 1;
  for (int k = 1; k < f.n; k++) {
    const double c = cosN * C - sinN * S, r = ratioN * kappa + kappaN;
    sinN = sinN * C + cosN * S;
    cosN = c;
    kappaN = kappaN * kappa - ratioN * sigma2;
    ratioN = r;
  }
  const double fEven = 1 + (f.a * cosN + f.b * sinN) * kappaN;
  const double fOdd = (f.b * cosN - f.a * sinN) * ratioN;

  const double g = S * S - C * C, h = 2 * S * C, d = 4 - g * g, perD = 1 / d;
  const double sOdd = L * C - H * S, cOdd = -(L * S + H * C);
  const double sEven = -kappa * cOdd, cEven = kappa * sOdd - 1;
  const double p = (2 - g) * fEven, q = (2 + g) * fOdd;
  const double D = 2 * ((2 + g) * sEven * sEven + (2 - g) * sigma2 * sOdd * sOdd);
  const double tOdd = 2 * (d * (fEven * cOdd + fOdd * cEven) + h * (sEven * q - sOdd * p));
  const double nEven = -(sigma2 * tOdd * sOdd + h * D * fEven) * (2 - g) * perD;
  const double nOdd = (h * D * fOdd - tOdd * sEven) * (2 + g) * perD;

  Rates r;
  r.phase = D * p + h * nEven + sigma2 * tOdd * cOdd;
  r.level = D * q - h * nOdd + tOdd * cEven;
  r.work = 2 * (fEven * r.phase + sigma2 * fOdd * r.level);
  r.time = D;
  r.turning = sigma * tOdd;
  r.x = sigma * (2 * (nOdd * C * kappa - nEven * S - D * (fEven * C + fOdd * S * kappa)) + H * tOdd);
  r.y = -2 * (nEven * S * kappa + sigma2 * nOdd * C + D * (fEven * C * kappa - sigma2 * fOdd * S));
  return r;
}

// The wedge delta < SLOPE u, u < reach, at a distance u before a singular point. The flow points
// inward all along its edge, so an orbit in it synchronizes. A point that repels has no reach.
struct Wedge {
  static constexpr double SLOPE = 0.25;
  double phase, reach = 0;

  Wedge(const Profile& f, double at) : phase(at) {
    if (rates(f, phase, -50).level >= 0) return;
    for (double u = 1e-6; u < 1; u *= 1.2) {
      const Rates r = rates(f, phase - u, levelOf(SLOPE * u));
      if (r.phase <= 0 || r.level * u >= -r.phase) break;
      reach = u;
    }
  }

  // Whether a state is in the wedge, or in its mirror image at delta = 2 pi.
  bool holds(double phi, double w) const {
    if (reach == 0) return false;
    double u = phase - phi + (w > 0 ? PI : 0);
    u -= 2 * PI * std::floor(u / (2 * PI));
    return u < reach && 4 * std::exp(-std::abs(w)) < SLOPE * u;
  }
};
