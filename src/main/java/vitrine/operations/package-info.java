/**
 * Keeping an installation healthy: sweeps, backup and restore, the integrity check, and metrics.
 */
package vitrine.operations;
