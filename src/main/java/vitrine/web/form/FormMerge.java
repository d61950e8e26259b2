package vitrine.web.form;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * Joins a posted form with what others have saved since it was opened. The form carries each field
 * twice: as it is now, and in {@code was.NAME} as it was opened. Afterwards it holds the merged
 * values as if it had just been opened, so it can be saved or shown again.
 */
public final class FormMerge {
  private static final String WAS = "was.";

  /** A field that both sides changed. The label is empty where the form has one. */
  public record Clash(String field, String label, String mine, String theirs) {}

  private final Params form;
  private final Params stored;
  private final Map<String, Clash> clashes = new LinkedHashMap<>();

  public FormMerge(Params form, Params stored) {
    this.form = form;
    this.stored = stored;
  }

  /** A field that was sent without its earlier value is taken as it is. */
  public FormMerge texts(String... names) {
    for (String name : names) {
      if (form.has(name)) {
        form.set(
            name,
            form.has(WAS + name)
                ? merged(name, "", form.raw(WAS + name), form.raw(name), stored.raw(name))
                : form.raw(name));
        form.set(WAS + name, stored.raw(name));
      }
    }
    return this;
  }

  /** All translations that the form has. */
  public FormMerge translations() {
    return texts(form.translations().keySet().toArray(String[]::new));
  }

  /** For a form that is known to be outdated, and does not say what it started from. */
  public FormMerge withUnknownStart(String... names) {
    Arrays.stream(names)
        .filter(name -> form.has(name) && form.differs(stored, name))
        .forEach(name -> clashes.put(name, new Clash(name, "", form.raw(name), stored.raw(name))));
    return this;
  }

  /** A checkbox that is not ticked sends nothing. */
  public FormMerge flag(String name) {
    form.set(name, Boolean.toString(form.flag(name)));
    return texts(name);
  }

  /** The user's value, unless they left it alone or have chosen the other. */
  String merged(String field, String label, String was, String mine, String theirs) {
    if (same(mine, was) || form.get("keep." + field).equals("theirs")) {
      return theirs;
    }
    if (!same(theirs, was) && !same(theirs, mine)) {
      clashes.put(field, new Clash(field, label, mine, theirs));
    }
    return mine;
  }

  private static boolean same(String one, String other) {
    return Text.block(one).equals(Text.block(other));
  }

  public Collection<Clash> clashes() {
    return clashes.values();
  }

  /** Throws a Problem, and leaves the clashes for the page to offer. */
  public void requireNoClash(Exchange exchange) {
    if (!clashes().isEmpty()) {
      exchange.request.setAttribute("clashes", clashes);
      throw Problem.conflict("clash.explanation");
    }
  }
}
