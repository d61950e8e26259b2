/** Languages: their tags, the interface's messages, and translations as they are stored. */
package vitrine.language;
