/** Finds the table in a sheet, what its columns mean and which rows count, and reports on it. */
package vitrine.sheet.layout;
