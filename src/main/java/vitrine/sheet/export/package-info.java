/** Products into CSV, XLSX and PDF. */
package vitrine.sheet.export;
