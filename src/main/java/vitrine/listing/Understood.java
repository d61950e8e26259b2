package vitrine.listing;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.language.Shown;

/**
 * A quantity in a search, as the filter that it was taken for.
 *
 * @param text as it was typed
 * @param name the specification that it bounds
 * @param otherNames further ones that it bounds, for products that call the same thing otherwise
 * @param choices specifications that it might have meant instead
 * @param unit that of the bounds, of which one may be missing
 * @param missing how many products it leaves out because they have no readable value for it
 */
public record Understood(
    String text,
    String name,
    Shown label,
    List<String> otherNames,
    List<Column> choices,
    String unit,
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    int missing) {}
