/** File formats into rows, and cells into values. */
package vitrine.sheet.read;
