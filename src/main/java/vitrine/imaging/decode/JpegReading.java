package vitrine.imaging.decode;

import java.awt.Point;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import vitrine.imaging.Colours;
import vitrine.imaging.ImageIoPlugins;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;

/**
 * The quick way through a JPEG: the JDK's decoder hands each row straight to a {@link Reducer}, and
 * colours are converted later, on the rendition.
 */
final class JpegReading {
  private JpegReading() {}

  /** Empty for the rare kinds of JPEG that only TwelveMonkeys reads. */
  static Optional<Pixels> decode(Path file, Region part, int factor) throws IOException {
    JpegMarkers markers = new JpegMarkers(file);
    if (!List.of(1, 3, 4).contains(markers.components())) {
      return Optional.empty();
    }
    ImageReader reader = ImageIoPlugins.reader("jpeg", ImageIoPlugins.JDK);
    AtomicBoolean cutOff = ImageIoPlugins.watchForEarlyEnd(reader);
    Reducer reducer = new Reducer(part.width(), part.height(), 3, factor);
    Colours colours = new Colours(markers.components(), markers.profile());
    try (ImageInputStream in = markers.openWithoutProfile()) {
      reader.setInput(in, false, true);
      ImageReadParam param = reader.getDefaultReadParam();
      if (markers.components() == 4) {
        readInks(reader, part, markers.isYcck(), colours, reducer);
      } else {
        param.setSourceRegion(part.toRectangle());
        param.setDestination(sink(part, reducer));
        reader.read(0, param);
        reducer.result().setProfile(colours.profile());
      }
    } catch (IIOException | IllegalArgumentException unusual) {
      return Optional.empty();
    } finally {
      reader.dispose();
    }
    ImageIoPlugins.requireWhole(cutOff);
    return Optional.of(reducer.result());
  }

  /** A picture that keeps nothing: the decoder writes a row at a time, and each is passed on. */
  private static BufferedImage sink(Region part, Reducer reducer) {
    SampleModel layout =
        new PixelInterleavedSampleModel(
            DataBuffer.TYPE_BYTE,
            part.width(),
            part.height(),
            3,
            part.width() * 3,
            new int[] {0, 1, 2});
    WritableRaster rows =
        new WritableRaster(layout, new DataBufferByte(1), new Point()) {
          @Override
          public void setRect(int x, int y, Raster row) {
            reducer.accept(y, ((DataBufferByte) row.getDataBuffer()).getData());
          }
        };
    return new BufferedImage(
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE),
        rows,
        false,
        null);
  }

  private static void readInks(
      ImageReader reader, Region part, boolean ycck, Colours colours, Reducer reducer)
      throws IOException {
    byte[] inks = new byte[part.width() * 4];
    for (Region band : JavaDecoder.bands(part, 4)) {
      ImageReadParam param = reader.getDefaultReadParam();
      param.setSourceRegion(band.toRectangle());
      Raster raster = reader.readRaster(0, param);
      for (int y = 0; y < band.height(); y++) {
        raster.getDataElements(0, y, band.width(), 1, inks);
        toInks(inks, ycck);
        reducer.accept(band.y() - part.y() + y, colours.toSrgb(inks));
      }
    }
  }

  /** JPEGs hold CMYK inverted, as Photoshop writes it; YCCK holds the first three inks as YCbCr. */
  private static void toInks(byte[] row, boolean ycck) {
    for (int i = 0; i < row.length; i += 4) {
      if (ycck) {
        com.twelvemonkeys.imageio.color.YCbCrConverter.convertJPEGYCbCr2RGB(row, row, i);
      }
      for (int c = ycck ? i + 3 : i; c < i + 4; c++) {
        row[c] = (byte) ~row[c];
      }
    }
  }
}
