package vitrine.change;

import jakarta.json.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.SpecSettings;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.spec.Alias;
import vitrine.spec.Audience;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * Renames or merges names of specifications and options, or values of one name.
 *
 * @param renames whether one name gets a new one that no product has, and so takes its definition
 *     along
 */
public record SpecsTask(List<Alias> aliases, boolean renames, Targets targets) implements Task {
  static final String NAME = "specs";
  private static final int LONGEST_TITLE = 150;

  @Override
  public Change.Kind kind() {
    return Change.Kind.SPECS;
  }

  @Override
  public Message title() {
    Alias first = aliases.get(0);
    String from =
        Text.shorten(
            aliases.stream()
                .map(Alias::from)
                .filter(former -> !former.equals(first.to()))
                .collect(Collectors.joining(", ")),
            LONGEST_TITLE);
    Message merge = Message.of("change.title.set", from, Text.shorten(first.to(), LONGEST_TITLE));
    return first instanceof Alias.OfValue value
        ? Message.of("filter.chip.value", value.name(), merge)
        : merge;
  }

  @Override
  public int size() {
    return targets.size();
  }

  /**
   * The new name gets the narrowest audience of all that are merged, so that nothing hidden comes
   * to light.
   */
  @Override
  public void begin(Tx tx, long changeId) {
    if (aliases.get(0) instanceof Alias.OfName first) {
      Definitions definitions = SpecSettings.stored(tx);
      Definition before = definitions.of(first.to());
      Audience narrowest =
          Stream.concat(Stream.of(first.to()), aliases.stream().map(Alias::from))
              .map(definitions::audienceOf)
              .max(Comparator.naturalOrder())
              .orElseThrow();
      boolean wasItsOwn =
          definitions.currentName(first.to()).equals(definitions.currentName(first.from()));
      Definition after =
          renames && (before.isBlank() || wasItsOwn)
              ? definitions.of(first.from()).renamed(first.to())
              : before;
      SpecSettings.save(tx, before, after.seenBy(narrowest));
    }
    SpecSettings.addAliases(tx, changeId, aliases);
  }

  @Override
  public int advance(ChangeWriter writer, long changeId, int from) {
    Definitions definitions = SpecSettings.stored(writer.tx());
    List<Long> ids = targets.load(writer, from);
    for (long id : ids) {
      writer
          .products()
          .find(id)
          .ifPresent(product -> writer.attempt(id, () -> merge(writer, product, definitions)));
    }
    return ids.size();
  }

  private void merge(ChangeWriter writer, Product product, Definitions definitions) {
    ProductDetails own = product.own();
    List<Spec> specs = merged(own.specs(), definitions);
    List<Spec> options = merged(own.options(), definitions);
    if (!specs.equals(own.specs()) || !options.equals(own.options())) {
      writer.revise(
          product.id(),
          own,
          product.changedBy(ProductChange.NONE.withSpecs(specs).withOptions(options)));
    }
  }

  /**
   * A product that had two of the names keeps both values under the new one, unless they say the
   * same.
   */
  private List<Spec> merged(List<Spec> specs, Definitions definitions) {
    List<Spec> all = specs.stream().map(spec -> renamed(spec, definitions)).toList();
    return all.equals(specs)
        ? specs
        : Spec.withoutRepeats(
            all,
            aliases.get(0) instanceof Alias.OfValue value ? value.name() : aliases.get(0).to());
  }

  private Spec renamed(Spec spec, Definitions definitions) {
    Spec result = spec;
    for (Alias alias : aliases) {
      // The new name may be among the merged ones, for its spelling or its marks. It must not be
      // applied twice.
      result =
          alias instanceof Alias.OfName && !result.equals(spec)
              ? result
              : alias.apply(result, definitions);
    }
    return result;
  }

  @Override
  public JsonObject toJson() {
    return Jsons.object(
        "task",
        NAME,
        "aliases",
        aliases.stream().map(Alias::toJson).toList(),
        "renames",
        renames,
        "targets",
        targets.toJson());
  }

  static SpecsTask read(JsonObject json) {
    return new SpecsTask(
        json.getJsonArray("aliases").stream()
            .map(alias -> Alias.read(alias.asJsonObject()))
            .toList(),
        json.getBoolean("renames"),
        Targets.read(json.getJsonObject("targets")));
  }
}
