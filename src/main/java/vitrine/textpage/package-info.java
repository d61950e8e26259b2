/** The owner's pages of text, such as a legal notice. */
package vitrine.textpage;
