/** What a document's name and text say of it. */
package vitrine.document.content;
