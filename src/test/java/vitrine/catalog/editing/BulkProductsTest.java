package vitrine.catalog.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.activity.UndoStep;
import vitrine.support.InProcess;

class BulkProductsTest extends InProcess {
  private long product(String category) {
    return app.catalog
        .create(
            STAFF,
            change(
                "name",
                "Cup",
                "category",
                category,
                "brand",
                "Aurel",
                "price",
                30,
                "salePrice",
                20))
        .id();
  }

  @ParameterizedTest
  @CsvSource({
    "CATEGORY, ''",
    "CATEGORY, New",
    "BRAND, Other",
    "DISCOUNT, 10%",
    "DISCOUNT, ''",
    "UNPUBLISH, ''",
    "TRASH, ''"
  })
  void undoingPutsBackExactlyWhatWasThere(BulkProducts.Action action, String value) {
    long id = product("Kitchen");
    List<Object> before = state(id);
    String change = app.bulkProducts.apply(STAFF, action, value, List.of(id));
    assertThat(state(id)).isNotEqualTo(before);
    assertThat(app.bulkProducts.undo(STAFF, change)).isEqualTo(new UndoStep.Outcome(1, 0));
    assertThat(state(id)).isEqualTo(before);
    assertThat(app.bulkProducts.undo(STAFF, change).undone()).isZero();
  }

  private List<Object> state(long id) {
    return List.of(app.catalog.get(id).details(), app.catalog.get(id).trashed());
  }

  @Test
  void undoingSparesLaterWork() {
    List<Long> ids = List.of(product("A"), product("B"), product("C"));
    String change = app.bulkProducts.apply(STAFF, BulkProducts.Action.CATEGORY, "", ids);
    app.catalog.patch(STAFF, ids.get(0), change("category", "Later"));
    app.catalog.patch(STAFF, ids.get(1), change("name", "Mug"));
    app.catalog.setTrashed(STAFF, ids.get(2), true);
    assertThat(app.bulkProducts.undo(STAFF, change)).isEqualTo(new UndoStep.Outcome(2, 1));
    assertThat(
            ids.stream()
                .map(app.catalog::get)
                .map(
                    product -> product.name() + " " + product.category() + " " + product.trashed()))
        .containsExactly("Cup Later false", "Mug B false", "Cup C true");
  }
}
