/** What pages and JSON share: reading input, and showing results and failures. */
package vitrine.web.view;
