package vitrine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.text.Text;

/**
 * A stretch of a document around what was searched for.
 *
 * @param page counted from 1
 */
public record Passage(int page, List<Passage.Run> runs) {
  private static final int BEFORE = 70;
  private static final int AFTER = 170;
  private static final String UNSPACED =
      "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}ー";
  private static final String LETTERS = "[\\p{L}\\p{M}\\p{N}&&[^" + UNSPACED + "]]+";
  private static final Pattern PIECE =
      Pattern.compile(
          "[" + UNSPACED + "]|" + LETTERS + "(?:(?:[-._/:'’]|,(?=\\d))" + LETTERS + "){0,8}");

  /** Text that is marked as found, or is not. */
  public record Run(String text, boolean marked) {}

  /** A stretch of the text, with a bit for each word that it is. */
  private record Mark(int start, int end, int words) {}

  public String text() {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }

  /** The passage from the place where most of the words stand together. */
  static Passage of(int page, String text, List<SearchWord> words) {
    List<Mark> marks = marks(text, words);
    int at = densestPlace(marks);
    int from = edge(text, at - BEFORE, at);
    int to = edge(text, at + AFTER, at + AFTER + BEFORE);
    List<Run> runs = new ArrayList<>(List.of(new Run(from > 0 ? "…" : "", false)));
    for (Mark mark : marks) {
      if (mark.end() > from && mark.end() <= to) {
        runs.add(new Run(text.substring(from, Math.max(from, mark.start())), false));
        runs.add(new Run(text.substring(Math.max(from, mark.start()), mark.end()), true));
        from = mark.end();
      }
    }
    runs.add(new Run(text.substring(from, to) + (to < text.length() ? "…" : ""), false));
    return new Passage(page, runs.stream().filter(run -> !run.text().isEmpty()).toList());
  }

  private static int densestPlace(List<Mark> marks) {
    int best = 0;
    int most = 0;
    for (int first = 0; first < marks.size(); first++) {
      int start = marks.get(first).start();
      int words = 0;
      for (int next = first;
          next < marks.size() && marks.get(next).start() < start + AFTER;
          next++) {
        words |= marks.get(next).words();
      }
      if (Integer.bitCount(words) > most) {
        most = Integer.bitCount(words);
        best = start;
      }
    }
    return best;
  }

  /** The first space from a place on, unless that lies past a limit. */
  private static int edge(String text, int place, int limit) {
    if (place <= 0 || place >= text.length()) {
      return place <= 0 ? 0 : text.length();
    }
    int space = text.indexOf(' ', place);
    return space >= 0 && space < limit ? space : Text.shorten(text, place).length();
  }

  /** A word may also be two pieces, as "E 42" is, and as a pair of Chinese characters is. */
  private static List<Mark> marks(String text, List<SearchWord> words) {
    List<MatchResult> pieces = PIECE.matcher(text).results().toList();
    int[] marked =
        pieces.stream().mapToInt(piece -> SearchWord.markedIn(piece.group(), words)).toArray();
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      MatchResult piece = pieces.get(i);
      if (marked[i] != 0) {
        marks.add(new Mark(piece.start(), piece.end(), marked[i]));
      }
      if (i + 1 < pieces.size() && pieces.get(i + 1).start() <= piece.end() + 1) {
        String pair = text.substring(piece.start(), pieces.get(i + 1).end());
        boolean mayBeOneWord = text.charAt(piece.end()) != ' ' || Words.hasDigit(pair);
        int together =
            mayBeOneWord ? SearchWord.markedIn(pair, words) & ~(marked[i] | marked[i + 1]) : 0;
        if (together != 0) {
          marks.add(new Mark(piece.start(), pieces.get(i + 1).end(), together));
        }
      }
    }
    return marks;
  }
}
