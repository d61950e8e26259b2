/** Durable and scheduled work. */
package vitrine.job;
