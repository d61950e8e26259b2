/** The checks that every request passes before its handler runs. */
package vitrine.web.security;
