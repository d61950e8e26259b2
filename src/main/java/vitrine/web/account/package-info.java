/** Signing in, tokens and users, on pages and in the API. */
package vitrine.web.account;
