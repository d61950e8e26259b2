/** The forms of users' text, the encodings of files, and ids and hashes. */
package vitrine.text;
