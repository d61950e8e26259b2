/** What the text of a cell means: amounts, flags, dates, categories and file names. */
package vitrine.sheet.value;
