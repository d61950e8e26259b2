/** Posts the event log to other systems. */
package vitrine.webhook;
