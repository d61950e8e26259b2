package vitrine.activity;

/**
 * The thing that was changed: a product, file, folder, user or the site, by the name it had then.
 */
public record Subject(String kind, String id, String name) {}
