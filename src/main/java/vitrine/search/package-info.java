/** Finding products: queries, filters with their counts, and what staff set and see of them. */
package vitrine.search;
