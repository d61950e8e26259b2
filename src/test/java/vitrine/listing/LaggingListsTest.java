package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductJson;
import vitrine.json.Jsons;

/** What visitors find while a long write is under way. */
class LaggingListsTest extends OnLists {
  @Test
  void aProductThatIsHiddenMeanwhileShowsInNoCount() throws InterruptedException {
    run("SKU,Name\nA,Cup\nB,Mug\n");
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    Thread longWrite = startLongWrite(end::join);
    try {
      await()
          .until(
              () -> app.longWrites.aloneUnderWay() && list(Actor.VISITOR, "").page().total() == 2);
      app.catalog.patch(
          STAFF, product("B").id(), ProductJson.read(Jsons.object("published", false)));
      assertThat(app.longWrites.aloneUnderWay()).isFalse();
      assertThat(list(Actor.VISITOR, "").page().total()).isEqualTo(1);
    } finally {
      end.complete(true);
      longWrite.join();
    }
  }

  @Test
  void aLookupAndASyncFindWhatTheLongWriteHasJustMade() throws InterruptedException {
    run("SKU,Name\nA,Cup\n");
    CompletableFuture<Boolean> begin = new CompletableFuture<>();
    CompletableFuture<Product> made = new CompletableFuture<>();
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    Thread longWrite =
        startLongWrite(
            () -> {
              begin.join();
              made.complete(app.catalog.create(STAFF, change("name", "Mug", "sku", "B")));
              end.join();
            });
    try {
      await()
          .until(
              () -> app.longWrites.aloneUnderWay() && list(Actor.VISITOR, "").page().total() == 1);
      begin.complete(true);
      made.join();
      assertThat(app.longWrites.aloneUnderWay()).isTrue();
      assertThat(skus("sku=B")).isEqualTo("B");
      assertThat(skus("updatedSince=2020-01-01T00:00:00Z")).isEqualTo("A B");
    } finally {
      begin.complete(true);
      end.complete(true);
      longWrite.join();
    }
  }

  private Thread startLongWrite(Runnable work) {
    Thread thread = new Thread(() -> app.longWrites.counting(run -> work.run()).accept(null));
    thread.start();
    return thread;
  }
}
