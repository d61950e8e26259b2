/**
 * Bytes out: files, renditions and share links through one non-blocking sender, and generated
 * archives and exports.
 */
package vitrine.web.download;
