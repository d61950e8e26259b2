/** The catalogue in a reader's language, and the words that products share. */
package vitrine.translation;
