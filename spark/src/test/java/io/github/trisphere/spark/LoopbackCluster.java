package io.github.trisphere.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  static Map<String, String> settings(Path scratch) {
    return Map.ofEntries(
        Map.entry("spark.driver.host", HOST),
        Map.entry("spark.driver.bindAddress", HOST),
        Map.entry("spark.ui.enabled", "false"),
        Map.entry("spark.local.dir", scratch.toString()));
  }

  static JavaSparkContext driver(Path scratch) {
    SparkConf conf = new SparkConf().setMaster(MASTER).setAppName("test");
    settings(scratch).forEach(conf::set);
    // The hardest settings: no class of ours is registered, and Hadoop compresses its output.
    conf.set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    conf.set("spark.kryo.registrationRequired", "true");
    conf.set("spark.hadoop.mapreduce.output.fileoutputformat.compress", "true");
    return new JavaSparkContext(conf);
  }

  /** Starts an executor with one core. It ends by itself when the driver goes. */
  static Process executor(JavaSparkContext driver, int id, Path scratch) throws IOException {
    String port = driver.getConf().get("spark.driver.port");
    List<String> command = java();
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + HOST + ":" + port));
    command.addAll(List.of("--bind-address", HOST, "--hostname", HOST, "--cores", "1"));
    command.addAll(List.of("--executor-id", "" + id, "--app-id", driver.sc().applicationId()));
    return start(command, scratch.resolve("executor-" + id + ".log"));
  }

  /** Returns the start of the command for a JVM that runs Spark. */
  static List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }

  /** Starts a process in the folder of its log. */
  static Process start(List<String> command, Path log) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(log.getParent().toFile());
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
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
