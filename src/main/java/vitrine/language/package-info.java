/** Messages as text in a language. */
package vitrine.language;
