/** What visitors have searched for, with nothing about who. */
package vitrine.search.log;
