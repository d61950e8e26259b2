/** Imports that are remembered: their settings, their runs, and their schedules. */
package vitrine.importing.source;
