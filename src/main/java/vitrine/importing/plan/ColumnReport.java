package vitrine.importing.plan;

import vitrine.importing.column.ColumnMeaning;

/**
 * How a column was understood.
 *
 * @param number its place, from 1
 * @param spec the specification that the user has chosen for it to fill, or empty
 * @param suggestedSpec an existing specification that it is likely to be, or empty
 */
public record ColumnReport(
    int number,
    String header,
    ColumnMeaning field,
    String example,
    String spec,
    String suggestedSpec) {
  ColumnReport suggesting(String name) {
    return new ColumnReport(number, header, field, example, spec, name);
  }
}
