/** Share links, and the log of who downloaded what. */
package vitrine.sharing;
