package vitrine.blob.store;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import software.amazon.awssdk.http.ExecutableHttpRequest;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.HttpExecuteResponse;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.SdkHttpMethod;
import vitrine.job.Threads;

/**
 * Breaks a request whose body the server has stopped taking. A socket's timeout covers only
 * reading, and a limit on the whole request would also end a large upload that is merely slow.
 */
final class StallGuard implements SdkHttpClient {
  private final SdkHttpClient http;
  private final Duration limit;
  private final Map<ExecutableHttpRequest, AtomicLong> lastProgress = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Threads.named("s3-watch"));

  StallGuard(SdkHttpClient http, Duration limit) {
    this.http = http;
    this.limit = limit;
    Threads.repeat(timer, Duration.ZERO, limit.dividedBy(10), this::abortStalled);
  }

  private void abortStalled() {
    lastProgress.forEach(
        (request, at) -> {
          if (System.nanoTime() - at.get() > limit.toNanos()) {
            request.abort();
          }
        });
  }

  @Override
  public ExecutableHttpRequest prepareRequest(HttpExecuteRequest request) {
    if (request.httpRequest().method() != SdkHttpMethod.PUT) {
      return http.prepareRequest(request);
    }
    AtomicLong progress = new AtomicLong(System.nanoTime());
    HttpExecuteRequest.Builder watched =
        HttpExecuteRequest.builder().request(request.httpRequest());
    request
        .contentStreamProvider()
        .ifPresent(body -> watched.contentStreamProvider(() -> noting(body.newStream(), progress)));
    ExecutableHttpRequest prepared = http.prepareRequest(watched.build());
    return new ExecutableHttpRequest() {
      @Override
      public HttpExecuteResponse call() throws IOException {
        lastProgress.put(prepared, progress);
        try {
          return prepared.call();
        } finally {
          lastProgress.remove(prepared);
        }
      }

      @Override
      public void abort() {
        prepared.abort();
      }
    };
  }

  private static InputStream noting(InputStream body, AtomicLong progress) {
    return new org.apache.commons.io.input.ProxyInputStream(body) {
      @Override
      protected void afterRead(int count) {
        progress.set(System.nanoTime());
      }
    };
  }

  @Override
  public void close() {
    Threads.stop(timer);
    http.close();
  }
}
