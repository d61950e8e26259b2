package vitrine.site;

/**
 * The typefaces that Vitrine serves itself, and the reader's own. Each of the former has a style
 * sheet in {@code static/css/typefaces}.
 */
public enum SiteTypeface {
  SYSTEM,
  INTER,
  ROBOTO,
  ROBOTO_SLAB
}
