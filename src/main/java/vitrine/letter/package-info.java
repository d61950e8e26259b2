/** The words of each kind of mail. */
package vitrine.letter;
