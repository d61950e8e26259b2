package vitrine.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.document.content.DocumentFacts;
import vitrine.document.content.DocumentType;
import vitrine.media.MediaFile;

/**
 * The files of a product that one reader may have. It holds little more than their ids, so that
 * many can be cached.
 */
public record OfferedFiles(
    long productId, List<String> pictures, List<OfferedFiles.Attachment> attachments) {
  /** An attachment whose type is known. */
  public record Attachment(String id, DocumentFacts facts) {}

  /** Of the family's attachments, it takes those of a type that the product itself has none of. */
  static OfferedFiles of(ProductWithFiles listing, List<MediaFile> ofFamily) {
    Set<DocumentType> ownTypes =
        listing.attachments().stream()
            .flatMap(file -> Stream.ofNullable(file.facts().type()))
            .collect(Collectors.toSet());
    return new OfferedFiles(
        listing.product().id(),
        listing.gallery().stream().filter(MediaFile::picture).map(MediaFile::id).toList(),
        Stream.concat(
                listing.attachments().stream(),
                ofFamily.stream().filter(file -> !ownTypes.contains(file.facts().type())))
            .filter(file -> file.facts().type() != null)
            .map(file -> new Attachment(file.id(), file.facts()))
            .toList());
  }

  /** The id of the file at an address. The language is asked for only if there is a choice. */
  public Optional<String> at(FileAddress address, Supplier<Locale> language) {
    if (address.type() == null) {
      return address.place() < 1
          ? Optional.empty()
          : pictures.stream().skip(address.place() - 1L).findFirst();
    }
    return attachments.stream()
        .filter(file -> file.facts().type() == address.type())
        .min(Comparator.comparingInt(file -> file.facts().distanceFrom(language.get())))
        .map(Attachment::id);
  }

  /**
   * The addresses to show: those of the first pictures, of each type that is attached, and of the
   * data sheet, which every product has.
   */
  public List<FileAddress> addresses() {
    return Stream.concat(
            IntStream.rangeClosed(1, Math.min(2, pictures.size())).mapToObj(FileAddress::ofPicture),
            Arrays.stream(DocumentType.values())
                .filter(
                    type ->
                        type == DocumentType.DATASHEET
                            || attachments.stream().anyMatch(file -> file.facts().type() == type))
                .map(FileAddress::of))
        .toList();
  }
}
