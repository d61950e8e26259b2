package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.catalog.ProductJson;
import vitrine.json.Jsons;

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
}
