package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import vitrine.support.OnProducts;

class VariantPickerTest extends OnProducts {
  @Test
  void sizesComeInTheirOrderAndLeadToAVariantThatIsStillMade() {
    run(
        """
        SKU,Name,Parent,Option 1 name,Option 1 value,Option 2 name,Option 2 value,Discontinued
        P,Jersey,,,,,,
        1,,P,Size,XL,Colour,Red,yes
        2,,P,Size,XL,Colour,Blue,no
        3,,P,Size,2XL,Colour,Red,yes
        4,,P,Size,S,Colour,Red,no
        """);
    List<VariantPicker> pickers =
        VariantPicker.of(product("P"), app.families.variantsOf(STAFF, product("P")), '.');
    assertThat(pickers.stream().flatMap(picker -> picker.choices().stream()))
        .extracting(choice -> choice.value() + ">" + choice.target().sku())
        .containsExactly("S>4", "XL>2", "2XL>3", "Red>4", "Blue>2");
  }
}
