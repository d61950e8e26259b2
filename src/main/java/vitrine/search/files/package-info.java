/** Finds files by their names, their products and the text inside them. */
package vitrine.search.files;
