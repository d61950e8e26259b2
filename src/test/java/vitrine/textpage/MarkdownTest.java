package vitrine.textpage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.problem.Problem;

class MarkdownTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
## A *b* | <h2>A <em>b</em></h2>
<script>alert(1)</script> | <p>&lt;script&gt;alert(1)&lt;/script&gt;</p>
a <b onclick=x>b</b> | <p>a &lt;b onclick=x&gt;b&lt;/b&gt;</p>
[a](https://x.test/?a=1&b) | <p><a href="https://x.test/?a=1&amp;b">a</a></p>
<me@x.test> | <p><a href="mailto:me@x.test">me@x.test</a></p>
[a](tel:+4989) | <p><a href="tel:+4989">a</a></p>
[a](/gallery) | <p><a href="/de/gallery">a</a></p>
[a](JavaScript:alert(1)) | <p>a</p>
[a](java&#9;script:alert(1)) | <p>a</p>
<javascript:alert(1)> | <p>javascript:alert(1)</p>
[*a*](data:text/html,x) | <p><em>a</em></p>
[a](//x.test) | <p>a</p>
[a](ftp://x.test) | <p>a</p>
![a](/b.png) | <p><img src="/de/b.png" alt="a" /></p>
![a](https://x.test/b.png) | <p><a href="https://x.test/b.png">a</a></p>
![](https://x.test/b.png) | <p><a href="https://x.test/b.png">https://x.test/b.png</a></p>
![a](data:image/png,x) | <p>a</p>
""")
  void onlyMarkdownAndSafeLinksBecomeHtml(String markdown, String html) {
    assertThat(Markdown.toHtml(markdown, path -> "/de" + path).strip()).isEqualTo(html);
  }

  @ParameterizedTest
  @ValueSource(strings = {">", "- ", "![", "*a "})
  void endlessNestingIsRefusedOrShownButNeverOverflows(String opener) {
    String text = opener.repeat(8000) + "x" + (opener.equals("![") ? "](/)" : " a*").repeat(8000);
    Throwable refusal =
        catchThrowable(() -> assertThat(Markdown.toHtml(text, path -> path)).contains("x"));
    assertThat(refusal)
        .satisfiesAnyOf(
            none -> assertThat(none).isNull(),
            some -> assertThat(some).isInstanceOf(Problem.class).hasMessageContaining("50 levels"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[a]", "![a]"})
  void aTextThatRepeatsALongReferenceIsRefusedAndOneAlreadyStoredIsShownAsTyped(String use) {
    String text = "[a]: /" + "x".repeat(10_000) + " \"<b>\"\n\n" + (use + " ").repeat(7000);
    assertThatThrownBy(() -> Markdown.check("body", text)).hasMessageContaining("links");
    assertThat(Markdown.toHtml(text, path -> path))
        .hasSizeLessThan(2 * text.length())
        .contains("&lt;b&gt;");
  }

  @Test
  void aShortTextCannotStandForAHugeTable() {
    String text = "|a".repeat(200) + "\n" + "|-".repeat(200) + "\n" + "|x\n".repeat(200);
    assertThatThrownBy(() -> Markdown.check("body", text)).hasMessageContaining("cells");
  }
}
