package vitrine.web.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenFilesTest {
  private final OpenFiles files = new OpenFiles();
  @TempDir Path folder;

  @Test
  void aFileIsOpenOnceAndUntilItsLastUserLeaves() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "a");
    OpenFiles.Hold first = files.open(file);
    OpenFiles.Hold second = files.open(file);
    assertThat(files.count()).isOne();
    first.release().close();
    assertThat(second.channel().size()).isOne();
    second.release().close();
    assertThat(second.channel().isOpen()).isFalse();
    assertThat(files.count()).isZero();
  }

  @Test
  void aRepairedFileIsReadAnewWhileTheDamagedOneIsOpen() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "cut");
    OpenFiles.Hold damaged = files.open(file);
    Files.move(
        Files.writeString(folder.resolve("b"), "whole"), file, StandardCopyOption.ATOMIC_MOVE);
    OpenFiles.Hold repaired = files.open(file);
    assertThat(repaired.channel().size()).isEqualTo(5);
    damaged.release().close();
    repaired.release().close();
  }

  @Test
  void aChannelThatWasClosedIsNotHandedOn() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "a");
    OpenFiles.Hold interrupted = files.open(file);
    interrupted.channel().close();
    OpenFiles.Hold next = files.open(file);
    interrupted.release().close();
    assertThat(next.channel().size()).isOne();
    next.release().close();
  }
}
