package vitrine.search;

import vitrine.db.Page;

/**
 * One page of a list, and what is known of the whole.
 *
 * @param near whether no product has the words as they were typed
 * @param plain whether the database answered, since the index is being built
 */
public record Results<T>(Page<T> page, Refinements refinements, boolean near, boolean plain) {}
