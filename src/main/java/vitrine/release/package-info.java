/** Labelled releases of a file, whose bytes never change. */
package vitrine.release;
