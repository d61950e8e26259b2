package vitrine.media;

/** How a file is shown: pictures and videos in galleries, documents as downloads. */
public enum FileKind {
  IMAGE,
  VIDEO,
  DOCUMENT
}
