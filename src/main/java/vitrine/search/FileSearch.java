package vitrine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.document.content.DocumentType;
import vitrine.job.StrangersQueue;
import vitrine.listing.FileDirectory;
import vitrine.listing.FileRows;
import vitrine.listing.KnownFiles;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductTable;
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

  /** One page of the files that match, with their passages by their ids. */
  private record Matched(List<String> ids, int total, Map<String, Passage> passages) {}

  private final FileRows files;
  private final FileDirectory directory;
  private final PublishedDownloads downloads;
  private final Passages passages;
  private final SearchIndex index;
  private final StrangersQueue strangers;

  public FileSearch(
      FileRows files,
      FileDirectory directory,
      PublishedDownloads downloads,
      Passages passages,
      SearchIndex index,
      StrangersQueue strangers) {
    this.files = files;
    this.directory = directory;
    this.downloads = downloads;
    this.passages = passages;
    this.index = index;
    this.strangers = strangers;
  }

  /**
   * Searches the downloads. Names come first, and then texts that have all the words in one
   * passage.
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
    Optional<ProductTable> table =
        words.isEmpty() ? Optional.empty() : Optional.of(index.current().table());
    return strangers.run(
        filter.reader().signedIn(),
        () -> {
          List<String> all = downloads.ids(filter);
          Optional<FileMatcher> matcher =
              table.map(
                  known ->
                      new FileMatcher(
                          words,
                          directory.files(),
                          new FileMatcher.Products(
                              known,
                              ProductFilter.Scope.PUBLISHED,
                              directory.holders(List.of(ProductFile.Shelf.ATTACHMENTS)),
                              Set.copyOf(products)),
                          typeNames));
          Matched matched =
              matcher
                  .map(some -> match(all, words, some, true, paging))
                  .orElseGet(() -> new Matched(slice(all, paging), all.size(), Map.of()));
          Map<String, Product> owners =
              downloads.owners(
                  filter,
                  matched.ids(),
                  matcher.map(some -> some.productsOf(matched.ids())).orElse(Set.of()));
          return new Page<>(
              files.load(matched.ids()).stream()
                  .filter(
                      file ->
                          owners.containsKey(file.id()) && file.isDownloadableBy(filter.reader()))
                  .map(
                      file ->
                          new Found(file, owners.get(file.id()), matched.passages().get(file.id())))
                  .toList(),
              matched.total(),
              paging);
        });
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
    FileMatcher.Products products =
        new FileMatcher.Products(
            index.current().table(),
            ProductFilter.Scope.ALL,
            directory.holders(List.of(ProductFile.Shelf.values())),
            Set.of());
    Matched matched =
        match(
            files.ids(filter),
            words,
            new FileMatcher(words, directory.files(), products, Text::label),
            false,
            paging);
    return new Page<>(files.load(matched.ids()), matched.total(), paging)
        .map(file -> new Found(file, null, matched.passages().get(file.id())));
  }

  /** The candidates are in the order that the files of one rank get. */
  private Matched match(
      List<String> candidates,
      List<SearchWord> words,
      FileMatcher matcher,
      boolean ranked,
      Paging paging) {
    KnownFiles known = matcher.files;
    int[] order = known.placesOf(candidates);
    return passages.search(
        words,
        known,
        texts -> {
          BitSet matches = matcher.matches(texts);
          IntStream.Builder onPage = IntStream.builder();
          int total = 0;
          for (BitSet rank : ranked ? matcher.ranked(matches, texts) : List.of(matches)) {
            for (int place : order) {
              if (rank.get(place)) {
                if (total >= paging.offset() && total < paging.offset() + paging.size()) {
                  onPage.add(place);
                }
                total++;
              }
            }
          }
          int[] places = onPage.build().toArray();
          return new Matched(
              Arrays.stream(places).mapToObj(known::idAt).toList(), total, texts.best(places));
        });
  }

  private static List<String> slice(List<String> ids, Paging paging) {
    return ids.stream().skip(paging.offset()).limit(paging.size()).toList();
  }
}
