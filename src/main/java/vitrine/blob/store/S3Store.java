package vitrine.blob.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.input.AutoCloseInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Blobs as objects {@code blobs/<sha256>} in a bucket. */
public final class S3Store implements BlobStore {
  private static final String FOLDER = "blobs/";
  // S3 takes up to 10,000 parts of 5 MiB to 5 GiB.
  private static final long MIN_PART_BYTES = 16L << 20;
  private static final int MAX_PARTS = 10_000;
  private static final Duration STALL_TIME = Duration.ofSeconds(15);

  private final String bucket;
  private final S3Client s3;
  private final S3Clients clients;
  private final ReadGate reads = new ReadGate();

  /** An empty endpoint means AWS. */
  public S3Store(String bucket, String endpoint) {
    this(bucket, endpoint, STALL_TIME);
  }

  S3Store(String bucket, String endpoint, Duration stallTime) {
    this.bucket = bucket;
    this.clients = new S3Clients(endpoint, stallTime);
    this.s3 = clients.retrying;
  }

  @Override
  public void put(String sha256, Path file) throws IOException {
    long length = Files.size(file);
    call(
        () ->
            length <= MIN_PART_BYTES
                ? s3.putObject(
                    put ->
                        put.bucket(bucket)
                            .key(FOLDER + sha256)
                            .contentMD5(md5(slice(file, 0, length))),
                    slice(file, 0, length))
                : putParts(FOLDER + sha256, file, length));
  }

  private Object putParts(String key, Path file, long length) {
    String id = s3.createMultipartUpload(create -> create.bucket(bucket).key(key)).uploadId();
    long partBytes = Math.max(MIN_PART_BYTES, length / MAX_PARTS + 1);
    List<CompletedPart> parts = new ArrayList<>();
    try {
      for (long offset = 0; offset < length; offset += partBytes) {
        int number = parts.size() + 1;
        RequestBody bytes = slice(file, offset, Math.min(partBytes, length - offset));
        String etag =
            s3.uploadPart(
                    part ->
                        part.bucket(bucket)
                            .key(key)
                            .uploadId(id)
                            .partNumber(number)
                            .contentMD5(md5(bytes)),
                    bytes)
                .eTag();
        parts.add(CompletedPart.builder().partNumber(number).eTag(etag).build());
      }
      return s3.completeMultipartUpload(
          done ->
              done.bucket(bucket).key(key).uploadId(id).multipartUpload(all -> all.parts(parts)));
    } catch (SdkException e) {
      clients.once.abortMultipartUpload(abort -> abort.bucket(bucket).key(key).uploadId(id));
      throw e;
    }
  }

  /** A bucket with Object Lock demands a checksum, and this is the one that every store knows. */
  private static String md5(RequestBody body) {
    try (InputStream in = body.contentStreamProvider().newStream()) {
      return software.amazon.awssdk.utils.Md5Utils.md5AsBase64(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opened anew for each attempt, and closed by the SDK or at its end. */
  private static RequestBody slice(Path file, long offset, long length) {
    return RequestBody.fromContentProvider(
        () -> {
          try {
            InputStream from = Channels.newInputStream(FileChannel.open(file).position(offset));
            return AutoCloseInputStream.builder()
                .setInputStream(
                    BoundedInputStream.builder().setInputStream(from).setMaxCount(length).get())
                .get();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        length,
        "application/octet-stream");
  }

  @Override
  public InputStream open(String sha256, long offset) throws IOException {
    return new Reading(FOLDER + sha256, offset);
  }

  /** Asks again from where it was when S3 drops a connection that a slow client left idle. */
  private final class Reading extends InputStream {
    private final String key;
    private long position;
    private long remaining;
    private ResponseInputStream<GetObjectResponse> body;

    Reading(String key, long position) throws IOException {
      this.key = key;
      this.position = position;
      body = request();
      remaining = body.response().contentLength();
    }

    private ResponseInputStream<GetObjectResponse> request() throws IOException {
      return ask(
          () ->
              s3.getObject(
                  get ->
                      get.bucket(bucket)
                          .key(key)
                          .range(position == 0 ? null : "bytes=" + position + "-")));
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (remaining == 0) {
        return -1;
      }
      try {
        return advance(into, from, length);
      } catch (IOException dropped) {
        body.abort();
        body = request();
        return advance(into, from, length);
      }
    }

    private int advance(byte[] into, int from, int length) throws IOException {
      int count = reads.pass(() -> body.read(into, from, length));
      if (count < 0) {
        throw new EOFException(key + " ended early");
      }
      position += count;
      remaining -= count;
      return count;
    }

    @Override
    public void close() throws IOException {
      if (remaining > 0) {
        // Closing would read the rest of the object in order to reuse the connection.
        body.abort();
      } else {
        body.close();
      }
    }
  }

  @Override
  public boolean exists(String sha256) throws IOException {
    try {
      ask(() -> s3.headObject(head -> head.bucket(bucket).key(FOLDER + sha256)));
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    } catch (IOException e) {
      // A user who may list only below the folder gets 403 for what is not there.
      if (e.getCause() instanceof software.amazon.awssdk.services.s3.model.S3Exception refusal
          && refusal.statusCode() == 403) {
        return ask(() -> objects(sha256, 1).findAny().isPresent());
      }
      throw e;
    }
  }

  @Override
  public void delete(String sha256) throws IOException {
    call(() -> clients.once.deleteObject(delete -> delete.bucket(bucket).key(FOLDER + sha256)));
  }

  @Override
  public Map<String, Long> list(String prefix) throws IOException {
    return call(
        () ->
            objects(prefix, 1000)
                .filter(S3Store::isBlob)
                .collect(
                    Collectors.toMap(
                        object -> object.key().substring(FOLDER.length()), S3Object::size)));
  }

  @Override
  public boolean isEmpty() throws IOException {
    return ask(() -> objects("", 10).noneMatch(S3Store::isBlob));
  }

  private Stream<S3Object> objects(String prefix, int pageSize) {
    return s3
        .listObjectsV2Paginator(
            list -> list.bucket(bucket).prefix(FOLDER + prefix).maxKeys(pageSize))
        .contents()
        .stream();
  }

  private static boolean isBlob(S3Object object) {
    return BlobStore.isBlobName(object.key().substring(FOLDER.length()));
  }

  @Override
  public String location() {
    return "s3://" + bucket;
  }

  @Override
  public Optional<String> presign(
      String sha256, String contentType, String disposition, Duration life) {
    return Optional.of(
        clients
            .presigner
            .presignGetObject(
                sign ->
                    sign.signatureDuration(life)
                        .getObjectRequest(
                            get ->
                                get.bucket(bucket)
                                    .key(FOLDER + sha256)
                                    .responseContentType(contentType)
                                    .responseContentDisposition(disposition)))
            .url()
            .toString());
  }

  private <T> T ask(Supplier<T> request) throws IOException {
    return reads.pass(() -> call(request));
  }

  private static <T> T call(Supplier<T> request) throws IOException {
    try {
      return request.get();
    } catch (NoSuchKeyException e) {
      throw new NoSuchFileException(e.getMessage());
    } catch (SdkException | UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    clients.close();
  }
}
