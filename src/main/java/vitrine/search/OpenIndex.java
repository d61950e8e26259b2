package vitrine.search;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** A Lucene index in a folder, which keeps only what is committed. */
record OpenIndex(Directory directory, IndexWriter writer, SearcherManager searchers)
    implements Closeable {
  public static OpenIndex in(Path folder) throws IOException {
    // A mapped file that is cut short would end the process. This way it is an IOException.
    Directory directory = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
    IndexWriter writer = null;
    try {
      writer = new IndexWriter(directory, new IndexWriterConfig().setCommitOnClose(false));
      return new OpenIndex(directory, writer, new SearcherManager(writer, null));
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer, directory);
      throw e;
    }
  }

  /** What was noted with the last commit. */
  Map<String, String> stamp() {
    Map<String, String> stamp = new HashMap<>();
    requireNonNullElse(writer.getLiveCommitData(), Set.<Map.Entry<String, String>>of())
        .forEach(entry -> stamp.put(entry.getKey(), entry.getValue()));
    return stamp;
  }

  @Override
  public void close() {
    IOUtils.closeWhileHandlingException(searchers, writer, directory);
  }
}
