/** The logo, colour and other choices made on the settings page. */
package vitrine.site;
