package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vitrine.document.content.DocumentType;
import vitrine.listing.FileDirectory;
import vitrine.listing.IndexedProduct;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductTable;
import vitrine.text.Text;

/**
 * Tests files against one search. Each word must be in the file's name, its type, one of its
 * products, or its text.
 */
final class FileMatcher {
  /** How a file has the words, from the best way to the worst. */
  enum Fit {
    BY_NAME,
    IN_ONE_PASSAGE,
    SCATTERED,
    NOT
  }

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

  FileMatcher(List<SearchWord> words, Products products, Function<DocumentType, String> typeNames) {
    this.words = words;
    this.products = products;
    inProduct = words.stream().map(word -> IndexedProduct.holding(word.typed)).toList();
    for (DocumentType type : DocumentType.values()) {
      wordsOfType.put(
          type, SearchWord.markedIn(Text.label(type) + " " + typeNames.apply(type), words));
    }
  }

  /** Most files lack the first word, and cost no more than finding that out. */
  Fit fitOf(String id, FileDirectory.Entry file, FoundPassages texts) {
    int inText = texts.wordsIn(file.blob());
    int inType = file.type() == null ? 0 : wordsOfType.getOrDefault(file.type(), 0);
    int[] holders = products.holders().getOrDefault(id, NONE);
    boolean byName = true;
    for (int word = 0; word < words.size(); word++) {
      boolean isInText = (inText & 1 << word) != 0;
      if (byName || !isInText) {
        boolean named =
            (inType & 1 << word) != 0
                || file.searchText().contains(words.get(word).typed)
                || anyHas(holders, word);
        if (!named && !isInText) {
          return Fit.NOT;
        }
        byName &= named;
      }
    }
    return byName
        ? Fit.BY_NAME
        : texts.hasAllInOnePassage(file.blob()) ? Fit.IN_ONE_PASSAGE : Fit.SCATTERED;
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
