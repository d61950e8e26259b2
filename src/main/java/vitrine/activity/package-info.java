/** Who changed what and when, and what was removed, for staff and for systems that keep a copy. */
package vitrine.activity;
