/** Bytes in: streamed multipart and the tus protocol, both handing over to the intake. */
package vitrine.web.upload;
