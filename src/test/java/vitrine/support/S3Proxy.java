package vitrine.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** S3Proxy, which starts and stops quickly. */
public final class S3Proxy implements S3Server {

  private final int port = Programs.freePort();
  private final Path folder = Programs.folder("s3");
  private Process process;

  public S3Proxy() throws IOException {
    Files.createDirectories(folder.resolve("data").resolve(BUCKET));
    Files.write(
        folder.resolve("s3proxy.conf"),
        List.of(
            "s3proxy.endpoint=" + endpoint(),
            "s3proxy.authorization=aws-v2-or-v4",
            "s3proxy.identity=" + KEY,
            "s3proxy.credential=" + SECRET,
            "jclouds.provider=filesystem",
            "jclouds.filesystem.basedir=" + folder.resolve("data")));
    start();
  }

  public void start() {
    process =
        Programs.start(
            folder.resolve("log"),
            Map.of(),
            List.of(
                Programs.JAVA,
                "-Xmx256m",
                "-jar",
                Path.of("target/peers/s3proxy.jar").toAbsolutePath().toString(),
                "--properties",
                "s3proxy.conf"));
    Programs.awaitPort(port);
  }

  @Override
  public String endpoint() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    Programs.stop(process);
  }
}
