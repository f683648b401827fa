// A cell in space that steers to a lamp: tilted elliptical orbits, beads that swell, a spring between
// the flagella, and the Rotne-Prager mobility with the body's spin. In reduced units.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace alga {

constexpr double BEAD = 0.4, BODY = 2, SPACING = 2.6, OFFSET = 3;
constexpr double WIDTH = 0.7, LENGTH = 1.4, TILT = -0.45, SWELL = 0.6, SPRING = 0.05;
constexpr double GAIN = 0.1, RESPONSE = 5, ADAPTATION = 50;  // the eyespot and the lamp are on +x
constexpr double STOKESLET = 0.75 * BEAD;                    // 1 / (8 pi eta)

using Vector = std::array<double, 3>;
template <size_t ROWS, size_t COLUMNS>
using Matrix = std::array<std::array<double, COLUMNS>, ROWS>;

// phi, delta, t, the position, the attitude's quaternion (w first), the response, the adaptation.
using State = std::array<double, 12>;
constexpr State START{0, 0, 0, 0, 0, 0, 1};

inline double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

// The matrix that takes w to w x r.
inline Matrix<3, 3> swirl(const Vector& r) {
  return {{{0, r[2], -r[1]}, {-r[2], 0, r[0]}, {r[1], -r[0], 0}}};
}

// Takes the cell frame to the lab's. The quaternion need not have unit length.
inline Matrix<3, 3> attitude(const State& state) {
  const double w = state[6], x = state[7], y = state[8], z = state[9];
  const double k = 2 / (w * w + x * x + y * y + z * z);
  return {{{1 - k * (y * y + z * z), k * (x * y - w * z), k * (x * z + w * y)},
           {k * (x * y + w * z), 1 - k * (x * x + z * z), k * (y * z - w * x)},
           {k * (x * z - w * y), k * (y * z + w * x), 1 - k * (x * x + y * y)}}};
}

// Replaces a lower triangle by its Cholesky factor, with the reciprocals on the diagonal.
template <size_t N>
void cholesky(Matrix<N, N>& a) {
  for (size_t j = 0; j < N; j++) {
    for (size_t i = j; i < N; i++) {
      double sum = a[i][j];
      for (size_t k = 0; k < j; k++) sum -= a[i][k] * a[j][k];
      a[i][j] = i == j ? 1 / std::sqrt(sum) : sum * a[j][j];
    }
  }
}

// The lower triangle of the mobility of the left bead, the right bead, the body and its spin.
inline Matrix<12, 12> mobility(const Matrix<3, 3>& centre, const Vector& radius) {
  Matrix<12, 12> m{};
  for (int a = 0; a < 3; a++) {
    for (int i = 0; i < 3; i++) m[3 * a + i][3 * a + i] = BEAD / radius[a];
    m[9 + a][9 + a] = STOKESLET / (BODY * BODY * BODY);
    for (int b = 0; b < a; b++) {
      Vector r;
      for (int i = 0; i < 3; i++) r[i] = centre[b][i] - centre[a][i];
      const double perSquare = 1 / dot(r, r), strength = STOKESLET * std::sqrt(perSquare);
      const double size = (radius[a] * radius[a] + radius[b] * radius[b]) * perSquare;
      const double across = strength * (1 + size / 3), along = strength * (1 - size) * perSquare;
      const Matrix<3, 3> rotlet = swirl(r);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          m[3 * a + i][3 * b + j] = along * r[i] * r[j] + (i == j ? across : 0);
          if (a == 2) m[9 + i][3 * b + j] = strength * perSquare * rotlet[j][i];
        }
      }
    }
  }
  return m;
}

// Solves J' M^-1 J q = load for q, in place. With M = C C', the matrix is Y' Y for Y = C^-1 J.
inline void balance(Matrix<12, 12>& m, Matrix<12, 8>& jacobian, std::array<double, 8>& q) {
  cholesky(m);
  Matrix<8, 8> friction{};
  for (int i = 0; i < 12; i++) {
    std::array<double, 8> row = jacobian[i];
    for (int k = 0; k < i; k++) {
      for (int c = 0; c < 8; c++) row[c] -= m[i][k] * jacobian[k][c];
    }
    for (double& value : row) value *= m[i][i];
    jacobian[i] = row;
    for (int r = 0; r < 8; r++) {
      for (int c = 0; c < 8; c++) friction[r][c] += row[r] * row[c];
    }
  }
  cholesky(friction);
  for (int i = 0; i < 8; i++) {
    for (int k = 0; k < i; k++) q[i] -= friction[i][k] * q[k];
    q[i] *= friction[i][i];
  }
  for (int i = 7; i >= 0; i--) {
    for (int k = i + 1; k < 8; k++) q[i] -= friction[k][i] * q[k];
    q[i] *= friction[i][i];
  }
}

inline void rates(const State& y, State& rate) {
  const double response = y[10], adaptation = y[11], pull = SPRING * std::sin(y[1]);
  const double forward = LENGTH * std::cos(TILT), up = LENGTH * std::sin(TILT);
  Matrix<3, 3> centre{{{}, {}, {0, -OFFSET, 0}}};
  Vector radius{0, 0, BODY};
  Matrix<12, 8> jacobian{};
  std::array<double, 8> q{};  // the velocity, the spin, and the two phase rates
  for (int bead = 0; bead < 2; bead++) {
    const double side = bead == 0 ? 1 : -1, phase = y[0] - side * y[1] / 2;
    const double s = std::sin(phase), c = std::cos(phase);
    const Vector tangent{-side * WIDTH * s, forward * c, side * up * c};
    centre[bead] = {side * (WIDTH * c - SPACING), forward * s, side * up * s};
    radius[bead] = BEAD * (1 - SWELL * c);
    for (int i = 0; i < 3; i++) jacobian[3 * bead + i][6 + bead] = tangent[i];
    q[6 + bead] = (1 + side * GAIN * response) * std::sqrt(dot(tangent, tangent)) + side * pull;
  }
  for (int a = 0; a < 3; a++) {
    const Matrix<3, 3> arm = swirl(centre[a]);
    jacobian[9 + a][3 + a] = 1;
    for (int i = 0; i < 3; i++) {
      jacobian[3 * a + i][i] = 1;
      for (int j = 0; j < 3; j++) jacobian[3 * a + i][3 + j] = arm[i][j];
    }
  }
  Matrix<12, 12> m = mobility(centre, radius);
  balance(m, jacobian, q);

  const Matrix<3, 3> toLab = attitude(y);
  const Vector velocity{q[0], q[1], q[2]};
  const double change = std::max(0.0, toLab[0][0]) - adaptation;
  rate = {(q[6] + q[7]) / 2,
          q[7] - q[6],
          1,
          dot(toLab[0], velocity),
          dot(toLab[1], velocity),
          dot(toLab[2], velocity),
          -(y[7] * q[3] + y[8] * q[4] + y[9] * q[5]) / 2,
          (y[6] * q[3] + y[8] * q[5] - y[9] * q[4]) / 2,
          (y[6] * q[4] + y[9] * q[3] - y[7] * q[5]) / 2,
          (y[6] * q[5] + y[7] * q[4] - y[8] * q[3]) / 2,
          (change - response) / RESPONSE,
          change / ADAPTATION};
}

// phi, delta, t, the position, and the cell's +y and +z in the lab.
inline State observed(State y) {
  const Matrix<3, 3> toLab = attitude(y);
  for (int i = 0; i < 3; i++) {
    y[6 + i] = toLab[i][1];
    y[9 + i] = toLab[i][2];
  }
  return y;
}

}  // namespace alga
