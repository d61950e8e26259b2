/** The ordered log of changes, and the caches that follow it. */
package vitrine.event;
