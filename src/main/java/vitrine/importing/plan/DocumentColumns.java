package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.document.content.DocumentGuess;
import vitrine.document.content.DocumentType;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.NamedFile;
import vitrine.intake.PictureSources;
import vitrine.spec.Definition;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * The columns that name manuals, data sheets and other downloads. Each header says the type of its
 * documents.
 */
final class DocumentColumns {
  private final Map<ColumnHeader, Optional<DocumentType>> types = new LinkedHashMap<>();

  DocumentColumns(Columns columns) {
    columns
        .of(ColumnMeaning.DOCUMENTS)
        .forEach(column -> types.put(column, DocumentGuess.ofHeader(column.text())));
  }

  private static List<String> itemsIn(SheetRow row, ColumnHeader column) {
    return SheetValues.files(row.cell(column.index()).addressOrValue());
  }

  Stream<NamedFile> namedIn(SheetRow row) {
    return types.entrySet().stream()
        .flatMap(
            column ->
                itemsIn(row, column.getKey()).stream()
                    .map(item -> new NamedFile(item, true, column.getValue(), "")));
  }

  /** The URLs as specifications, named as their columns are. A cell's further ones are numbered. */
  List<Spec> linksIn(SheetRow row) {
    List<Spec> links = new ArrayList<>();
    for (ColumnHeader column : types.keySet()) {
      String name =
          Text.shorten(
              column.text().isEmpty() ? "#" + (column.index() + 1) : column.text(),
              Definition.MAX_NAME - 4);
      List<String> urls = itemsIn(row, column).stream().filter(PictureSources::isUrl).toList();
      for (int i = 0; i < urls.size(); i++) {
        String url = urls.get(i).replaceFirst("^//", "https://").replace(" ", "%20");
        links.add(new Spec(i == 0 ? name : name + " " + (i + 1), url));
      }
      if (row.cell(column.index()).clears()) {
        links.add(new Spec(name, ""));
      }
    }
    return links;
  }
}
