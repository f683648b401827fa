// A carpet of rigid rotors by a wall, on Boost.odeint and OpenBLAS, on one thread.
//
//   carpet SIDE TOLERANCE
//
// It follows SIDE x SIDE upright rotors for 7 units of time, about one beat, with dopri5. The forces
// that hold the beads on their circles come from conjugate gradients, which start from those of the
// last evaluation. It prints the seconds, and then a line with the phases. Link with -lopenblas.

#include <cblas.h>

#include <boost/numeric/odeint.hpp>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using Vector = std::vector<double>;

constexpr double RADIUS = 0.2, SPACING = 3, HEIGHT = 2, DURATION = 7;

// The iteration ends when the beads leave their circles slower than this, as a root mean square.
constexpr double SLIP = 1e-7;

class Carpet {
 public:
  explicit Carpet(int side)
      : side(side), count(side * side), rows(3 * count), centre(rows), tangent(rows), force(rows),
        velocity(rows), slip(rows), direction(rows), response(rows), matrix(size_t(rows) * rows) {}

  void rates(const Vector& phases, Vector& out) {
    for (int i = 0; i < count; i++) {
      const double cosine = std::cos(phases[i]), sine = std::sin(phases[i]);
      centre[3 * i] = SPACING * (i % side) + cosine;
      centre[3 * i + 1] = SPACING * (i / side);
      centre[3 * i + 2] = HEIGHT + sine;
      tangent[3 * i] = -sine;
      tangent[3 * i + 2] = cosine;
      const double lacking = 1 + 0.3 * cosine - forward(force, i);
      force[3 * i] -= lacking * sine;
      force[3 * i + 2] += lacking * cosine;
    }
    fill();
    multiply(force, velocity);
    double before = INFINITY;
    for (double now; (now = measureSlip()) > SLIP * SLIP * count; before = now) {
      for (int k = 0; k < rows; k++) direction[k] = now / before * direction[k] - slip[k];
      multiply(direction, response);
      const double length = now / cblas_ddot(rows, direction.data(), 1, response.data(), 1);
      cblas_daxpy(rows, length, direction.data(), 1, force.data(), 1);
      cblas_daxpy(rows, length, response.data(), 1, velocity.data(), 1);
    }
    for (int i = 0; i < count; i++) out[i] = forward(velocity, i);
  }

 private:
  const int side, count, rows;
  Vector centre, tangent, force, velocity, slip, direction, response, matrix;

  double forward(const Vector& v, int i) const {
    return v[3 * i] * tangent[3 * i] + v[3 * i + 2] * tangent[3 * i + 2];
  }

  // Keeps the velocities across the circles, and returns the sum of their squares.
  double measureSlip() {
    for (int i = 0; i < count; i++) {
      const double along = forward(velocity, i);
      for (int k = 3 * i; k < 3 * i + 3; k++) slip[k] = velocity[k] - along * tangent[k];
    }
    return cblas_ddot(rows, slip.data(), 1, slip.data(), 1);
  }

  void multiply(const Vector& from, Vector& to) const {
    cblas_dsymv(CblasRowMajor, CblasLower, rows, 1, matrix.data(), rows, from.data(), 1, 0,
                to.data(), 1);
  }

  // The lower triangle of Rotne-Prager with Blake's image, in units of a lone bead's mobility.
  void fill() {
    const double strength = 0.75 * RADIUS, faxen = RADIUS * RADIUS / 6;
    const double* __restrict c = centre.data();
    for (int i = 0; i < count; i++) {
      double* __restrict top = &matrix[size_t(3 * i) * rows];
      double* __restrict middle = top + rows;
      double* __restrict bottom = middle + rows;
#pragma GCC ivdep
      for (int j = 0; j <= i; j++) {
        const double x = c[3 * i] - c[3 * j], y = c[3 * i + 1] - c[3 * j + 1];
        const double up = c[3 * i + 2] - c[3 * j + 2], down = c[3 * i + 2] + c[3 * j + 2];
        const double near = i == j ? 0 : 1 / std::sqrt(x * x + y * y + up * up);
        const double size = 4 * faxen * near * near;
        const double across = (i == j) + strength * near * (1 + size);
        const double excess = strength * near * near * near * (1 - 3 * size);

        const double far = 1 / std::sqrt(x * x + y * y + down * down), image = strength * far;
        const double p = c[3 * i + 2] * far, q = c[3 * j + 2] * far, z = p + q, zz = z * z;
        const double a = faxen * far * far, pq = p * q;
        const double even = across + image * (a * (12 * zz - 4 + a * (24 - 120 * zz)) - 1 - 2 * pq);
        const double radial =
            excess + image * far * far * (6 * pq - 1 + a * (12 - 60 * zz + a * (840 * zz - 120)));
        const double both = (p - q) * (12 * a - 1);
        const double odd = z * (a * (60 * zz + a * (360 - 840 * zz)) - 6 * pq);
        const double sideways = excess * up + image * far * (both + odd - 24 * a * p);
        const double upward = excess * up + image * far * (both - odd + 24 * a * q);
        const double normal = (2 * a - pq) * (6 * zz - 2) - zz - 1 +
                              a * (zz * (60 * zz - 36) - a * (72 + zz * (840 * zz - 720)));

        top[3 * j] = even + radial * x * x;
        top[3 * j + 1] = middle[3 * j] = radial * x * y;
        top[3 * j + 2] = sideways * x;
        middle[3 * j + 1] = even + radial * y * y;
        middle[3 * j + 2] = sideways * y;
        bottom[3 * j] = upward * x;
        bottom[3 * j + 1] = upward * y;
        bottom[3 * j + 2] = across + excess * up * up + image * normal;
      }
    }
  }
};

int main(int argc, char** argv) {
  if (argc != 3) return std::fputs("usage: carpet SIDE TOLERANCE\n", stderr), 2;
  namespace odeint = boost::numeric::odeint;
  openblas_set_num_threads(1);
  const int side = std::stoi(argv[1]);
  Carpet carpet(side);
  Vector phases(side * side);
  for (size_t i = 0; i < phases.size(); i++) phases[i] = std::fmod(2.4 * i, 2 * M_PI);

  const auto begin = std::chrono::steady_clock::now();
  odeint::integrate_adaptive(
      odeint::make_controlled(std::stod(argv[2]), 0.0, odeint::runge_kutta_dopri5<Vector>()),
      [&carpet](const Vector& at, Vector& rates, double) { carpet.rates(at, rates); }, phases, 0.0,
      DURATION, 0.1);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - begin;

  std::printf("%.6f\n", taken.count());
  for (double phase : phases) std::printf("%.17g ", phase);
  std::puts("");
}
