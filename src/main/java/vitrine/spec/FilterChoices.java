package vitrine.spec;

import java.util.List;

/**
 * What staff have said about which specifications are offered as filters.
 *
 * @param pinned the names that are always offered, first and in this order
 * @param hidden the names that are never offered
 */
public record FilterChoices(List<String> pinned, List<String> hidden) {}
