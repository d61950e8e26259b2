/** Why a request cannot be done, and the messages that say so. */
package vitrine.problem;
