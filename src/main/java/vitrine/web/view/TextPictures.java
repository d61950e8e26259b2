package vitrine.web.view;

import jakarta.json.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.rendition.Renditions;
import vitrine.text.Text;
import vitrine.textpage.Markdown;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;

/** The library's pictures in Markdown, which names them by any address that the library offers. */
public record TextPictures(Exchange exchange) implements Markdown.Addresses {
  /**
   * The host may be any that the site is reached by. The id alone tells whether the file is this
   * library's.
   */
  private static final Pattern OF_A_FILE =
      Pattern.compile(
          "(?s)(?:https?://[^/]+)?(?:/[^?#]*?)?/(?:files|images)/([\\w-]{22})(?:/[^?#]*)?(?:[?#].*)?");

  private static final int USUAL_WIDTH = 1200;

  @Override
  public String ofPath(String path) {
    return exchange.links().target(path);
  }

  @Override
  public Optional<String> ofPicture(String written) {
    if (!namesAFile(written)) {
      return Optional.empty();
    }
    return Optional.of(
        fileAt(written)
            .filter(file -> file.isVisibleTo(exchange.actor()))
            .map(file -> addressOf(file, written))
            .orElse(""));
  }

  /** A path is this site's even if its file is gone. */
  private boolean namesAFile(String written) {
    return fileAt(written).isPresent()
        || (written.startsWith("/") && OF_A_FILE.matcher(written).matches());
  }

  private Optional<MediaFile> fileAt(String written) {
    Matcher address = OF_A_FILE.matcher(written);
    return address.matches()
        ? exchange.context().library().find(address.group(1)).filter(MediaFile::hasPreview)
        : Optional.empty();
  }

  /** It is the picture as it is now, in the size that the text asks for. */
  private String addressOf(MediaFile file, String written) {
    String size =
        Stream.of(written.split("[?&#]", -1))
            .filter(pair -> pair.matches("[wh]=[1-9]\\d{0,5}|(fit|format)=\\w+"))
            .map(this::allowed)
            .collect(Collectors.joining("&"));
    Links links = exchange.links();
    if (size.isEmpty()) {
      return links.moves(file) ? links.large(file) : links.sized(file, USUAL_WIDTH);
    }
    return links.image(file) + "&" + size;
  }

  /** Visitors may ask only for the listed sizes. */
  private String allowed(String parameter) {
    return parameter.charAt(1) == '='
        ? parameter.substring(0, 2)
            + Renditions.allowedSize(
                exchange.settings().images().sizes(), Integer.parseInt(parameter.substring(2)))
        : parameter;
  }

  /** The names of the texts' pictures that visitors do not see. */
  public List<String> hiddenIn(Collection<String> texts) {
    return texts.stream()
        .flatMap(text -> Markdown.picturesIn(text).stream())
        .filter(
            written ->
                namesAFile(written)
                    && fileAt(written).filter(file -> file.isVisibleTo(Actor.VISITOR)).isEmpty())
        .map(written -> fileAt(written).map(MediaFile::name).orElse(Text.shorten(written, 100)))
        .distinct()
        .toList();
  }

  /** The same as warnings in JSON. */
  public List<JsonObject> warningsOf(Collection<String> texts) {
    return hiddenIn(texts).stream()
        .map(name -> Message.of("page.picture.hidden", name))
        .map(
            warning ->
                Jsons.object("code", warning.code(), "message", exchange.words().text(warning)))
        .toList();
  }
}
