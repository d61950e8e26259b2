/** The JSON API. Its description is openapi.json among the resources. */
package vitrine.web.api;
