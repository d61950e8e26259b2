/** The places where blobs live: a folder, the database, or S3. */
package vitrine.blob.store;
