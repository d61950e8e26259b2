/** What the staff's forms hold between the page and the use case. */
package vitrine.web.form;
