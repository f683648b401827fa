package io.github.trisphere.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.analysis.internal.sweepfile.Manifest;
import io.github.trisphere.core.internal.support.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapred.FileOutputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextOutputFormat;
import org.apache.spark.api.java.JavaRDD;

/**
 * The folder that a sweep's parts go to. Each attempt writes into a subfolder of its own and moves
 * the parts up when it has them all, so the remains of a failed one can be told from a user's
 * files, and its stragglers do no harm.
 */
final class PartsFolder {
  private static final String ATTEMPT = "_unfinished-";
  private static final String PART = "part-";

  private final Configuration settings;
  private final FileSystem files;
  private final Path folder;
  private final Path attempt;

  PartsFolder(String name, Configuration settings) throws IOException {
    this.settings = settings;
    files = new Path(name).getFileSystem(settings);
    folder = files.makeQualified(new Path(name));
    attempt = new Path(folder, ATTEMPT + UUID.randomUUID());
    requireUnused();
  }

  private void requireUnused() throws IOException {
    boolean exists = files.exists(folder);
    List<String> names = exists ? names(folder) : List.of();
    boolean attempted = names.stream().anyMatch(name -> name.startsWith(ATTEMPT));
    if ((exists && files.getFileStatus(folder).isFile())
        || !names.stream().allMatch(n -> isScratch(n) || (attempted && n.startsWith(PART)))) {
      throw Checks.invalid(
          "folder",
          folder,
          "a path that does not exist yet, is empty, or was left by a failed job");
    }
  }

  private static boolean isScratch(String name) {
    return name.startsWith(ATTEMPT) || name.equals("_temporary");
  }

  /** Runs the job. The parts are plain text whatever the cluster compresses, so that they load. */
  void save(JavaRDD<String> lines) {
    JobConf job = new JobConf(settings);
    FileOutputFormat.setCompressOutput(job, false);
    lines
        .keyBy(line -> NullWritable.get())
        .saveAsHadoopFile(
            attempt.toString(), NullWritable.class, String.class, TextOutputFormat.class, job);
  }

  /** Moves the parts into place and then the manifest, which marks the folder as finished. */
  void finish(String manifest) throws IOException {
    try (OutputStream out = files.create(new Path(attempt, Manifest.NAME_IN_FOLDER))) {
      out.write(manifest.getBytes(UTF_8));
    }
    requireUnused();
    for (String name : names(folder)) {
      if (name.startsWith(PART)) {
        files.delete(new Path(folder, name), false);
      }
    }
    for (String name : names(attempt)) {
      if (name.startsWith(PART)) {
        moveUp(name);
      }
    }
    moveUp(Manifest.NAME_IN_FOLDER);
    if (files.exists(new Path(attempt, "_SUCCESS"))) {
      moveUp("_SUCCESS");
    }
    for (String name : names(folder)) {
      if (isScratch(name)) {
        files.delete(new Path(folder, name), true);
      }
    }
  }

  private void moveUp(String name) throws IOException {
    if (!files.rename(new Path(attempt, name), new Path(folder, name))) {
      throw new IOException(name + " cannot be moved out of " + attempt);
    }
  }

  private List<String> names(Path path) throws IOException {
    return Stream.of(files.listStatus(path)).map(FileStatus::getPath).map(Path::getName).toList();
  }
}
