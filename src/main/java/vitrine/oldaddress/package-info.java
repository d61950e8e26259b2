/** The addresses of a former site: those that redirect, and those that were asked for in vain. */
package vitrine.oldaddress;
