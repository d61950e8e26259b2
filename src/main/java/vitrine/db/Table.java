package vitrine.db;

import java.util.List;

/**
 * The registry of tables, which the sweep, the check, backup and restore all read.
 *
 * @param name the table's, and its entity's
 * @param sinceFormat the first format of backups that has it, or 0 if none does
 * @param blobFields the fields that name blobs, which stay in the store while a row names them
 */
public record Table(String name, int sinceFormat, List<String> blobFields) {
  /** Parents come before their children. */
  public static final List<Table> ALL =
      List.of(
          saved("Counter"),
          saved("Account"),
          saved("Credential"),
          saved("Activity"),
          saved("Removal"),
          saved("SiteLook"),
          saved("Folder"),
          saved("MediaFile", "content.sha256"),
          saved("FileVersion", "content.sha256"),
          new Table("FileRelease", 2, List.of("content.sha256")),
          saved("ShareLink"),
          saved("Download"),
          saved("Product"),
          saved("ProductFile"),
          new Table("ProductSku", 2, List.of()),
          new Table("SearchSettings", 2, List.of()),
          new Table("SearchCount", 2, List.of()),
          new Table("ProductLevel", 2, List.of()),
          new Table("PictureSource", 2, List.of()),
          new Table("Term", 2, List.of()),
          new Table("TextPage", 2, List.of()),
          new Table("Webhook", 2, List.of()),
          new Table("ChangeSet", 3, List.of()),
          new Table("ChangeEntry", 3, List.of()),
          new Table("SpecSetting", 3, List.of()),
          new Table("FilterUse", 3, List.of()),
          new Table("ImportSource", 3, List.of()),
          new Table("SourceRun", 3, List.of("sheetSha256")),
          new Table("CategoryPage", 3, List.of()),
          new Table("CategoryMove", 3, List.of()),
          new Table("OldAddress", 3, List.of()),
          new Table("MissedAddress", 3, List.of()),
          new Table("Enquiry", 3, List.of()),
          // What follows is unfinished work, can be made again, or belongs to one database and its
          // store.
          unsaved("SignInAttempt"),
          unsaved("UsedState"),
          unsaved("Event"),
          unsaved("DocumentText"),
          unsaved("WebhookDelivery"),
          unsaved("EnquiryList"),
          unsaved("WaitingMail"),
          unsaved("MailPause"),
          unsaved("PasswordLink"),
          unsaved("UndoStep"),
          unsaved("Summary"),
          unsaved("Job"),
          unsaved("JobInput"),
          unsaved("Resumable"),
          unsaved("ResumablePiece", "sha256"),
          unsaved("ImportJob", "sheetSha256", "planSha256"),
          unsaved("ImportPublication"),
          unsaved("ImportPicture"),
          unsaved("Installation"),
          unsaved("BlobChunk"),
          unsaved("BlobClaim"),
          unsaved("BlobRelease"),
          unsaved("BlobDeletion"),
          unsaved("BlobAlias"));

  public static final List<Table> IN_BACKUP = ALL.stream().filter(Table::inBackup).toList();

  private static Table saved(String name, String... blobFields) {
    return new Table(name, 1, List.of(blobFields));
  }

  private static Table unsaved(String name, String... blobFields) {
    return new Table(name, 0, List.of(blobFields));
  }

  public boolean inBackup() {
    return sinceFormat > 0;
  }

  public List<String> blobColumns() {
    return blobFields.stream().map(field -> field.substring(field.lastIndexOf('.') + 1)).toList();
  }
}
