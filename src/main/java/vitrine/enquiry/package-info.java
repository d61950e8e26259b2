/**
 * Buyers' enquiries: the list that a visitor gathers, pasted parts lists, and the staff's inbox.
 */
package vitrine.enquiry;
