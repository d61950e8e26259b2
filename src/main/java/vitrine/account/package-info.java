/** Users, their roles, and the sign-ins and tokens that prove who is asking. */
package vitrine.account;
