/** Files into pixels: with ImageIO, with libvips, and for PDFs in a helper process. */
package vitrine.imaging.decode;
