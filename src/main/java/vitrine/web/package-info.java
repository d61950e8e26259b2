/**
 * What pages, the API, uploads and downloads share: routes and who may use them, the request, URLs
 * and errors.
 */
package vitrine.web;
