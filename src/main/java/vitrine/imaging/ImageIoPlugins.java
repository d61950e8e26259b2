package vitrine.imaging;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;

/** ImageIO's plug-ins, chosen by maker rather than by the order in which they were found. */
public final class ImageIoPlugins {
  public static final String JDK = "com.sun.";
  public static final String TWELVE_MONKEYS = "com.twelvemonkeys.";
  public static final String LIBWEBP = "com.luciad.";

  private ImageIoPlugins() {}

  public static ImageReader reader(String format, String maker) {
    return madeBy(ImageIO.getImageReadersByFormatName(format), maker);
  }

  public static ImageWriter writer(String format, String maker) {
    return madeBy(ImageIO.getImageWritersByFormatName(format), maker);
  }

  private static <T> T madeBy(Iterator<T> plugins, String maker) {
    while (plugins.hasNext()) {
      T plugin = plugins.next();
      if (plugin.getClass().getName().startsWith(maker)) {
        return plugin;
      }
    }
    throw new IllegalStateException("No ImageIO plug-in from " + maker);
  }

  /** A JPEG that was cut off decodes with a grey end and only a warning. */
  public static AtomicBoolean watchForEarlyEnd(ImageReader reader) {
    AtomicBoolean cutOff = new AtomicBoolean();
    reader.addIIOReadWarningListener(
        (source, warning) ->
            cutOff.compareAndSet(false, warning.contains("premature end of data")));
    return cutOff;
  }

  public static void requireWhole(AtomicBoolean cutOff) throws IOException {
    if (cutOff.get()) {
      throw new EOFException();
    }
  }

  /** The registry outlives the WAR, and would keep its classes loaded after a redeploy. */
  public static void deregister() {
    IIORegistry registry = IIORegistry.getDefaultInstance();
    List<Object> all = new ArrayList<>();
    registry
        .getCategories()
        .forEachRemaining(
            category -> registry.getServiceProviders(category, false).forEachRemaining(all::add));
    all.stream()
        .filter(
            plugin -> plugin.getClass().getClassLoader() == ImageIoPlugins.class.getClassLoader())
        .forEach(registry::deregisterServiceProvider);
  }
}
