/** The one way by which the server asks other hosts for anything. */
package vitrine.outbound;
