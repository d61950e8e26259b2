package vitrine.web.form;

import java.util.Arrays;
import java.util.List;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Selection;
import vitrine.search.ProductSearch;
import vitrine.search.SharedWords;
import vitrine.web.view.View;

/** Counts what the catalogue lacks, for the pages that say what needs attention. */
public record Gaps(ProductSearch productSearch, SharedWords words) {
  /** How many products are without something. */
  public record Gap(Selection.Lack lack, long count) {}

  public View addTo(View view, Settings.Site site) {
    List<Gap> gaps =
        Arrays.stream(Selection.Lack.values())
            .filter(lack -> lack != Selection.Lack.TRANSLATION || !site.languages().isEmpty())
            .map(
                lack ->
                    new Gap(
                        lack,
                        productSearch.count(
                            ProductQuery.of(ProductFilter.Scope.ALL, "")
                                .with(Selection.FAMILIES.lacking(lack)))))
            .filter(gap -> gap.count() > 0)
            .toList();
    return view.with("attention", gaps)
        .with("missingWords", words.countMissing(Language.othersOf(site)));
  }
}
