package vitrine.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import vitrine.json.Jsons;

/** SeaweedFS: an S3 server that people run in production. */
public final class SeaweedFs implements S3Server {
  /** A second bucket, with Object Lock. */
  public static final String LOCKED_BUCKET = "locked";

  private final int port = Programs.freePort();
  private final Process process;

  public SeaweedFs() throws IOException {
    Path folder = Programs.folder("seaweed");
    Files.writeString(
        folder.resolve("s3.json"),
        Jsons.object(
                "identities",
                List.of(
                    Jsons.object(
                        "name",
                        "test",
                        "actions",
                        List.of("Admin", "Read", "Write", "List"),
                        "credentials",
                        List.of(Jsons.object("accessKey", KEY, "secretKey", SECRET)))))
            .toString());
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.find("weed"),
                "server",
                "-dir=" + folder,
                "-ip=127.0.0.1",
                "-ip.bind=127.0.0.1",
                "-master.telemetry=false",
                "-master.raftHashicorp",
                "-master.electionTimeout=1s",
                "-master.volumeSizeLimitMB=256",
                "-volume.max=40",
                "-volume.preStopSeconds=0",
                "-volume.minFreeSpace=0",
                "-s3",
                "-s3.config=s3.json",
                "-s3.ip.bind=127.0.0.1",
                "-s3.port=" + port,
                "-s3.port.iceberg=0"));
    Stream.of(
            "master.port",
            "master.port.grpc",
            "volume.port",
            "volume.port.grpc",
            "filer.port",
            "filer.port.grpc",
            "s3.port.grpc")
        .forEach(name -> command.add("-" + name + "=" + Programs.freePort()));
    process = Programs.start(folder.resolve("log"), Map.of(), command);
    Programs.awaitPort(port);
    settings();
    try (S3Client s3 =
        S3Client.builder()
            .region(Region.US_EAST_1)
            .endpointOverride(URI.create(endpoint()))
            .forcePathStyle(true)
            .build()) {
      s3.createBucket(bucket -> bucket.bucket(BUCKET));
      s3.createBucket(bucket -> bucket.bucket(LOCKED_BUCKET).objectLockEnabledForBucket(true));
    }
  }

  @Override
  public String endpoint() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    Programs.unchecked(() -> process.destroyForcibly().waitFor());
  }
}
