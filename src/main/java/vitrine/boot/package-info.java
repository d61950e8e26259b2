/** Starts and stops the application, schedules its jobs, and runs the operator's commands. */
package vitrine.boot;
