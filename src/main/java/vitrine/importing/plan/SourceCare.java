package vitrine.importing.plan;

import java.util.List;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.spec.Definitions;

/**
 * Applies a source's rules to the row of a product that exists, and tells of the other sources that
 * write it.
 */
record SourceCare(
    SourceRules rules, List<SourceRules.Claim> claims, Definitions definitions, Report report) {
  ProductChange patchFor(Product product, ProductChange read) {

    return report
        .coverage()
        .welcomeBack(product, rules.protection().spare(read, product.own(), definitions));
  }

  void warnOfOtherSources(int row, Product product) {
    claims.stream()
        .filter(
            claim ->
                claim.sourceId() != rules.id()
                    && claim.products().get(Math.toIntExact(product.id())))
        .limit(1)
        .forEach(
            claim ->
                report.warn(
                    row,
                    "",
                    "import.other-source",
                    product.sku().isEmpty() ? product.name() : product.sku(),
                    claim.sourceName()));
  }
}
