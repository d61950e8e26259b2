/**
 * The jar's main class, which unpacks Payara Micro and the WAR and runs the server or a command.
 */
package vitrine.launcher;
