package vitrine.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An S3 server on loopback that checks signatures, with one bucket. */
public final class S3Proxy implements AutoCloseable {
  public static final String BUCKET = "vitrine";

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
            "s3proxy.identity=test-key",
            "s3proxy.credential=test-secret",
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

  public String endpoint() {
    return "http://127.0.0.1:" + port;
  }

  public Map<String, String> settings() {
    return Map.of(
        "VITRINE_STORE",
        "s3://" + BUCKET,
        "VITRINE_S3_ENDPOINT",
        endpoint(),
        "AWS_ACCESS_KEY_ID",
        "test-key",
        "AWS_SECRET_ACCESS_KEY",
        "test-secret",
        "AWS_REGION",
        "us-east-1",
        "AWS_EC2_METADATA_DISABLED",
        "true");
  }

  @Override
  public void close() {
    Programs.stop(process);
  }
}
