/** What staff can set on a product, and the rules for it. Nothing here is stored or read. */
package vitrine.catalog.details;
