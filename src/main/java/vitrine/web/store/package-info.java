/** The pages that visitors browse, and signing in. */
package vitrine.web.store;
