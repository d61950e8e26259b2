package vitrine.language;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.config.LanguageTags;
import vitrine.problem.Message;
import vitrine.text.Charsets;
import vitrine.text.Text;

/**
 * The interface's messages in each language: English, over it those that ship, and over them the
 * operator's files, which are read again when they change.
 */
public final class Bundles {
  /** The languages that ship besides English. */
  public static final List<String> SHIPPED =
      List.of("de", "es", "fr", "it", "ja", "nl", "pl", "pt", "zh");

  private static final Logger LOG = Logger.getLogger(Bundles.class.getName());
  private static final Pattern FILE = Pattern.compile("(?i)messages_([\\w-]+)\\.properties");
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final int MAX_BYTES = 1 << 20;

  private record OwnFile(Path path, long size, long changedAt) {}

  private final Path folder;
  private final Cache<Language, Messages> built =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(50).build();
  private final AtomicLong version = new AtomicLong();
  private volatile Map<String, OwnFile> files = Map.of();
  private volatile long listedAt = System.nanoTime() - PAUSE.toNanos();

  public Bundles(Path folder) {
    this.folder = folder;
  }

  public Messages of(Language language) {
    notice();
    return built.get(language, this::build);
  }

  /** Rises when the operator's files change. */
  public long version() {
    notice();
    return version.get();
  }

  /** The languages that have messages. */
  public List<Locale> available() {
    notice();
    return Stream.of(List.of("en"), SHIPPED, files.keySet())
        .flatMap(Collection::stream)
        .distinct()
        .sorted()
        .map(Locale::forLanguageTag)
        .toList();
  }

  private void notice() {
    if (System.nanoTime() - listedAt >= PAUSE.toNanos()) {
      synchronized (this) {
        Map<String, OwnFile> now = list();
        if (!now.equals(files)) {
          files = now;
          built.invalidateAll();
          version.incrementAndGet();
        }
        listedAt = System.nanoTime();
      }
    }
  }

  private Map<String, OwnFile> list() {
    Map<String, OwnFile> found = new HashMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path path : all.toList()) {
        Matcher name = FILE.matcher(path.getFileName().toString());
        Optional<Locale> locale =
            name.matches() ? LanguageTags.parse(name.group(1)) : Optional.empty();
        if (locale.isPresent()) {
          found.put(
              locale.get().toLanguageTag(),
              new OwnFile(path, Files.size(path), Files.getLastModifiedTime(path).toMillis()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      LOG.log(Level.FINE, "The operator's languages cannot be listed", e);
    }
    return found;
  }

  /** A language that has no messages gets the main one's. */
  private Messages build(Language language) {
    List<String> tags = tagsOf(language.locale());
    boolean known =
        tags.stream()
            .anyMatch(
                tag ->
                    tag.equals("en")
                        || SHIPPED.contains(tag)
                        || files.containsKey(tag)
                        || !resource(builtIn(tag)).isEmpty());
    List<String> layers = new ArrayList<>(known ? tags : tagsOf(language.main()));
    Collections.reverse(layers);
    Map<String, String> patterns = new HashMap<>(textsOf(Message.english()));
    for (String tag : layers) {
      patterns.putAll(resource("/translations/" + tag + ".properties"));
      lay(patterns, resource(builtIn(tag)), builtIn(tag));
      Optional.ofNullable(files.get(tag))
          .ifPresent(file -> lay(patterns, read(file, language.locale()), file.path().toString()));
    }
    return new Messages(known ? language.locale() : language.main(), patterns);
  }

  /** Traditional Chinese does not fall back to simplified. */
  private static List<String> tagsOf(Locale locale) {
    boolean traditional =
        ULocale.addLikelySubtags(ULocale.forLocale(locale)).getScript().equals("Hant");
    return Language.tagsOf(locale).stream()
        .filter(tag -> !traditional || !tag.equals("zh"))
        .toList();
  }

  /** Where an operator's own build has its texts. */
  private static String builtIn(String tag) {
    return "/messages_" + tag.replace('-', '_') + ".properties";
  }

  /** A text under a key's earlier name counts, unless there is one under the present. */
  private static void lay(Map<String, String> patterns, Map<String, String> texts, String source) {
    ResourceBundle renamed = ResourceBundle.getBundle("renamed-messages", Locale.ROOT);
    texts.forEach(
        (given, pattern) -> {
          String key = renamed.containsKey(given) ? renamed.getString(given) : given;
          if (key.equals(given) || !texts.containsKey(key)) {
            if (fits(key, pattern)) {
              patterns.put(key, pattern);
            } else {
              LOG.warning(
                  source
                      + ": "
                      + Text.line(given)
                      + " is passed over, since its key or its values are not those of the English"
                      + " text.");
            }
          }
        });
  }

  private static boolean fits(String key, String pattern) {
    try {
      return Message.english().containsKey(key)
          && !pattern.isBlank()
          && Message.argumentsOf(Message.english().getString(key))
              .containsAll(Message.argumentsOf(pattern));
    } catch (IllegalArgumentException broken) {
      return false;
    }
  }

  private static Map<String, String> read(OwnFile file, Locale locale) {
    try {
      if (file.size() > MAX_BYTES) {
        throw new IOException("it is larger than " + Text.bytes(MAX_BYTES));
      }
      String text =
          new String(
              Files.readAllBytes(file.path()),
              Charsets.detect(file.path(), MAX_BYTES, locale).charset());
      return textsOf(new PropertyResourceBundle(new StringReader(text.replace("\uFEFF", ""))));
    } catch (IOException | IllegalArgumentException e) {
      LOG.warning(file.path() + " is passed over: " + e.getMessage());
      return Map.of();
    }
  }

  static Map<String, String> resource(String name) {
    try (InputStream in = Bundles.class.getResourceAsStream(name)) {
      return in == null ? Map.of() : textsOf(new PropertyResourceBundle(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> textsOf(ResourceBundle bundle) {
    return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getString));
  }
}
