package vitrine.base;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.Persistence;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs units of work. There is one writer at a time across all nodes, so a rule checked inside a
 * write still holds at its commit. Work begun inside other work joins it.
 */
public final class Database implements AutoCloseable {
  private static final long WRITER_LOCK = 0x76697472696e65L;

  private final Connections connections;
  private final EntityManagerFactory factory;

  @SuppressWarnings("ThreadLocalUsage") // Work joins only work on the same database.
  private final ThreadLocal<@Nullable Tx> current = new ThreadLocal<>();

  private final ReentrantLock writer = new ReentrantLock(true);
  // Derby's readers lock rows and can deadlock with a writer, so there the two take turns.
  private final ReentrantReadWriteLock turns = new ReentrantReadWriteLock(true);
  private final AtomicLong generation = new AtomicLong();

  public Database(Settings settings) {
    connections = Connections.open(settings);
    try {
      Schema.migrate(connections);
      factory =
          Persistence.createEntityManagerFactory(
              "vitrine",
              Map.of(
                  "eclipselink.persistencexml",
                  "META-INF/vitrine-persistence.xml",
                  "eclipselink.target-database",
                  connections.isDerby() ? "Derby" : "PostgreSQL",
                  "eclipselink.session-name",
                  Ids.random(),
                  "jakarta.persistence.nonJtaDataSource",
                  connections.source()));
    } catch (RuntimeException e) {
      connections.close();
      throw e;
    }
  }

  public <T> T read(Function<Tx, T> work) {
    Tx joined = current.get();
    if (joined != null) {
      return work.apply(joined);
    }
    return takingTurn(turns.readLock(), () -> session(entities -> work.apply(enter(entities))));
  }

  public <T> T write(Function<Tx, T> work) {
    return write(work, true);
  }

  public void change(Consumer<Tx> work) {
    write(asFunction(work), true);
  }

  /** Writes bookkeeping that no {@link ReadCache} depends on, and leaves the caches as they are. */
  public <T> T writeQuietly(Function<Tx, T> work) {
    return write(work, false);
  }

  private <T> T write(Function<Tx, T> work, boolean dropCaches) {
    Tx joined = current.get();
    if (joined != null) {
      if (!writer.isHeldByCurrentThread()) {
        throw new IllegalStateException("A write cannot join a read");
      }
      return work.apply(joined);
    }
    writer.lock();
    try {
      return takingTurn(turns.writeLock(), () -> transaction(work));
    } finally {
      if (dropCaches) {
        generation.incrementAndGet();
      }
      writer.unlock();
    }
  }

  /** Reads for as long as it needs while writers wait, and so sees one state of every table. */
  public void readFrozen(Consumer<Tx> work) {
    writer.lock();
    try {
      transaction(asFunction(work));
    } finally {
      writer.unlock();
    }
  }

  private <T> T transaction(Function<Tx, T> work) {
    return session(
        entities -> {
          EntityTransaction transaction = entities.getTransaction();
          transaction.begin();
          try {
            Tx tx = enter(entities);
            if (!isDerby()) {
              // Asking for the connection makes EclipseLink keep to it from here on.
              requireNonNull(tx.connection());
              tx.column("SELECT 1 FROM pg_advisory_xact_lock(" + WRITER_LOCK + ")");
            }
            T result = work.apply(tx);
            transaction.commit();
            return result;
          } finally {
            if (transaction.isActive()) {
              transaction.rollback();
            }
          }
        });
  }

  private <T> T session(Function<EntityManager, T> work) {
    connections.requireReachable();
    try (EntityManager entities = factory.createEntityManager()) {
      return work.apply(entities);
    } catch (RuntimeException e) {
      throw connections.explain(e);
    } finally {
      current.remove();
    }
  }

  private Tx enter(EntityManager entities) {
    Tx tx = new Tx(entities);
    current.set(tx);
    return tx;
  }

  private <T> T takingTurn(Lock turn, Supplier<T> work) {
    if (!isDerby()) {
      return work.get();
    }
    turn.lock();
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }

  private static Function<Tx, Boolean> asFunction(Consumer<Tx> work) {
    return tx -> {
      work.accept(tx);
      return true;
    };
  }

  boolean isWriting() {
    return writer.isHeldByCurrentThread();
  }

  long generation() {
    return generation.get();
  }

  public boolean isDerby() {
    return connections.isDerby();
  }

  public Connections connections() {
    return connections;
  }

  @Override
  public void close() {
    try (connections) {
      factory.close();
    }
  }
}
