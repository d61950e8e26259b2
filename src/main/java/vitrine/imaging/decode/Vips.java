package vitrine.imaging.decode;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import vitrine.imaging.Pixels;
import vitrine.imaging.TimeLimit;
import vitrine.job.Threads;

/** The few calls into libvips and GLib that decoding takes. Optional arguments end with null. */
final class Vips implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("libvips.so.42", "libvips.42.dylib", "libvips-42", "vips");
  private static final List<String> LOADERS =
      List.of("Jpeg", "Png", "Spng", "Nsgif", "Webp", "Tiff", "Heif");

  private final NativeLibrary library;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Threads.named("vips-limit"));

  private Vips(NativeLibrary library) {
    this.library = library;
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Empty if libvips 8.13 or later, which can block loaders, is not installed. */
  static Optional<Vips> load() {
    return NAMES.stream().flatMap(name -> load(name).stream()).findFirst();
  }

  private static Optional<Vips> load(String name) {
    try {
      Vips vips = new Vips(NativeLibrary.getInstance(name));
      // Warnings about users' files would otherwise go to the server's standard error.
      vips.number("g_setenv", "VIPS_WARNING", "0", 0);
      if (vips.number("vips_init", "vitrine") != 0) {
        return Optional.empty();
      }
      vips.run("vips_operation_block_set", "VipsForeignLoad", 1);
      LOADERS.forEach(
          loader -> vips.run("vips_operation_block_set", "VipsForeignLoad" + loader, 0));
      vips.run("vips_cache_set_max", 0);
      return Optional.of(vips);
    } catch (LinkageError absent) {
      return Optional.empty();
    }
  }

  int number(String function, Object... arguments) {
    return library.getFunction(function).invokeInt(arguments);
  }

  void run(String function, Object... arguments) {
    library.getFunction(function).invokeVoid(arguments);
  }

  /**
   * The version of the library that libvips reads HEIC with, if it is too old for recent phones.
   */
  static Optional<String> outdatedHeif() {
    try {
      String version =
          NativeLibrary.getInstance("libheif.so.1")
              .getFunction("heif_get_version")
              .invokeString(new Object[0], false);
      return Optional.of(version).filter(found -> found.matches("1\\.(\\d|1[0-7])\\..*"));
    } catch (LinkageError absent) {
      return Optional.empty();
    }
  }

  boolean hasOperation(String name) {
    return library.getFunction("vips_type_find").invokeLong(new Object[] {"VipsOperation", name})
        != 0;
  }

  boolean isSet(Pointer image, String field) {
    com.sun.jna.ptr.IntByReference value = new com.sun.jna.ptr.IntByReference();
    return number("vips_image_get_typeof", image, field) != 0
        && number("vips_image_get_int", image, field, value) == 0
        && value.getValue() != 0;
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  /** The images of one piece of work, released together. */
  final class Work implements AutoCloseable {
    private final Deque<Pointer> images = new ArrayDeque<>();
    private final Optional<Future<?>> limit =
        TimeLimit.left()
            .map(
                left ->
                    timer.scheduleAtFixedRate(
                        this::kill,
                        left.toNanos(),
                        TimeUnit.MILLISECONDS.toNanos(50),
                        TimeUnit.NANOSECONDS));

    /** libvips looks at the flag between tiles, and clears it when it does. */
    private synchronized void kill() {
      images.forEach(image -> run("vips_image_set_kill", image, 1));
    }

    /** Calls {@code vips_<operation>(input, &out, required…, optional…, NULL)}. */
    Pointer make(String operation, Object input, List<Object> required, Object... optional)
        throws IOException {
      PointerByReference out = new PointerByReference();
      Object[] arguments =
          Stream.of(List.of(input, out), required, List.of(optional))
              .flatMap(List::stream)
              .toArray();
      // JNA takes the count of fixed arguments in the bits above its call flags.
      int variadic = (2 + required.size()) << 7;
      if (library
              .getFunction("vips_" + operation, variadic)
              .invokeInt(Arrays.copyOf(arguments, arguments.length + 1))
          != 0) {
        throw failure();
      }
      synchronized (this) {
        images.push(out.getValue());
      }
      TimeLimit.check();
      return out.getValue();
    }

    void copy(Pointer image, Pixels into) throws IOException {
      Pointer memory =
          library
              .getFunction("vips_image_write_to_memory")
              .invokePointer(new Object[] {image, new LongByReference()});
      if (memory == null) {
        throw failure();
      }
      int length = into.width() * into.channels();
      for (int y = 0; y < into.height(); y++) {
        memory.read((long) y * length, into.row(y), 0, length);
      }
      run("g_free", memory);
    }

    private IOException failure() {
      String reason = library.getFunction("vips_error_buffer").invokeString(new Object[0], false);
      run("vips_error_clear");
      return new IOException(
          reason
              .lines()
              .reduce((earlier, last) -> last)
              .orElse("")
              .replaceAll("\\S*[/\\\\]\\S*", ""));
    }

    @Override
    public synchronized void close() {
      limit.ifPresent(timed -> timed.cancel(false));
      images.forEach(image -> run("g_object_unref", image));
      images.clear();
    }
  }
}
