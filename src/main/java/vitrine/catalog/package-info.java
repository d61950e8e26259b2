/** Products and their families as they are stored, with their galleries and attachments. */
package vitrine.catalog;
