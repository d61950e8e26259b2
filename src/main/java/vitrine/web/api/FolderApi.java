package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import vitrine.account.Groups;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.FolderGroups;
import vitrine.media.FolderMoves;
import vitrine.media.Folders;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** The library's folders. */
@SuppressWarnings("serial")
public final class FolderApi extends RoutedServlet {
  private static final String PATH = "/api/folders";

  private final Folders folders;
  private final FolderMoves moves;
  private final FolderGroups groups;

  public FolderApi(Folders folders, FolderMoves moves, FolderGroups groups) {
    super(PATH);
    this.folders = folders;
    this.moves = moves;
    this.groups = groups;
    get(PATH, Access.STAFF, this::list);
    post(PATH, Access.STAFF, this::create);
    patch(PATH, Access.STAFF, this::change);
    delete(
        PATH,
        Access.STAFF,
        x ->
            x.reply()
                .noContentAfter(
                    () -> moves.finish(moves.delete(x.actor(), x.query().get("path")))));
  }

  private void list(Exchange exchange) throws IOException {
    Map<String, Groups> byPath = groups.byPath();
    exchange.reply().sendItems(folders.all(), path -> folder(path, byPath));
  }

  private void create(Exchange exchange) throws IOException {
    JsonFields sent = JsonFields.of(exchange.body().json(), "path", "groups");
    Optional<Groups> wanted = JsonChanges.groups(sent);
    String path = folders.create(exchange.actor(), sent.requiredText("path"));
    wanted.ifPresent(chosen -> groups.set(exchange.actor(), path, chosen));
    exchange.reply().send(201, folder(path, groups.byPath()));
  }

  private void change(Exchange exchange) throws IOException {
    JsonFields sent = JsonFields.of(exchange.body().json(), "path", "groups");
    Optional<Groups> wanted = JsonChanges.groups(sent);
    String present = exchange.query().get("path");
    String target = wanted.isPresent() && !sent.has("path") ? present : sent.requiredText("path");
    String path = moves.finish(moves.move(exchange.actor(), present, target));
    wanted.ifPresent(chosen -> groups.set(exchange.actor(), path, chosen));
    exchange.reply().send(folder(path, groups.byPath()));
  }

  private static JsonObject folder(String path, Map<String, Groups> byPath) {
    return Jsons.object("path", path, "groups", byPath.getOrDefault(path, Groups.NONE).names());
  }
}
