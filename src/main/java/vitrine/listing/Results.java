package vitrine.listing;

import java.util.List;
import vitrine.db.Page;

/**
 * One page of a list, and what is known of the whole.
 *
 * @param near whether no product has the words as they were typed
 * @param plainSearch whether its words were looked for in names, SKUs and brands alone, since the
 *     rest is being indexed
 */
public record Results<T>(
    Page<T> page,
    Refinements refinements,
    List<Understood> understood,
    boolean near,
    boolean plainSearch) {}
