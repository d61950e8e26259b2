/** Single sign-on by OpenID Connect. */
package vitrine.account.sso;
