/** The one way in for bytes: check, store, attach, match by SKU, and resume. */
package vitrine.intake;
