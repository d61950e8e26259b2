/** The tree of categories as visitors move through it, and what the front page shows. */
package vitrine.navigation;
