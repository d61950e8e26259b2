package vitrine.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import vitrine.imaging.Typeface;
import vitrine.text.Ids;

/** Files that tests make for themselves. */
public final class Fixtures {
  private Fixtures() {}

  /** The same bytes for the same seed. They start with zeros, and so are of no known type. */
  public static byte[] bytes(int length, Object seed) {
    byte[] bytes = new byte[length];
    new Random(seed.hashCode()).nextBytes(bytes);
    Arrays.fill(bytes, 0, Math.min(length, 4), (byte) 0);
    return bytes;
  }

  public static String sha256(byte[] bytes) {
    return Ids.sha256(bytes);
  }

  /** Red and green above, blue and yellow below. */
  public static BufferedImage quarters(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = image.createGraphics();
    List<Color> colours = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW);
    for (int i = 0; i < 4; i++) {
      pen.setColor(colours.get(i));
      pen.fillRect(i % 2 * width / 2, i / 2 * height / 2, width / 2 + 1, height / 2 + 1);
    }
    return image;
  }

  /** The colours of the four quarters by their initials, such as RGBY. */
  public static String corners(BufferedImage image) {
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                new Color(
                    image.getRGB(
                        (1 + i % 2 * 2) * image.getWidth() / 4,
                        (1 + i / 2 * 2) * image.getHeight() / 4)))
        .map(
            colour ->
                colour.getBlue() > 128
                    ? "B"
                    : colour.getGreen() < 128 ? "R" : colour.getRed() < 128 ? "G" : "Y")
        .collect(Collectors.joining());
  }

  public static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Programs.unchecked(() -> ImageIO.write(image, format, out))).isTrue();
    return out.toByteArray();
  }

  /** A JPEG whose bytes no other seed gives. */
  public static byte[] photo(Object seed) {
    return withSegment(encode(quarters(640, 480), "jpeg"), 0xfe, seed.toString().getBytes(UTF_8));
  }

  public static byte[] withSegment(byte[] jpeg, int marker, byte[] body) {
    int at = jpeg[3] == (byte) 0xe0 ? 4 + ByteBuffer.wrap(jpeg).getShort(4) : 2;
    return ByteBuffer.allocate(jpeg.length + body.length + 4)
        .put(jpeg, 0, at)
        .put((byte) 0xff)
        .put((byte) marker)
        .putShort((short) (body.length + 2))
        .put(body)
        .put(jpeg, at, jpeg.length - at)
        .array();
  }

  /** Adds EXIF with an orientation, and 3 May 2019 as the day the photo was taken. */
  public static byte[] withExif(byte[] jpeg, int orientation) {
    ByteBuffer exif =
        ByteBuffer.allocate(82)
            .put("Exif\0\0MM\0*".getBytes(US_ASCII))
            .putInt(8)
            .putShort((short) 2);
    exif.putShort((short) 0x112)
        .putShort((short) 3)
        .putInt(1)
        .putInt(orientation << 16)
        .putShort((short) 0x8769)
        .putShort((short) 4)
        .putInt(1)
        .putInt(38)
        .putInt(0);
    exif.putShort((short) 1)
        .putShort((short) 0x9003)
        .putShort((short) 2)
        .putInt(20)
        .putInt(56)
        .putInt(0)
        .put("2019:05:03 10:00:00\0".getBytes(US_ASCII));
    return withSegment(jpeg, 0xe1, exif.array());
  }

  public static byte[] pdf() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage(PDRectangle.A4));
      try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0))) {
        page.drawImage(LosslessFactory.createFromImage(document, quarters(8, 8)), 0, 0, 595, 842);
      }
      document.save(out);
    }
    return out.toByteArray();
  }

  /** A PDF with these pages of text, locked if there is a password. */
  public static byte[] textPdf(String password, String... pages) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument();
        InputStream face = Typeface.SANS.open()) {
      PDFont font = PDType0Font.load(document, face);
      for (String text : pages) {
        PDPage sheet = new PDPage(PDRectangle.A4);
        document.addPage(sheet);
        try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
          page.beginText();
          page.setFont(font, 8);
          page.newLineAtOffset(20, 800);
          for (String line : text.lines().toList()) {
            page.showText(line);
            page.newLineAtOffset(0, -10);
          }
          page.endText();
        }
      }
      if (!password.isEmpty()) {
        document.protect(new StandardProtectionPolicy(password, password, new AccessPermission()));
      }
      document.save(out);
    }
    return out.toByteArray();
  }

  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return out.toByteArray();
  }

  public static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip =
        new ZipFile(Files.write(Programs.folder("zip").resolve("a.zip"), bytes).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }

  /** Twenty seconds of H.264 in an MP4. */
  public static byte[] video() throws IOException {
    File file = Programs.folder("video").resolve("clip.mp4").toFile();
    org.jcodec.api.awt.AWTSequenceEncoder encoder =
        org.jcodec.api.awt.AWTSequenceEncoder.createSequenceEncoder(file, 2);
    BufferedImage frame = quarters(320, 240);
    Random noise = new Random(1);
    for (int i = 0; i < 40; i++) {
      noise.nextBytes(((DataBufferByte) frame.getRaster().getDataBuffer()).getData());
      encoder.encodeImage(frame);
    }
    encoder.finish();
    return Files.readAllBytes(file.toPath());
  }

  /** A page of forms within forms, each of which draws the next ten times. */
  public static byte[] endlessPdf() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage(PDRectangle.A4));
      PDFormXObject inner = null;
      for (int level = 0; level < 14; level++) {
        PDFormXObject form = new PDFormXObject(document);
        form.setBBox(PDRectangle.A4);
        form.setResources(new PDResources());
        String drawing =
            inner == null
                ? "0 0 9 9 re f\n"
                : ("/" + form.getResources().add(inner).getName() + " Do\n").repeat(10);
        try (OutputStream content = form.getContentStream().createOutputStream()) {
          content.write(drawing.getBytes(US_ASCII));
        }
        inner = form;
      }
      try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0))) {
        page.drawForm(inner);
      }
      document.save(out);
    }
    return out.toByteArray();
  }

  /** A progressive JPEG whose last scan is there so many more times. */
  public static byte[] jpegWithScans(int side, int repeats) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam param = writer.getDefaultWriteParam();
    param.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(
          null,
          new IIOImage(new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR), null, null),
          param);
    }
    String jpeg = out.toString(ISO_8859_1);
    int end = jpeg.length() - 2;
    return (jpeg.substring(0, end)
            + jpeg.substring(jpeg.lastIndexOf("\u00ff\u00da"), end).repeat(repeats)
            + jpeg.substring(end))
        .getBytes(ISO_8859_1);
  }
}
