/** The operator's settings. The jar's launcher reads them too, so they need nothing but the JDK. */
package vitrine.config;
