package vitrine.imaging;

/** What is known of a picture without decoding it: its stored size and its EXIF orientation. */
public record Header(Format format, int width, int height, int orientation) {
  public int uprightWidth() {
    return upright().transpose() ? height : width;
  }

  public int uprightHeight() {
    return upright().transpose() ? width : height;
  }

  public Region whole() {
    return new Region(0, 0, width, height);
  }

  public long pixels() {
    return (long) width * height;
  }

  Orientation upright() {
    return Orientation.ofExif(orientation);
  }
}
