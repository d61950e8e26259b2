package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vitrine.document.content.DocumentType;
import vitrine.listing.IdSets;
import vitrine.listing.IndexedProduct;
import vitrine.listing.KnownFiles;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductTable;
import vitrine.text.Text;

/**
 * Tests files against one search. Each word must be in the file's name, its type, one of its
 * products, or its text.
 */
final class FileMatcher {
  /**
   * The products whose words count for their files.
   *
   * @param holders their ids, by the id of each file that they have
   * @param given those whose files count as found, whatever the words
   */
  record Products(
      ProductTable table, ProductFilter.Scope scope, Map<String, int[]> holders, Set<Long> given) {}

  private static final int[] NONE = {};

  private final List<SearchWord> words;
  private final Products products;
  private final List<Predicate<IndexedProduct>> inProduct;
  private final Map<DocumentType, Integer> wordsOfType = new EnumMap<>(DocumentType.class);

  final KnownFiles files;

  FileMatcher(
      List<SearchWord> words,
      KnownFiles files,
      Products products,
      Function<DocumentType, String> typeNames) {
    this.words = words;
    this.products = products;
    this.files = files;
    inProduct = words.stream().map(word -> IndexedProduct.holding(word.typed)).toList();
    for (DocumentType type : DocumentType.values()) {
      wordsOfType.put(
          type, SearchWord.markedIn(Text.label(type) + " " + typeNames.apply(type), words));
    }
  }

  /** The places of the files that have all the words. */
  BitSet matches(FoundPassages texts) {
    BitSet found = new BitSet();
    found.set(0, files.size());
    for (int word = 0; word < words.size(); word++) {
      BitSet inText = IdSets.inBoth(found, texts.filesWith(word));
      found = named(word, IdSets.without(found, inText));
      found.or(inText);
    }
    return found;
  }

  /**
   * The matches in three groups: those that have the words without their text, those that have them
   * in one passage, and the rest.
   */
  List<BitSet> ranked(BitSet matches, FoundPassages texts) {
    BitSet byName = matches;
    for (int word = 0; word < words.size(); word++) {
      byName = named(word, byName);
    }
    BitSet byText = IdSets.without(matches, byName);
    BitSet inOnePassage = IdSets.inBoth(byText, texts.filesWithAllInOnePassage());
    return List.of(byName, inOnePassage, IdSets.without(byText, inOnePassage));
  }

  /** Those of some files that have a word in their name, their type or one of their products. */
  private BitSet named(int word, BitSet among) {
    if (among.isEmpty()) {
      return new BitSet();
    }
    BitSet named = files.named(words.get(word).typed);
    wordsOfType.forEach(
        (type, marked) -> {
          if ((marked & 1 << word) != 0) {
            named.or(files.ofType(type));
          }
        });
    named.and(among);
    int[][] holders = files.atPlaces(products.holders());
    for (int place : IdSets.toArray(IdSets.without(among, named))) {
      if (anyHas(holders[place], word)) {
        named.set(place);
      }
    }
    return named;
  }

  private boolean anyHas(int[] holders, int word) {
    for (int holder : holders) {
      if (has(holder, word)) {
        return true;
      }
    }
    return false;
  }

  /** A variant has its parent's files too, so its words count for them. */
  private boolean has(int holder, int word) {
    if (hasItself(holder, word)
        || (!products.given().isEmpty() && products.given().contains((long) holder))) {
      return true;
    }
    for (int variant :
        holder < products.table().size() ? products.table().variantsOf(holder) : NONE) {
      if (hasItself(variant, word)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasItself(int id, int word) {
    return products.table().covers(products.scope(), id)
        && inProduct.get(word).test(requireNonNull(products.table().get(id)));
  }

  /** Those of these files' products that have one of the words. */
  Set<Long> productsOf(List<String> fileIds) {
    return fileIds.stream()
        .flatMapToInt(id -> Arrays.stream(products.holders().getOrDefault(id, NONE)))
        .filter(holder -> IntStream.range(0, words.size()).anyMatch(word -> has(holder, word)))
        .mapToObj(Long::valueOf)
        .collect(Collectors.toSet());
  }
}
