/** Imports as they are stored and run: the sheet, its steps and its pictures. */
package vitrine.sheet.importing;
