package vitrine.search;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import vitrine.text.Text;

/**
 * One word of a search in documents. An error code is found however it is split, and only whole:
 * E42 finds E-42, and E4 does not. A longer word is also found by its start.
 */
final class SearchWord {
  static final Words WORDS = new Words(Locale.ENGLISH);
  private static final int SHORTEST_START = 4;

  final String typed;
  private final List<String> parts;
  private final String joined;
  private final boolean unspaced;
  private final String stem;
  private final boolean byStart;

  /** Whether it counts to find each part somewhere in a passage. */
  private final boolean byParts;

  private SearchWord(String typed) {
    List<Words.Word> words = Words.of(typed);
    this.typed = typed;
    parts = words.stream().map(Words.Word::text).limit(20).toList();
    joined = String.join("", parts);
    unspaced = words.stream().anyMatch(Words.Word::unspaced);
    stem = WORDS.stem(joined);
    byStart = !unspaced && joined.length() >= SHORTEST_START && !Words.hasDigit(joined);
    byParts = unspaced || (parts.size() > 1 && (!Words.hasDigit(joined) || parts.size() > 4));
  }

  /** The first 12 of a search. Signs count only if it has nothing else. */
  static List<SearchWord> allOf(String search) {
    List<SearchWord> all = Text.words(search).stream().map(SearchWord::new).toList();
    return all.stream().allMatch(SearchWord::isSign)
        ? all
        : all.stream().filter(word -> !word.isSign()).toList();
  }

  /** A dash between words asks for nothing. */
  private boolean isSign() {
    return parts.isEmpty();
  }

  Query in(String field) {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    Stream.of(joined, stem)
        .forEach(term -> any.add(new TermQuery(new Term(field, term)), BooleanClause.Occur.SHOULD));
    if (byStart) {
      any.add(new PrefixQuery(new Term(field, joined)), BooleanClause.Occur.SHOULD);
    }
    if (byParts) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      parts.forEach(
          part -> all.add(new TermQuery(new Term(field, part)), BooleanClause.Occur.MUST));
      any.add(all.build(), BooleanClause.Occur.SHOULD);
    }
    return any.build();
  }

  /**
   * Whether a piece of a passage is what was asked for, or part of it. The terms are the piece's.
   */
  private boolean marks(String piece, Set<String> terms) {
    if (unspaced) {
      return parts.contains(Text.fold(piece));
    }
    return terms.contains(joined)
        || terms.contains(stem)
        || (byStart && terms.stream().anyMatch(term -> term.startsWith(joined)))
        || (byParts && !Collections.disjoint(terms, parts));
  }

  /** A bit for each of some words that a piece of text is, or is part of. */
  static int markedIn(String piece, List<SearchWord> words) {
    Set<String> terms = WORDS.terms(piece, false);
    int marked = 0;
    for (int at = 0; at < words.size(); at++) {
      marked |= words.get(at).marks(piece, terms) ? 1 << at : 0;
    }
    return marked;
  }
}
