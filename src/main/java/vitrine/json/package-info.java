/** Reading and writing JSON within limits. */
package vitrine.json;
