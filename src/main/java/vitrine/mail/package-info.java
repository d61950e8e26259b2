/** Mail that waits to go out, and the job that hands it to the mail server. */
package vitrine.mail;
