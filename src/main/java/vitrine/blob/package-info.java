/** Immutable bytes named by their SHA-256, on disk, in the database or on S3. */
package vitrine.blob;
