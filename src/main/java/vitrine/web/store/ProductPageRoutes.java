package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.Description;
import vitrine.catalog.FileAddress;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.Relation;
import vitrine.change.Families;
import vitrine.change.Relations;
import vitrine.document.content.DocumentType;
import vitrine.http.UrlText;
import vitrine.listing.Hit;
import vitrine.media.MediaFile;
import vitrine.site.Formats;
import vitrine.spec.Spec;
import vitrine.text.Text;
import vitrine.translation.SpecGroup;
import vitrine.translation.Translator;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.View;

/** The page of a product, a family or one of its variants. */
public final class ProductPageRoutes extends RouteGroup {
  /** A family with more variants than this is also shown as a table. */
  private static final int FEW_VARIANTS = 8;

  /** A product with more specifications than this has its downloads above them. */
  private static final int FEW_SPECS = 8;

  /** The related products of one kind. */
  public record RelatedGroup(Relation.Kind kind, List<Hit> items) {}

  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final Families families;
  private final Relations relations;

  public ProductPageRoutes(
      Catalog catalog, ProductMedia productMedia, Families families, Relations relations) {
    this.catalog = catalog;
    this.productMedia = productMedia;
    this.families = families;
    this.relations = relations;
    share("/products/{id}/{slug*}", this::show);
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    Translator translator = exchange.translator();
    Product product = catalog.visibleTo(exchange.actor(), exchange.number("id"));
    if (!UrlText.decode(exchange.segment("slug")).equals(translator.slug(product))) {
      exchange
          .reply()
          .redirect(
              301,
              exchange.links().productPath(product)
                  + exchange.target().substring(exchange.path().length()));
      return;
    }
    List<Product> variants =
        families.variantsOf(exchange.actor(), product.head()).stream()
            .filter(variant -> variant.published() || variant.id() == product.id())
            .toList();
    ProductWithFiles listing = productMedia.onPage(exchange.actor(), product);
    List<Spec> specs =
        product.specs().stream()
            .filter(spec -> Spec.named(product.own().options(), spec.name()).isEmpty())
            .toList();
    new View(exchange, "product")
        .with("listing", listing)
        .with("product", product)
        .with(
            "picker",
            VariantPicker.of(product, variants, Formats.of(exchange.site()).decimalMark()))
        .with("variants", variants.size() > FEW_VARIANTS ? variants : List.of())
        .with("specs", SpecGroup.of(specs, catalog.definitions(), translator))
        .with("manySpecs", specs.size() > FEW_SPECS)
        .with("related", related(exchange.actor(), product))
        .with("downloads", DownloadGroup.of(listing.attachments(), exchange.language().locale()))
        .with("dataSheet", attachedDataSheet(exchange, listing).orElse(null))
        .with(
            "moreForCustomers",
            !exchange.actor().signedIn() && productMedia.hasFilesForCustomers(product))
        .with("trail", CategoryLevel.trail(product.category()))
        .with("blocks", Description.blocks(translator.description(product).text()))
        .with("summary", Text.shorten(Text.line(translator.description(product).text()), 200))
        .with(
            "structuredData",
            new StructuredData(exchange.links(), exchange.site(), translator)
                .of(
                    listing,
                    variants,
                    some ->
                        productMedia.listings(exchange.actor(), some).stream()
                            .map(each -> productMedia.pictured(exchange.actor(), each))
                            .toList()))
        .show();
  }

  /** The maker's own, which the page offers in place of the generated one. */
  private Optional<MediaFile> attachedDataSheet(Exchange exchange, ProductWithFiles listing) {
    if (listing.attachments().stream()
        .noneMatch(file -> file.facts().type() == DocumentType.DATASHEET)) {
      return Optional.empty();
    }
    return productMedia
        .offered(exchange.actor(), listing.product())
        .at(FileAddress.of(DocumentType.DATASHEET), () -> exchange.language().locale())
        .flatMap(
            id -> listing.attachments().stream().filter(file -> file.id().equals(id)).findAny());
  }

  /** A variant has its family's too. */
  private List<RelatedGroup> related(Actor reader, Product product) {
    List<Product> both = List.of(product, product.head());
    Function<Product, List<Relations.Related>> of =
        relations.of(reader.signedIn() ? Actor.CUSTOMER : Actor.VISITOR, both);
    List<Relations.Related> all =
        both.stream()
            .map(of)
            .flatMap(List::stream)
            .distinct()
            .filter(other -> other.product().id() != product.id())
            .toList();
    List<ProductWithFiles> listings =
        productMedia.listings(reader, all.stream().map(Relations.Related::product).toList());
    return Arrays.stream(Relation.Kind.values())
        .map(
            kind ->
                new RelatedGroup(
                    kind,
                    IntStream.range(0, all.size())
                        .filter(i -> all.get(i).kind() == kind)
                        .mapToObj(i -> Hit.of(productMedia.pictured(reader, listings.get(i))))
                        .toList()))
        .filter(group -> !group.items().isEmpty())
        .toList();
  }
}
