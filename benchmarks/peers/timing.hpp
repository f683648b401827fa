// How a peer is asked for paths, and how it times and prints them.
#pragma once

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

using Arguments = std::vector<std::string>;

inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// The arguments JOB METHOD TOLERANCE SECONDS BEATS.
struct Request {
  double tolerance, seconds;
  int beats;

  explicit Request(const Arguments& args)
      : tolerance(std::stod(args.at(2))), seconds(std::stod(args.at(3))), beats(std::stoi(args.at(4))) {}
};

// Computes some paths again and again. Prints the mean time of one, and then a line with the samples
// of all, which has ";" between two paths.
template <class Paths>
void timePaths(const Request& asked, Paths compute) {
  decltype(compute()) paths;
  size_t done = 0;
  const double begin = now();
  do {
    paths = compute();
    done += paths.size();
  } while (now() - begin < asked.seconds);
  std::printf("%.9f\n", (now() - begin) / done);
  for (const auto& path : paths) {
    if (&path != &paths.front()) std::printf(";");
    for (const auto& sample : path) {
      for (double value : sample) std::printf("%.17g ", value);
    }
  }
  std::printf("\n");
}
