package io.github.trisphere.analysis.internal.sweepfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file system that has no locks. */
class ManifestLockTest {
  @TempDir Path folder;

  private Path manifest() {
    return folder.resolve("a.csv.sweep");
  }

  private Path note() {
    return folder.resolve("a.csv.sweep.lock");
  }

  private ManifestLock acquire() throws IOException {
    return ManifestLock.acquire(
        manifest(),
        folder.resolve("a.csv"),
        channel -> {
          throw new IOException("Function not implemented");
        });
  }

  @Test
  void theOwnersNoteGuardsTheFileAndIsKeptFresh() throws IOException {
    try (ManifestLock lock = acquire()) {
      lock.write("text");
      assertThat(note()).content().startsWith(ProcessHandle.current().pid() + "@");
      assertThatIllegalStateException().isThrownBy(this::acquire).withMessageContaining("in use");
      Files.setLastModifiedTime(note(), FileTime.fromMillis(0));
      lock.renew();
      assertThat(Files.getLastModifiedTime(note()).toMillis()).isPositive();
    }
    assertThat(manifest()).hasContent("text");
    assertThat(note()).doesNotExist();
  }

  @Test
  void aWriterOnAnotherMachineKeepsTheFileUntilItsNoteExpires() throws IOException {
    Files.writeString(note(), "1@other-node\n0\n" + manifest() + "\n");
    assertThatIllegalStateException()
        .isThrownBy(this::acquire)
        .withMessageContainingAll("on other-node", "is free in");
    Files.setLastModifiedTime(note(), FileTime.from(Instant.now().minusSeconds(200)));
    acquire().close();
    assertThat(note()).doesNotExist();
  }
}
