package vitrine.text;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rates how much some text looks like one language. */
final class Alphabet {
  /** The letters beyond ASCII that each language uses most. ICU knows the rest of its alphabet. */
  private static final String FREQUENT =
      """
      de äöüß, fr éèàçê, es áéíóñú, pt ãçáéíõêó, it àèùòéì, sv åäö, da æøå, nl ëéï, is áðíóþ, \
      cs áíéěýžčřšů, sk áíéýžčšľú, pl łąęóżśćń, hu áéöőüóí, hr čšžćđ, ro ăîâşţ, \
      tr ıüşçğöİ, lt ėšųžūąč, lv āēīšūņļ, et äõüö, vi ươđâêô, \
      ru оеаинтсрвлкмпдуя, uk оаниівтрескулмдпя, bg аоеинтрсвлкдпмъ, el αοιετνσηςυρπκάέίλμό, \
      he יוהלמרתבאשנעםקחדכ, ar اليمونرتبةعدسهكق, fa ايردنهومتبسک, th านรอกเงมยลวดที่้ัิสตแ\
      """;

  private static final Pattern ORDINARY_SIGN =
      Pattern.compile("[€£¥°®™©±×÷½¼¾²³µºª§«»¿¡·•…‘’‚“”„–—№\\u00a0،؛؟₪₫฿]");
  private static final Pattern SIGN_INSIDE_A_WORD = Pattern.compile("[’×–—·\\u00a0]");

  static final Map<String, Alphabet> BY_LANGUAGE =
      Arrays.stream(FREQUENT.split(", "))
          .map(entry -> entry.split(" ", 2))
          .collect(Collectors.toMap(entry -> entry[0], entry -> new Alphabet(entry[0], entry[1])));

  private final UnicodeSet letters;
  private final String frequent;

  private Alphabet(String language, String frequent) {
    this.letters =
        LocaleData.getExemplarSet(
                new ULocale(language), UnicodeSet.CASE_INSENSITIVE, LocaleData.ES_STANDARD)
            .freeze();
    this.frequent = frequent;
  }

  /** From 1 for the language's commonest letters, to below 0 for what a wrong encoding leaves. */
  double rate(String text) {
    String padded = " " + text + " ";
    return IntStream.range(1, padded.length() - 1)
        .filter(at -> padded.charAt(at) > 127)
        .mapToDouble(at -> rate(padded, at))
        .average()
        .orElse(0);
  }

  private double rate(String text, int at) {
    char before = text.charAt(at - 1);
    char own = text.charAt(at);
    char after = text.charAt(at + 1);
    String single = String.valueOf(own);
    if (ORDINARY_SIGN.matcher(single).matches()) {
      boolean inWord = Character.isLetter(before) && Character.isLetter(after);
      return (inWord && !SIGN_INSIDE_A_WORD.matcher(single).matches())
              || (before > 127 && after > 127)
          ? -1
          : 0.85;
    }
    boolean common =
        frequent.indexOf(own) >= 0 || frequent.indexOf(Character.toLowerCase(own)) >= 0;
    if (!common && !letters.contains(own)) {
      return Character.isLetter(own) ? -0.5 : -2;
    }
    boolean latin = Character.UnicodeScript.of(own) == Character.UnicodeScript.LATIN;
    boolean misplaced =
        (Character.isUpperCase(own) && Character.isLowerCase(before))
            || (latin ? isRunOfAccents(text, at) : isAsciiLetter(before) || isAsciiLetter(after))
            || ("ςםןץףך".indexOf(own) >= 0 && Character.isLetter(after));
    return misplaced ? -1 : (common ? 1 : 0.6) - (Character.isUpperCase(own) && !latin ? 0.15 : 0);
  }

  private static boolean isRunOfAccents(String text, int at) {
    int from = at;
    int to = at;
    while (text.charAt(from - 1) > 127 && at - from < 5) {
      from--;
    }
    while (text.charAt(to + 1) > 127 && to - at < 5) {
      to++;
    }
    return to - from >= 4
        || (to - from >= 2
            && !isAsciiLetter(text.charAt(from - 1))
            && !isAsciiLetter(text.charAt(to + 1)));
  }

  static boolean isAsciiLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }
}
