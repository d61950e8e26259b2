package vitrine.db;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.sql.Connection;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The database, for the length of one unit of work. Queries number their values from ?1. */
public final class Tx {
  /** Something that gathers over a whole write, and stores what it has just before the commit. */
  public interface Gatherer {
    void beforeCommit();
  }

  private final EntityManager entities;

  private final Clock clock;
  private final Supplier<ZoneId> zone;
  private final Map<Object, Object> notes;
  private final Set<Class<?>> emptyTables = new HashSet<>();
  private final Map<Class<?>, Gatherer> gatherers = new LinkedHashMap<>();

  Tx(EntityManager entities, Clock clock, Supplier<ZoneId> zone, Map<Object, Object> notes) {
    this.zone = zone;
    this.entities = entities;
    this.clock = clock;
    this.notes = notes;
  }

  /** The time as rows hold it, in milliseconds since 1970. */
  public long now() {
    return clock.millis();
  }

  /** The site's. */
  public ZoneId zone() {
    return zone.get();
  }

  /** In the site's time zone. */
  public LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), zone.get());
  }

  /** Remembers a value until this write ends, and gives the one that it replaces. */
  public @Nullable Object note(Object key, Object value) {
    return notes.put(key, value);
  }

  /** This write's one gatherer of a type, which is made when it is first asked for. */
  public <T extends Gatherer> T gatherer(Class<T> type, Supplier<T> making) {
    return type.cast(gatherers.computeIfAbsent(type, absent -> making.get()));
  }

  void beforeCommit() {
    gatherers.values().forEach(Gatherer::beforeCommit);
  }

  public <T> Optional<T> find(Class<T> type, Object id) {
    return Optional.ofNullable(entities.find(type, id));
  }

  /** For a table of one row at most, which is read only once, also if it is empty. */
  public <T> Optional<T> only(Class<T> type, Object id) {
    Optional<T> row = emptyTables.contains(type) ? Optional.empty() : find(type, id);
    if (row.isEmpty()) {
      emptyTables.add(type);
    }
    return row;
  }

  public <T> T add(T entity) {
    emptyTables.remove(entity.getClass());
    entities.persist(entity);
    return entity;
  }

  /** Sends what has changed so far to the database. */
  public void flush() {
    entities.flush();
  }

  public void remove(Object entity) {
    entities.remove(entity);
  }

  /** The next id for a kind of row. Ids are never used twice, so old links never mislead. */
  public long nextId(Class<?> type) {
    return counter(type).skip(1);
  }

  public void skipIds(Class<?> type, long atLeastTo) {
    counter(type).skip(Math.max(1, atLeastTo - lastId(type)));
  }

  /** The last id given out, or 0. */
  public long lastId(Class<?> type) {
    return find(Counter.class, entityName(type)).map(Counter::last).orElse(0L);
  }

  private Counter counter(Class<?> type) {
    return find(Counter.class, entityName(type))
        .orElseGet(() -> add(new Counter(entityName(type))));
  }

  private static String entityName(Class<?> type) {
    Entity entity = type.getAnnotation(Entity.class);
    return entity == null || entity.name().isEmpty() ? type.getSimpleName() : entity.name();
  }

  public <T> List<T> list(Class<T> type, String jpql, Object... values) {
    return query(type, jpql, values).getResultList();
  }

  public <T> List<T> top(int limit, Class<T> type, String jpql, Object... values) {
    return query(type, jpql, values).setMaxResults(limit).getResultList();
  }

  public <T> Optional<T> first(Class<T> type, String jpql, Object... values) {
    return top(1, type, jpql, values).stream().findFirst();
  }

  public <T> List<T> slice(Paging paging, Class<T> type, String jpql, Object... values) {
    return query(type, jpql, values)
        .setFirstResult(paging.offset())
        .setMaxResults(paging.size())
        .getResultList();
  }

  /** One page of the entities of a type, which the clauses call {@code e}. */
  public <T> Page<T> page(Class<T> type, Where where, String order, Paging paging) {
    String from = " FROM " + entityName(type) + " e" + where.clause();
    return new Page<>(
        slice(paging, type, "SELECT e" + from + " ORDER BY " + order, where.values()),
        count("SELECT COUNT(e)" + from, where.values()),
        paging);
  }

  /** Runs a query whose first value is a list, in as few statements as the databases allow. */
  public <T> List<T> among(Collection<?> keys, Class<T> type, String jpql) {
    List<?> all = List.copyOf(keys);
    if (isRun(all)) {
      // Derby reads a range far sooner than it probes for each of its keys.
      return list(
          type, jpql.replace("IN ?1", "BETWEEN ?1 AND ?2"), all.get(0), all.get(all.size() - 1));
    }
    List<T> found = new ArrayList<>();
    for (int from = 0; from < all.size(); from += 256) {
      List<Object> part = new ArrayList<>(all.subList(from, Math.min(all.size(), from + 256)));
      // Derby compiles a class for each statement, so lists are padded to a few lengths.
      while (part.size() != 1 && part.size() != 32 && part.size() != 256) {
        part.add(part.get(0));
      }
      found.addAll(list(type, jpql, part));
    }
    return found;
  }

  public long count(String jpql, Object... values) {
    return query(Long.class, jpql, values).getSingleResult();
  }

  public int execute(String jpql, Object... values) {
    return bind(entities.createQuery(jpql), values).executeUpdate();
  }

  /** Runs SQL that selects one column. */
  public List<?> column(String sql, Object... values) {
    return bind(entities.createNativeQuery(sql), values).getResultList();
  }

  /** Runs SQL that selects one whole number a row. */
  public List<Long> numbers(String sql, Object... values) {
    return column(sql, values).stream().map(value -> ((Number) value).longValue()).toList();
  }

  /** The transaction's own connection, for work on whole tables. */
  public Connection connection() {
    return unwrap(Connection.class);
  }

  /** What lies below JPA, as {@link EntityManager#unwrap} gives it. */
  public <T> T unwrap(Class<T> type) {
    return entities.unwrap(type);
  }

  private <T> TypedQuery<T> query(Class<T> type, String jpql, Object... values) {
    return bind(entities.createQuery(jpql, type), values);
  }

  private static <Q extends Query> Q bind(Q query, Object... values) {
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query;
  }

  /** Whether the keys are many whole numbers, each one more than the one before. */
  private static boolean isRun(List<?> keys) {
    return keys.size() > 32
        && keys.get(0) instanceof Long first
        && IntStream.range(0, keys.size()).allMatch(i -> keys.get(i).equals(first + i));
  }
}
