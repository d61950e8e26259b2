package vitrine.mail;

import java.util.List;

/** A mail in plain text. The address for replies is empty if they go to the sender. */
public record Letter(List<String> to, String replyTo, String subject, String text) {}
