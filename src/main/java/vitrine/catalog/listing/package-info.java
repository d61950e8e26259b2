/** The catalogue's lists: filters, counts and pages of products and their files. */
package vitrine.catalog.listing;
