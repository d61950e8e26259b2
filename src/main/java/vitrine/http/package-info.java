/**
 * HTTP as pure functions: preconditions and ranges (RFC 9110), and file names in headers and URLs.
 */
package vitrine.http;
