package vitrine.spec;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vitrine.text.Text;

/** All that staff have said of specifications, at one moment. */
public final class Definitions {
  public static final Definitions NONE = new Definitions(List.of(), List.of(), List.of());

  private final Map<String, Definition> byKey = new HashMap<>();
  private final Map<String, Audience> restricted = new HashMap<>();
  private final Map<String, Alias.OfName> formerNames = new LinkedHashMap<>();

  /** By the key of the name that they are values of now, and then by their own. */
  private final Map<String, Map<String, Alias.OfValue>> formerValues = new HashMap<>();

  private final Set<String> mergedInto = new HashSet<>();
  private final Map<String, Layout> layouts = new TreeMap<>();

  /**
   * The aliases come the oldest first. What is merged into is no alias any longer, so they form no
   * circle.
   */
  public Definitions(List<Definition> definitions, List<Alias> aliases, List<Layout> layouts) {
    for (Definition definition : definitions) {
      byKey.put(Text.key(definition.name()), definition);
      if (definition.audience() != Audience.EVERYONE) {
        restricted.put(Text.key(definition.name()), definition.audience());
      }
    }
    for (Alias alias : aliases) {
      if (alias instanceof Alias.OfName name) {
        formerNames.put(Text.key(name.from()), name);
        formerNames.remove(Text.key(name.to()));
      }
    }
    for (Alias alias : aliases) {
      if (alias instanceof Alias.OfValue value) {
        Map<String, Alias.OfValue> values =
            formerValues.computeIfAbsent(
                Text.key(currentName(value.name())), absent -> new LinkedHashMap<>());
        values.remove(ValueText.key(value.from()));
        values.put(ValueText.key(value.from()), value);
        values.remove(ValueText.key(value.to()));
      }
    }
    // A product may still be given a former name, which must not show what its new name hides.
    formerNames.forEach(
        (key, alias) -> {
          mergedInto.add(Text.key(currentName(alias.to())));
          Audience audience = audienceOf(currentName(alias.to()));
          if (!audience.includes(audienceOf(key))) {
            restricted.put(key, audience);
          }
        });
    layouts.forEach(layout -> this.layouts.put(Text.key(layout.category()), layout));
  }

  /** The definition of a name, which is blank if staff have said nothing of it. */
  public Definition of(String name) {
    Definition known = byKey.get(Text.key(name));
    return known == null ? Definition.blank(name) : known;
  }

  public Collection<Definition> all() {
    return byKey.values();
  }

  /** The audience of each name that is not for everyone, by the name's key. */
  public Map<String, Audience> restricted() {
    return Collections.unmodifiableMap(restricted);
  }

  public Audience audienceOf(String name) {
    return restricted.isEmpty()
        ? Audience.EVERYONE
        : restricted.getOrDefault(Text.key(name), Audience.EVERYONE);
  }

  /** Those of the specifications that a reader may see. */
  public List<Spec> seenBy(Audience reader, List<Spec> specs) {
    return restricted.isEmpty()
        ? specs
        : specs.stream().filter(spec -> audienceOf(spec.name()).includes(reader)).toList();
  }

  public Optional<Alias.OfName> asAlias(String name) {
    return Optional.ofNullable(formerNames.get(Text.key(name)));
  }

  /** The name that a former one has become. Any other stays as it is. */
  public String currentName(String name) {
    return formerNames.isEmpty()
        ? name
        : asAlias(name).map(alias -> currentName(alias.to())).orElse(name);
  }

  public boolean hasAliases(String name) {
    return !mergedInto.isEmpty() && mergedInto.contains(Text.key(name));
  }

  /** The former names that have become this one. */
  public List<String> aliasesOf(String name) {
    return formerNames.values().stream()
        .map(Alias.OfName::from)
        .filter(former -> Text.key(currentName(former)).equals(Text.key(name)))
        .toList();
  }

  /**
   * A specification with its present name and value, for one that may be written as it was before a
   * merge.
   */
  public Spec current(Spec spec) {
    if (formerNames.isEmpty() && formerValues.isEmpty()) {
      return spec;
    }
    Optional<Alias.OfName> renaming = asAlias(spec.name());
    Spec current = spec;
    for (Alias.OfValue alias :
        formerValues.getOrDefault(Text.key(currentName(spec.name())), Map.of()).values()) {
      // Values that were merged before a renaming are written as they were then.
      if (renaming.isEmpty() || Text.key(alias.name()).equals(Text.key(spec.name()))) {
        current = alias.apply(current, this);
      }
    }
    return renaming.isPresent() ? current(renaming.get().apply(current, this)) : current;
  }

  public List<Layout> layouts() {
    return List.copyOf(layouts.values());
  }

  /** What staff have set for just this category. */
  public Layout ownLayoutOf(String category) {
    return layouts.getOrDefault(Text.key(category), new Layout(category, List.of(), List.of()));
  }

  /**
   * A category's columns and filters. Where it has none, it has those of the nearest one above it.
   */
  public Layout layoutOf(String category) {
    Layout own = ownLayoutOf(category);
    if (category.isEmpty()) {
      return own;
    }
    Layout above = layoutOf(category.substring(0, Math.max(0, category.lastIndexOf('>'))).strip());
    return new Layout(
        category,
        own.columns().isEmpty() ? above.columns() : own.columns(),
        own.filters().isEmpty() ? above.filters() : own.filters());
  }
}
