/**
 * Picture work with no knowledge of rows or requests: two decoders, and one pipeline that resizes,
 * turns, watermarks and encodes.
 */
package vitrine.imaging;
