/** This node's index of the products, a cache that follows the event log. */
package vitrine.search.index;
