package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductJson;
import vitrine.json.Jsons;
import vitrine.support.Programs;

/** What visitors find while a long write is under way. */
class LaggingListsTest extends OnLists {
  @Test
  void aProductThatIsHiddenMeanwhileShowsInNoCount() throws InterruptedException {
    run("SKU,Name\nA,Cup\nB,Mug\n");
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    Thread longWrite = new Thread(() -> app.longWrites.counting(run -> end.join()).accept(null));
    longWrite.start();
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
    BlockingQueue<Runnable> steps = new LinkedBlockingQueue<>();
    Thread longWrite =
        new Thread(
            () ->
                app.longWrites.counting(run -> Programs.unchecked(steps::take).run()).accept(null));
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    longWrite.start();
    try {
      await()
          .until(
              () -> app.longWrites.aloneUnderWay() && list(Actor.VISITOR, "").page().total() == 1);
      CompletableFuture<Product> made = new CompletableFuture<>();
      steps.add(
          () -> {
            made.complete(app.catalog.create(STAFF, change("name", "Mug", "sku", "B")));
            end.join();
          });
      made.join();
      assertThat(app.longWrites.aloneUnderWay()).isTrue();
      assertThat(skus("sku=B")).isEqualTo("B");
      assertThat(skus("updatedSince=2020-01-01T00:00:00Z")).isEqualTo("A B");
    } finally {
      steps.add(() -> {});
      end.complete(true);
      longWrite.join();
    }
  }
}
