package vitrine.imaging.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.twelvemonkeys.imageio.color.ColorSpaces;
import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import vitrine.imaging.Box;
import vitrine.imaging.EditsJson;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.ImageIoPlugins;
import vitrine.imaging.Output;
import vitrine.imaging.Pipeline;
import vitrine.imaging.Pixels;
import vitrine.imaging.Plan;
import vitrine.imaging.TimeLimit;
import vitrine.json.Jsons;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.support.Fixtures;
import vitrine.support.Programs;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The faults that other products shipped. Both decoders must pass all of it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DecoderContract {
  private final Path folder = Programs.folder("pictures");
  private Decoders decoders;

  abstract String engine();

  @Test
  void aDecodeEndsWithItsTime() throws IOException {
    Path file =
        Files.write(
            Programs.folder("slow").resolve("a.png"),
            Fixtures.encode(Fixtures.quarters(4000, 4000), "png"));
    Header header = decoders.header(file, Format.PNG);
    assertThatThrownBy(
            () ->
                TimeLimit.within(
                    Duration.ofMillis(30),
                    () -> decoders.decode(file, header, header.whole(), 0.5)))
        .isInstanceOf(TimeLimit.Reached.class);
    assertThat(decoders.decode(file, header, header.whole(), 0.1).width())
        .isGreaterThanOrEqualTo(400);
  }

  @Test
  void aJpegOfEndlessScansIsEndedAndAnOrdinaryProgressiveOneIsNot() throws IOException {
    Path file =
        Files.write(
            Programs.folder("slow").resolve("a.jpg"), Fixtures.jpegWithScans(2000, 100_000));
    Header header = decoders.header(file, Format.JPEG);
    assertThatThrownBy(
            () ->
                TimeLimit.within(
                    Duration.ofMillis(500),
                    () -> decoders.decode(file, header, header.whole(), 0.1)))
        .isInstanceOf(TimeLimit.Reached.class);
    Files.write(file, Fixtures.jpegWithScans(2000, 0));
    assertThat(decoders.decode(file, header, header.whole(), 0.1).width())
        .isGreaterThanOrEqualTo(200);
  }

  @BeforeAll
  void open() {
    Programs.require(engine().equals("java") || Vips.load().isPresent(), "libvips");
    decoders = new Decoders(engine(), 120_000_000, Duration.ofSeconds(20));
  }

  Decoders decoders() {
    return decoders;
  }

  BufferedImage render(Path file, Format format, String edits, Box box) {
    Header header = decoders.header(file, format);
    Plan plan = Plan.of(header, EditsJson.read(Jsons.parse(edits.replace('\'', '"'))), box);
    // By way of a file, as the kept copy of a large picture goes.
    Path kept = folder.resolve(Ids.random());
    return Programs.unchecked(
        () -> {
          decoders.decode(file, header, plan.source(), plan.scale()).writeTo(kept);
          try (InputStream in = Files.newInputStream(kept, StandardOpenOption.DELETE_ON_CLOSE)) {
            return Pipeline.shape(
                new Pipeline.Source(Pixels.readFrom(in), plan.source()), plan, false);
          }
        });
  }

  BufferedImage render(byte[] bytes, Format format, String edits, Box box) {
    return render(
        Programs.unchecked(() -> Files.write(folder.resolve(Ids.random()), bytes)),
        format,
        edits,
        box);
  }

  private BufferedImage render(byte[] bytes, Format format) {
    return render(bytes, format, "{}", Box.ofWidth(100));
  }

  private static BufferedImage flat(Color colour) {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), colour.getRGB());
    return image;
  }

  private static void assertColour(BufferedImage image, Color expected, int tolerance) {
    Color found = new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    assertThat(
            IntStream.of(
                    found.getRed() - expected.getRed(),
                    found.getGreen() - expected.getGreen(),
                    found.getBlue() - expected.getBlue())
                .map(Math::abs)
                .max()
                .orElseThrow())
        .as("%s against %s", found, expected)
        .isLessThanOrEqualTo(tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "1, RGBY", "2, GRYB", "3, YBGR", "4, BYRG", "5, RBGY", "6, BRYG", "7, YGBR", "8, GYRB"
  })
  void setsAllEightOrientationsUpright(int orientation, String corners) {
    BufferedImage image =
        render(
            Fixtures.withExif(Fixtures.photo(""), orientation),
            Format.JPEG,
            "{}",
            Box.ofWidth(120));
    assertThat(Fixtures.corners(image)).isEqualTo(corners);
    assertThat(image.getHeight()).isEqualTo(orientation < 5 ? 90 : 160);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'rotate':90} | YBGR
          {'flip':'horizontal'} | RBGY
          {'rotate':90,'flip':'vertical'} | GRYB
          {'crop':{'x':250,'y':0,'width':200,'height':300}} | RRRR
          {'rotate':270,'flip':'horizontal','crop':{'x':0,'y':250,'width':640,'height':200}} | YBYB
          """)
  void editsARotatedPhonePhotoInOrder(String edits, String corners) {
    assertThat(
            Fixtures.corners(
                render(
                    Fixtures.withExif(Fixtures.photo(""), 6),
                    Format.JPEG,
                    edits,
                    Box.ofWidth(100))))
        .isEqualTo(corners);
  }

  @ParameterizedTest
  @CsvSource({"0, RRBB", "1, GGYY"})
  void coverKeepsTheFocusInView(int x, String corners) {
    BufferedImage image =
        render(
            Fixtures.photo(""),
            Format.JPEG,
            "{'focus':{'x':" + x + ",'y':0.5}}",
            new Box(100, 200, Box.Fit.COVER));
    assertThat(List.of(image.getWidth(), image.getHeight(), Fixtures.corners(image)))
        .containsExactly(100, 200, corners);
  }

  @ParameterizedTest
  @EnumSource(names = {"JPEG", "PNG", "GIF", "WEBP", "TIFF", "BMP"})
  void readsCropsAndNeverEnlarges(Format format) throws IOException {
    byte[] bytes = Fixtures.encode(Fixtures.quarters(300, 200), Text.label(format));
    BufferedImage image = render(bytes, format, "{}", Box.ofWidth(2048));
    assertThat(List.of(image.getWidth(), image.getHeight(), Fixtures.corners(image)))
        .containsExactly(300, 200, "RGBY");
    assertThat(
            Fixtures.corners(
                render(
                    bytes,
                    format,
                    "{'crop':{'x':160,'y':50,'width':100,'height':100}}",
                    Box.ofWidth(50))))
        .isEqualTo("GGYY");
  }

  @Test
  void readsPhotoshopFiles() {
    ByteBuffer psd =
        ByteBuffer.allocate(52)
            .put("8BPS".getBytes(US_ASCII))
            .putShort((short) 1)
            .put(new byte[6])
            .putShort((short) 3)
            .putInt(2)
            .putInt(2)
            .putShort((short) 8)
            .putShort((short) 3)
            .put(new byte[14]);
    psd.put(new byte[] {-1, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0});
    assertThat(Fixtures.corners(render(psd.array(), Format.PSD))).isEqualTo("RGBY");
  }

  @Test
  void cmykIsNeitherRefusedNorInverted() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 64, 64, 4, null);
    // Full cyan, stored inverted as Photoshop does.
    IntStream.range(0, 64 * 64)
        .forEach(i -> inks.setPixel(i % 64, i / 64, new int[] {0, 255, 255, 255}));
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageWriter writer = ImageIoPlugins.writer("jpeg", ImageIoPlugins.JDK);
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
      writer.setOutput(out);
      writer.write(new IIOImage(inks, null, null));
    }
    assertColour(
        render(
            Fixtures.withSegment(jpeg.toByteArray(), 0xee, "Adobe\0d\0\0\0\0\0".getBytes(US_ASCII)),
            Format.JPEG),
        new Color(0, 168, 234),
        16);
  }

  private BufferedImage renderIn(ColorSpace space, BufferedImage samples) {
    byte[] profile = ((ICC_ColorSpace) space).getProfile().getData();
    byte[] segment =
        ByteBuffer.allocate(14 + profile.length)
            .put("ICC_PROFILE\0\1\1".getBytes(US_ASCII))
            .put(profile)
            .array();
    return render(
        Fixtures.withSegment(Fixtures.encode(samples, "jpeg"), 0xe2, segment), Format.JPEG);
  }

  @Test
  void wideGamutColoursStayVivid() {
    // Worked out from the two colour spaces' matrices.
    assertColour(
        renderIn(
            ColorSpaces.getColorSpace(ColorSpaces.CS_ADOBE_RGB_1998), flat(new Color(200, 60, 60))),
        new Color(231, 57, 57),
        4);
  }

  @Test
  void greyFollowsItsProfile() {
    BufferedImage grey = new BufferedImage(64, 64, BufferedImage.TYPE_BYTE_GRAY);
    Arrays.fill(((DataBufferByte) grey.getRaster().getDataBuffer()).getData(), (byte) 64);
    // A quarter of the light, on sRGB's curve.
    assertColour(
        renderIn(ColorSpace.getInstance(ColorSpace.CS_GRAY), grey), new Color(137, 137, 137), 3);
  }

  @Test
  void transparencyGoesWhiteWithoutAlpha() {
    assertColour(
        render(
            Fixtures.encode(new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB), "png"),
            Format.PNG),
        Color.WHITE,
        0);
  }

  @ParameterizedTest
  @EnumSource(names = {"PNG", "TIFF"})
  void sixteenBitGreyIsNotWashedOut(Format format) {
    BufferedImage grey = new BufferedImage(64, 64, BufferedImage.TYPE_USHORT_GRAY);
    Arrays.fill(((DataBufferUShort) grey.getRaster().getDataBuffer()).getData(), (short) 0x4040);
    assertColour(
        render(Fixtures.encode(grey, Text.label(format)), format), new Color(64, 64, 64), 1);
  }

  @ParameterizedTest
  @CsvSource({"JPEG, 2", "JPEG, 3", "PNG, 2", "PNG, 5"})
  void fineStripesShowNoMoire(Format format, int period) {
    BufferedImage stripes = new BufferedImage(4001, 400, BufferedImage.TYPE_INT_RGB);
    Arrays.setAll(
        ((DataBufferInt) stripes.getRaster().getDataBuffer()).getData(),
        i -> i % 4001 % period == 0 ? 0xffffff : 0);
    BufferedImage small =
        render(Fixtures.encode(stripes, Text.label(format)), format, "{}", Box.ofWidth(600));
    IntSummaryStatistics row =
        IntStream.range(5, 595).map(x -> small.getRGB(x, 30) & 255).summaryStatistics();
    // Dropping pixels would swing over the whole range of 255.
    assertThat(row.getMax() - row.getMin()).isLessThan(32);
    assertThat(row.getAverage()).isCloseTo(255.0 / period, within(8.0));
  }

  @Test
  void aOnePixelSideStaysOnePixel() {
    assertThat(render(Fixtures.encode(Fixtures.quarters(5000, 1), "png"), Format.PNG).getHeight())
        .isEqualTo(1);
  }

  @Test
  void anAnimationGivesItsFirstFrame() throws IOException {
    ByteArrayOutputStream gif = new ByteArrayOutputStream();
    ImageWriter writer = ImageIoPlugins.writer("gif", ImageIoPlugins.JDK);
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(gif)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (Color colour : List.of(Color.RED, Color.BLUE)) {
        writer.writeToSequence(new IIOImage(flat(colour), null, null), null);
      }
      writer.endWriteSequence();
    }
    assertColour(render(gif.toByteArray(), Format.GIF), Color.RED, 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"JPEG", "PNG"})
  void aFileCutOffIsRefused(Format format) {
    byte[] whole = Fixtures.encode(Fixtures.quarters(640, 480), Text.label(format));
    assertThatThrownBy(() -> render(Arrays.copyOf(whole, whole.length * 2 / 3), format))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void tooManyPixelsAreRefusedFromTheHeader() {
    byte[] jpeg = Fixtures.photo("");
    ByteBuffer.wrap(jpeg)
        .putInt(new String(jpeg, ISO_8859_1).indexOf("ÿÀ") + 5, (30_000 << 16) | 30_000);
    assertThatThrownBy(() -> render(jpeg, Format.JPEG))
        .hasMessageContaining("30000 × 30000")
        .hasMessageContaining("120000000");
  }

  @Test
  void damagedFilesGiveAPictureOrAProblem() {
    Random random = new Random(5);
    for (int i = 0; i < 240; i++) {
      Format format = List.of(Format.JPEG, Format.PNG, Format.WEBP, Format.GIF).get(i % 4);
      byte[] bytes = Fixtures.encode(Fixtures.quarters(40, 30), Text.label(format));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> render(bytes, format)))
          .matches(thrown -> thrown == null || thrown instanceof Problem);
    }
  }

  @TestFactory
  Stream<DynamicTest> samplesLookAsLibvipsShowsThem() {
    Path samples = Programs.sample("");
    Programs.find("vipsthumbnail");
    return Stream.of("orientation", "formats", "photos", "pngsuite")
        .flatMap(name -> Programs.filesIn(samples.resolve(name)).stream())
        .sorted()
        .filter(file -> Format.isPictureExtension(FileNames.extension(file.toString())))
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> compare(file)));
  }

  private void compare(Path file) throws IOException {
    Format format =
        Format.valueOf(
            FileNames.extension(file.toString())
                .replace("jpg", "jpeg")
                .replaceAll("tif$", "tiff")
                .toUpperCase(Locale.ROOT));
    Box box = new Box(300, 300, Box.Fit.CONTAIN);
    if (engine().equals("java") && (format == Format.HEIC || format == Format.AVIF)) {
      assertThatThrownBy(() -> render(file, format, "{}", box))
          .hasMessageContaining("Install libvips");
      return;
    }
    if (file.getFileName().toString().startsWith("x")) {
      // PngSuite's damaged files. Some have only a wrong checksum, and can still be shown.
      assertThat(
              org.assertj.core.api.Assertions.catchThrowable(() -> render(file, format, "{}", box)))
          .matches(thrown -> thrown == null || thrown instanceof Problem);
      return;
    }
    BufferedImage ours = render(file, format, "{}", box);
    BufferedImage theirs = Reference.of(file, format, ours.getWidth(), ours.getHeight());
    double difference =
        IntStream.range(0, ours.getWidth() * ours.getHeight() * 3)
            .map(
                i -> {
                  int x = i / 3 % ours.getWidth();
                  int y = i / 3 / ours.getWidth();
                  return Math.abs(
                      ((ours.getRGB(x, y) >> (i % 3 * 8)) & 255)
                          - ((theirs.getRGB(x, y) >> (i % 3 * 8)) & 255));
                })
            .average()
            .orElseThrow();
    Output.PNG.write(
        ours,
        Files.createDirectories(Path.of("target/renderings", engine()))
            .resolve(file.getFileName() + ".png"));
    assertThat(difference)
        .as("mean difference of a channel in " + file.getFileName())
        .isLessThan(6);
  }
}
