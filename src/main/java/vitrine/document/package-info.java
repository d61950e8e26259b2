/** The text inside stored files, read by a job. */
package vitrine.document;
