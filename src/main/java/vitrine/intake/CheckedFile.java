package vitrine.intake;

import vitrine.media.Content;

/** A file that has passed its checks and waits for the rest of its batch. */
record CheckedFile(String name, Content content) {}
