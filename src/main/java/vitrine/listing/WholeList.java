package vitrine.listing;

import java.util.List;

/** All items of a list, a few at a time. */
public record WholeList(int size, Refinements refinements, Iterable<List<Hit>> batches) {}
