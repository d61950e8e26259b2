package vitrine.launcher;

import java.util.logging.Level;
import java.util.logging.LogRecord;

/** Lets through Vitrine's own lines, and from the server only severe ones after a good start. */
public final class QuietLog implements java.util.logging.Filter {
  @Override
  public boolean isLoggable(LogRecord line) {
    return String.valueOf(line.getLoggerName()).startsWith("vitrine")
        || (line.getLevel().equals(Level.SEVERE) && "".equals(System.getProperty(Server.OUTCOME)));
  }
}
