package vitrine.blob.store;

import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** The SDK's clients for one endpoint. Credentials and region come from its usual places. */
final class S3Clients implements AutoCloseable {
  /** Tries a failed request three times. */
  final S3Client retrying;

  /** Sends a request once, so that its answer tells what became of it. */
  final S3Client once;

  final S3Presigner presigner;
  private final SdkHttpClient http;
  private final DefaultCredentialsProvider credentials =
      DefaultCredentialsProvider.builder().build();

  /** An empty endpoint means AWS. A request ends when nothing has moved for the stall time. */
  S3Clients(String endpoint, Duration stallTime) {
    // Each open download has a connection, and their number is limited elsewhere.
    http =
        new StallGuard(
            Apache5HttpClient.builder()
                .connectionTimeout(Duration.ofSeconds(2))
                .socketTimeout(stallTime)
                .maxConnections(1_000_000)
                .build(),
            stallTime);
    // Stores other than AWS often know neither bucket host names nor the newer checksums.
    S3Configuration addressing =
        S3Configuration.builder().pathStyleAccessEnabled(!endpoint.isEmpty()).build();
    Supplier<S3ClientBuilder> client =
        () ->
            S3Client.builder()
                .region(region())
                .credentialsProvider(credentials)
                .endpointOverride(endpoint.isEmpty() ? null : URI.create(endpoint))
                .serviceConfiguration(addressing)
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .httpClient(http);
    retrying =
        client
            .get()
            .overrideConfiguration(
                own ->
                    own.retryStrategy(
                        AwsRetryStrategy.standardRetryStrategy().toBuilder()
                            .maxAttempts(3)
                            .build()))
            .build();
    once =
        client
            .get()
            .overrideConfiguration(own -> own.retryStrategy(AwsRetryStrategy.doNotRetry()))
            .build();
    presigner =
        S3Presigner.builder()
            .region(region())
            .credentialsProvider(credentials)
            .endpointOverride(endpoint.isEmpty() ? null : URI.create(endpoint))
            .serviceConfiguration(addressing)
            .build();
  }

  private static Region region() {
    return Region.of(
        Stream.of(
                System.getProperty("aws.region"),
                System.getenv("AWS_REGION"),
                System.getenv("AWS_DEFAULT_REGION"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("us-east-1"));
  }

  @Override
  public void close() {
    try (http;
        credentials;
        presigner;
        once) {
      retrying.close();
    }
  }
}
