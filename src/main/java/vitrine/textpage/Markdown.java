package vitrine.textpage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * CommonMark with tables, as HTML. Lines stay as they were typed. Raw HTML stays text, and only
 * web, mail and phone links are links.
 */
public final class Markdown {
  /** The renderer calls itself for each level. */
  private static final int MAX_DEPTH = 50;

  /** A reference repeats its address at each use, so a short text can stand for a huge page. */
  private static final int MAX_LINK_CHARACTERS_A_CHARACTER = 5;

  private static final int LINK_CHARACTERS_ALWAYS_ALLOWED = 20_000;

  /**
   * A short row is filled up to the width of the first, so a short text can stand for a huge table.
   */
  private static final int MAX_CELLS = 10_000;

  private static final int SUMMARY_LENGTH = 200;

  private static final List<Extension> TABLES =
      List.of(TablesExtension.builder().maxCells(MAX_CELLS).build());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(TABLES)
          .escapeHtml(true)
          .percentEncodeUrls(true)
          .softbreak("<br />\n")
          .attributeProviderFactory(context -> Markdown::letKeysScroll)
          .build();
  private static final Pattern ELSEWHERE = Pattern.compile("(?is)(https?://|mailto:|tel:|#).*");
  private static final Pattern LOCAL = Pattern.compile("(?s)/(?![/\\\\\\s]).*");

  private Markdown() {}

  /** Gives the addresses that a text names. */
  public interface Addresses {
    /** The address of a path of this site. */
    String ofPath(String path);

    /**
     * For an address of a picture in the library: what to load, or empty text if the reader may not
     * see it.
     */
    default Optional<String> ofPicture(String written) {
      return Optional.empty();
    }
  }

  /** A wide table scrolls by itself. */
  private static void letKeysScroll(Node node, String tag, Map<String, String> attributes) {
    if (tag.equals("table")) {
      attributes.put("tabindex", "0");
    }
  }

  /** The addresses of a text's pictures, as they are written. */
  public static List<String> picturesIn(String text) {
    return nodesIfShown(text).stream()
        .filter(Image.class::isInstance)
        .map(node -> ((Image) node).getDestination())
        .distinct()
        .toList();
  }

  /** Throws a Problem about the field unless the text can be shown. */
  public static void check(String field, String text) {
    if (text.length() > TextPage.BODY.limit()) {
      throw Problem.field(field, "value.too-long", field, TextPage.BODY.limit());
    }
    try {
      parse(text);
    } catch (Problem e) {
      throw e.on(field);
    }
  }

  /** A text that was stored before a limit held, and is past it, is shown as it was typed. */
  public static String toHtml(String text, Addresses addresses) {
    List<Node> nodes;
    try {
      nodes = parse(text);
    } catch (Problem pastALimit) {
      Paragraph typed = new Paragraph();
      typed.appendChild(new org.commonmark.node.Text(text));
      return RENDERER.render(typed);
    }
    for (Node node : nodes) {
      if (node instanceof Link link) {
        addressOf(link.getDestination(), addresses)
            .ifPresentOrElse(link::setDestination, () -> unwrap(link));
      } else if (node instanceof Image image) {
        show(image, addresses);
      }
    }
    return RENDERER.render(nodes.get(0));
  }

  /** The start of its paragraphs as plain text, for search engines. */
  public static String summaryOf(String text) {
    String words =
        nodesIfShown(text).stream()
            .filter(Paragraph.class::isInstance)
            .map(Markdown::wordsOf)
            .collect(Collectors.joining(" "));
    return Text.shorten(Text.line(words), SUMMARY_LENGTH);
  }

  private static List<Node> nodesIfShown(String text) {
    try {
      return parse(text);
    } catch (Problem pastALimit) {
      return List.of();
    }
  }

  private static String wordsOf(Node node) {
    if (node instanceof org.commonmark.node.Text words) {
      return words.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    StringBuilder all = new StringBuilder(node.getFirstChild() == null ? " " : "");
    for (Node child = node.getFirstChild();
        child != null && !(node instanceof Image);
        child = child.getNext()) {
      all.append(wordsOf(child));
    }
    return all.toString();
  }

  /** Every node, the document first. */
  private static List<Node> parse(String text) {
    List<Node> all = new ArrayList<>(List.of(document(text)));
    for (int from = 0, depth = 0; from < all.size(); depth++) {
      if (depth > MAX_DEPTH) {
        throw tooDeep();
      }
      for (int end = all.size(); from < end; from++) {
        for (Node child = all.get(from).getFirstChild(); child != null; child = child.getNext()) {
          all.add(child);
        }
      }
    }
    long allowed =
        LINK_CHARACTERS_ALWAYS_ALLOWED + (long) MAX_LINK_CHARACTERS_A_CHARACTER * text.length();
    if (all.stream().mapToLong(Markdown::linkCharacters).sum() > allowed) {
      throw Problem.invalid("page.body.too-many-links", allowed);
    }
    return all;
  }

  private static long linkCharacters(Node node) {
    if (node instanceof Link link) {
      return lengthOf(link.getDestination(), link.getTitle());
    }
    return node instanceof Image image ? lengthOf(image.getDestination(), image.getTitle()) : 0;
  }

  private static long lengthOf(String address, @Nullable String title) {
    return (long) address.length() + (title == null ? 0 : title.length());
  }

  private static Node document(String text) {
    try {
      return PARSER.parse(text);
    } catch (StackOverflowError e) {
      throw tooDeep();
    } catch (IllegalArgumentException e) {
      throw Problem.invalid("page.body.too-many-cells", MAX_CELLS);
    }
  }

  private static Problem tooDeep() {
    return Problem.invalid("page.body.too-deep", MAX_DEPTH);
  }

  private static Optional<String> addressOf(String written, Addresses addresses) {
    return LOCAL.matcher(written).matches()
        ? Optional.of(addresses.ofPath(written))
        : Optional.of(written).filter(ELSEWHERE.asMatchPredicate());
  }

  /** Pages load no picture from another host, so such a one becomes a link. */
  private static void show(Image image, Addresses addresses) {
    String written = image.getDestination();
    Optional<String> own = addresses.ofPicture(written);
    if (own.isPresent()) {
      image.setDestination(own.get());
      if (own.get().isEmpty()) {
        unwrap(image);
      }
      return;
    }
    if (LOCAL.matcher(written).matches()) {
      image.setDestination(addresses.ofPath(written));
      return;
    }
    if (ELSEWHERE.matcher(written).matches() && !(image.getParent() instanceof Link)) {
      Link link = new Link(written, image.getTitle());
      image.insertBefore(link);
      link.appendChild(
          image.getFirstChild() == null ? new org.commonmark.node.Text(written) : image);
    }
    unwrap(image);
  }

  private static void unwrap(Node node) {
    while (node.getFirstChild() != null) {
      node.insertBefore(node.getFirstChild());
    }
    node.unlink();
  }
}
