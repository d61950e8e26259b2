/** Rows into products. */
package vitrine.sheet.importing;
