/** The pages on which staff edit. */
package vitrine.web.admin;
