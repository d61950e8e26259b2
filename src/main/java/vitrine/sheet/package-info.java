/** Spreadsheets in and out, and the PDF price list. */
package vitrine.sheet;
