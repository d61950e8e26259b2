package vitrine.support;

import java.util.Map;

/** An S3 server on loopback that checks signatures, with one bucket. */
public interface S3Server extends AutoCloseable {
  String BUCKET = "vitrine";
  String KEY = "test-key";
  String SECRET = "test-secret";

  String endpoint();

  @Override
  void close();

  default Map<String, String> settings() {
    return settings(endpoint());
  }

  /** For a process, and also for an application in this one. */
  static Map<String, String> settings(String endpoint) {
    System.setProperty("aws.accessKeyId", KEY);
    System.setProperty("aws.secretAccessKey", SECRET);
    System.setProperty("aws.disableEc2Metadata", "true");
    return Map.of(
        "VITRINE_STORE",
        "s3://" + BUCKET,
        "VITRINE_S3_ENDPOINT",
        endpoint,
        "AWS_ACCESS_KEY_ID",
        KEY,
        "AWS_SECRET_ACCESS_KEY",
        SECRET,
        "AWS_REGION",
        "us-east-1",
        "AWS_EC2_METADATA_DISABLED",
        "true");
  }
}
