package io.github.trisphere.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * Spark's own scheduler and executors, with the executors started by the test as separate JVMs on
 * 127.0.0.1. Spark's local-cluster mode would need an installation, and serves web pages.
 */
public final class LoopbackCluster implements ExternalClusterManager {
  private static final String MASTER = "loopback";
  private static final String HOST = "127.0.0.1";

  static JavaSparkContext driver(Path scratch) {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster(MASTER)
            .setAppName("test")
            .set("spark.driver.host", HOST)
            .set("spark.driver.bindAddress", HOST)
            .set("spark.ui.enabled", "false")
            .set("spark.local.dir", scratch.toString())
            // The stricter choice: it cannot handle records, which results often are.
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));
  }

  /** Starts an executor with one core. It ends by itself when the driver goes. */
  static Process executor(JavaSparkContext driver, int id, Path scratch) throws IOException {
    String port = driver.getConf().get("spark.driver.port");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + HOST + ":" + port));
    command.addAll(List.of("--bind-address", HOST, "--hostname", HOST, "--cores", "1"));
    command.addAll(List.of("--executor-id", "" + id, "--app-id", driver.sc().applicationId()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    return builder
        .redirectErrorStream(true)
        .redirectOutput(scratch.resolve("executor-" + id + ".log").toFile())
        .start();
  }

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, context.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }
}
