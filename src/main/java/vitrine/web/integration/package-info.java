/** What other systems rely on: the change feed, webhooks and the product feed. */
package vitrine.web.integration;
