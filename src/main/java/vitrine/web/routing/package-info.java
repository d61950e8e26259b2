/** Routes, and one request with its response. */
package vitrine.web.routing;
