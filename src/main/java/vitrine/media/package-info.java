/**
 * The library: files with their names, visibility and edits, earlier versions, folders and the
 * trash.
 */
package vitrine.media;
