package vitrine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.document.content.DocumentType;
import vitrine.listing.FileRows;
import vitrine.listing.ProductFilter;
import vitrine.listing.PublishedDownloads;
import vitrine.media.MediaFile;
import vitrine.text.Text;

/**
 * Searches files. The database says which files the reader may have, so the index, which only says
 * which blobs hold a word, can give nothing away.
 */
public final class FileSearch {
  /**
   * A file, with the product to show beside it and the passage that was found, if there are any.
   */
  public record Found(MediaFile file, @Nullable Product product, @Nullable Passage passage) {}

  /** The files that match, and among them those that their names or products alone account for. */
  private record Matched(List<String> ids, Set<String> byName, Set<Long> products) {}

  private final FileRows files;
  private final PublishedDownloads downloads;
  private final Passages passages;

  public FileSearch(FileRows files, PublishedDownloads downloads, Passages passages) {
    this.files = files;
    this.downloads = downloads;
    this.passages = passages;
  }

  /**
   * Searches the downloads.
   *
   * @param products their files count as found, whatever the words
   * @param typeNames what the reader's language calls each type of document
   */
  public Page<Found> downloads(
      PublishedDownloads.Filter filter,
      String search,
      List<Long> products,
      Function<DocumentType, String> typeNames,
      Paging paging) {
    List<SearchWord> words = SearchWord.allOf(search);
    Matched matched =
        match(
            downloads.ids(filter),
            words,
            word ->
                files.ofProducts(
                    word, ProductFilter.Scope.PUBLISHED, List.of(ProductFile.Shelf.ATTACHMENTS)),
            files.ofProducts(products),
            typeNames);
    List<String> shown = slice(ranked(matched, words), paging);
    Map<String, Product> owners = downloads.owners(filter, shown, matched.products());
    return new Page<>(
        files.load(shown).stream()
            .filter(file -> owners.containsKey(file.id()) && file.isDownloadableBy(filter.reader()))
            .map(file -> new Found(file, owners.get(file.id()), passage(file, words)))
            .toList(),
        matched.ids().size(),
        paging);
  }

  public boolean hasDownloadsForCustomers() {
    return downloads.someAreForCustomers();
  }

  public List<String> languagesOfDownloads(Actor reader) {
    return downloads.languages(reader);
  }

  /** The library's files that match a search, in the filter's order. It is for staff. */
  public Page<Found> library(FileRows.Filter filter, String search, Paging paging) {
    List<SearchWord> words = SearchWord.allOf(search);
    if (words.isEmpty()) {
      return files.page(filter, paging).map(file -> new Found(file, null, null));
    }
    List<String> ids =
        match(
                files.ids(filter),
                words,
                word ->
                    files.ofProducts(
                        word, ProductFilter.Scope.ALL, List.of(ProductFile.Shelf.values())),
                List.of(),
                Text::label)
            .ids();
    return new Page<>(files.load(slice(ids, paging)), ids.size(), paging)
        .map(file -> new Found(file, null, passage(file, words)));
  }

  /** Each word must be in the file's name, its type, one of its products, or its text. */
  private Matched match(
      List<String> candidates,
      List<SearchWord> words,
      Function<String, List<FileRows.Holding>> ofProducts,
      List<FileRows.Holding> given,
      Function<DocumentType, String> typeNames) {
    if (words.isEmpty()) {
      return new Matched(candidates, Set.of(), Set.of());
    }
    Set<String> found = new HashSet<>(candidates);
    Set<String> byName = new HashSet<>(candidates);
    Set<Long> products = new HashSet<>();
    for (SearchWord word : words) {
      if (!found.isEmpty() && (!word.isSign() || words.stream().allMatch(SearchWord::isSign))) {
        Set<String> holding = new HashSet<>(files.named(word.typed));
        Arrays.stream(DocumentType.values())
            .filter(type -> word.marks(Text.label(type) + " " + typeNames.apply(type)))
            .forEach(type -> holding.addAll(files.ofType(type)));
        Stream.concat(ofProducts.apply(word.typed).stream(), given.stream())
            .forEach(
                link -> {
                  holding.add(link.fileId());
                  products.add(link.productId());
                });
        byName.retainAll(holding);
        holding.addAll(withPassage(List.of(word)));
        found.retainAll(holding);
      }
    }
    return new Matched(candidates.stream().filter(found::contains).toList(), byName, products);
  }

  /** Names first, then texts that have all the words in one passage. */
  private List<String> ranked(Matched matched, List<SearchWord> words) {
    if (words.isEmpty()) {
      return matched.ids();
    }
    Set<String> together = words.size() > 1 ? withPassage(words) : Set.of();
    return matched.ids().stream()
        .sorted(
            Comparator.comparingInt(
                id -> matched.byName().contains(id) ? 0 : together.contains(id) ? 1 : 2))
        .toList();
  }

  private Set<String> withPassage(List<SearchWord> words) {
    List<SearchWord> asked = words.stream().filter(word -> !word.isSign()).toList();
    return asked.isEmpty()
        ? Set.of()
        : files.withContent(passages.ask(index -> index.blobsWith(asked)).orElse(Set.of()));
  }

  private @Nullable Passage passage(MediaFile file, List<SearchWord> words) {
    List<SearchWord> asked = words.stream().filter(word -> !word.isSign()).toList();
    return asked.isEmpty()
        ? null
        : passages
            .ask(index -> index.best(file.content().sha256(), asked))
            .flatMap(best -> best)
            .orElse(null);
  }

  private static List<String> slice(List<String> ids, Paging paging) {
    return ids.stream().skip(paging.offset()).limit(paging.size()).toList();
  }
}
