/**
 * Sizes of pictures: made on demand by a few workers within a memory budget, and cached on disk.
 */
package vitrine.rendition;
