package io.github.trisphere.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Describes the hardware and the software of a run. */
final class Machine {
  private Machine() {}

  static String hardware() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return Text.format(
        "%s, %d cores, %.0f GiB, %s %s; load average %.2f at the start",
        processor(),
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / 0x1p30,
        system.getName(),
        system.getArch(),
        system.getSystemLoadAverage());
  }

  static String software() {
    return Text.format(
        "Trisphere %s, Hipparchus %s, %s %s",
        version("trisphere-core"),
        version("hipparchus-ode"),
        System.getProperty("java.vm.name"),
        Runtime.version());
  }

  private static String version(String artifact) {
    Matcher jar = Pattern.compile(artifact + "-(\\d[\\w.-]*)\\.jar").matcher(Processes.CLASS_PATH);
    return jar.find() ? jar.group(1) : "of unknown version";
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("Unknown processor");
  }
}
