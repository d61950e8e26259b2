/** Products, their prices, galleries and attachments, and the searches over them. */
package vitrine.catalog;
