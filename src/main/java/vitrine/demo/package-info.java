/**
 * The demo catalogue: nine invented products, with pictures and manuals that are drawn on the spot.
 */
package vitrine.demo;
