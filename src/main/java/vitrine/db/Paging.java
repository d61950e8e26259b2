package vitrine.db;

import vitrine.problem.Problem;

/** Which page of a list is wanted. Pages count from 1. */
public record Paging(int page, int size) {
  public static final int MAX_SIZE = 200;
  public static final int MAX_PAGE = 1_000_000;

  public Paging {
    if (page < 1 || page > MAX_PAGE) {
      throw Problem.malformed("value.whole-out-of-range", "page", 1, MAX_PAGE).on("page");
    }
    if (size < 1 || size > MAX_SIZE) {
      throw Problem.malformed("value.whole-out-of-range", "size", 1, MAX_SIZE).on("size");
    }
  }

  public int offset() {
    return (page - 1) * size;
  }
}
