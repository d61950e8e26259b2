/**
 * The pages for visitors and staff: servlets that gather values, and the helpers that the JSPs
 * call.
 */
package vitrine.web.page;
