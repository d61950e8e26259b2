/** What staff have set for a category's page, and the renames of categories. */
package vitrine.categorypage;
