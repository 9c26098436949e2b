package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.SourceTree;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).file("site/static/.keep", "");
  }

  /** 120 by 60: noise, so that a smaller copy is lighter, with a red top left quarter. */
  private static byte[] picture(String format) throws IOException {
    BufferedImage image = new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB);
    Random noise = new Random(1);
    for (int i = 0; i < 120 * 60; i++) {
      image.setRGB(
          i % 120, i / 120, i % 120 < 60 && i / 120 < 30 ? 0xFF0000 : noise.nextInt(0xFFFF));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  /** As a phone saves it: with an Exif segment that has an orientation and a latitude. */
  private static byte[] photo(int orientation) throws IOException {
    ByteBuffer exif = ByteBuffer.allocate(90);
    exif.putShort((short) 0xFFE1).putShort((short) 88).put("Exif\0\0MM\0*".getBytes(ISO_8859_1));
    exif.putInt(8).putShort((short) 2);
    exif.putInt(0x0112_0003).putInt(1).putInt(orientation << 16);
    exif.putInt(0x8825_0004).putInt(1).putInt(38).putInt(0);
    exif.putShort((short) 1).putInt(0x0002_0005).putInt(3).putInt(56).putInt(0);
    List.of(52, 1, 31, 1, 0, 1).forEach(exif::putInt);
    byte[] jpeg = picture("jpg");
    int afterJfif = 20;
    return ByteBuffer.allocate(jpeg.length + 90)
        .put(jpeg, 0, afterJfif)
        .put(exif.array())
        .put(jpeg, afterJfif, jpeg.length - afterJfif)
        .array();
  }

  private TestSite showing(String name, byte[] bytes) throws IOException {
    Files.write(site.folder.resolve("site/static/" + name), bytes);
    return site.file("templates/pages/index.md", "![x](</" + name + ">)");
  }

  private List<String> copies() throws IOException {
    return Pattern.compile("(assets/images/\\S+) \\d+w")
        .matcher(site.read("index.html"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpg", "png", "gif", "bmp"})
  void anImageGetsItsSizeAndLoadsLazily(String format) throws IOException {
    assertThat(showing("a b." + format, picture(format)).build())
        .contains("width=\"120\" height=\"60\"", "loading=\"lazy\"", "stylesheet")
        .doesNotContain("srcset");
  }

  @ParameterizedTest
  @CsvSource({
    "width='40px' height='30', width=\"40\" height=\"30\"",
    "width='72pt' viewBox='0 0 2 1', width=\"96\" height=\"48\"",
    "width='6PC' height='1e1', width=\"96\" height=\"10\"",
    "width='100%' height='30' viewBox='0 0 2 1', width=\"60\" height=\"30\"",
    "width='10em' height='30' viewBox='0 0 2 1', svg\" loading",
    "width='30' height='2rem' viewBox='0 0 2 1', svg\" loading",
    "width='calc(1px + 2vw)' height='30' viewBox='0 0 2 1', svg\" loading",
    "width='100%' viewBox='0 0 2 1', svg\" loading"
  })
  void aDrawingGetsTheSizeThatItAsksFor(String attributes, String html) throws IOException {
    String svg = "<?xml version='1.0'?><!-- <svg width='1'> --><svg " + attributes + "/>";
    assertThat(showing("a.svg", svg.getBytes(ISO_8859_1)).build()).contains(html);
  }

  @Test
  void whatTheAuthorWroteIsKept() throws IOException {
    showing("a.png", picture("png"))
        .file(
            "templates/pages/index.md",
            "<img src=/a.png width=9 loading=eager> ![](https://a.example/a.png)");
    assertThat(site.build())
        .contains("<img src=/a.png width=9 loading=eager>", "a.png\" loading=\"lazy\" alt");
  }

  @Test
  void copiesAreNoWiderThanTheOriginalWhichServesAsTheLargest() throws IOException {
    site.base = "/sub/";
    showing("a.png", picture("png")).file("site/site.toml", "image-widths = [400, 30, 60]");
    assertThat(site.build())
        .containsPattern(
            "srcset=\"/sub/assets/images/a-\\w+-30.png 30w, /sub/\\S+ 60w, /sub/a.png 120w\"");
    assertThat(ImageIO.read(site.out.resolve(copies().get(0)).toFile()).getHeight()).isEqualTo(15);
  }

  @Test
  void anImageWithTheLongestNameHasCopies() throws IOException {
    showing("a".repeat(250) + ".png", picture("png"))
        .file("site/site.toml", "image-widths = [30, 400]")
        .build();
    assertThat(copies()).hasSize(1);
  }

  @Test
  void aGreyJpegWithAProfileIsShownAsItIs() throws IOException {
    ByteArrayOutputStream grey = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(120, 60, BufferedImage.TYPE_BYTE_GRAY), "jpg", grey);
    byte[] plain = grey.toByteArray();
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
    int afterJfif = 20;
    byte[] tagged =
        TestImages.bytes(
            Arrays.copyOf(plain, afterJfif),
            (short) 0xFFE2,
            (short) (profile.length + 16),
            "ICC_PROFILE\0\1\1",
            profile,
            Arrays.copyOfRange(plain, afterJfif, plain.length));
    showing("a.jpg", tagged).file("site/site.toml", "image-widths = [30, 400]");
    assertThat(site.warnings()).singleElement().asString().contains("grey JPEG");
    assertThat(copies()).isEmpty();
  }

  /** The last two columns give the quarter of the upright image that is red. */
  @ParameterizedTest
  @CsvSource({
    "1,120,0,0",
    "2,120,1,0",
    "3,120,1,1",
    "4,120,0,1",
    "5,60,0,0",
    "6,60,1,0",
    "7,60,1,1",
    "8,60,0,1"
  })
  void aPhotosCopiesAreUprightAndDoNotSayWhereItWasTaken(int orientation, int width, int x, int y)
      throws IOException {
    showing("a.jpg", photo(orientation)).file("site/site.toml", "image-widths = [40, 400]");
    assertThat(site.warnings()).singleElement().asString().contains("says where it was taken");
    assertThat(site.read("index.html"))
        .contains("width=\"" + width + "\"")
        .doesNotContain("/a.jpg");
    assertThat(copies()).hasSize(2);
    for (String path : copies()) {
      BufferedImage copy = ImageIO.read(site.out.resolve(path).toFile());
      assertThat(copy.getWidth() > copy.getHeight()).isEqualTo(width == 120);
      int pixel =
          copy.getRGB(copy.getWidth() * (1 + 2 * x) / 4, copy.getHeight() * (1 + 2 * y) / 4);
      assertThat(pixel >> 16 & 0xFF).isGreaterThan(200);
      assertThat(Files.readString(site.out.resolve(path), ISO_8859_1)).doesNotContain("Exif");
    }
  }

  @Test
  void aSecondBuildTakesCopiesFromTheCache() throws IOException {
    showing("a.png", picture("png")).file("site/site.toml", "image-widths = [30, 400]").build();
    Path cached =
        SourceTree.all(site.folder.resolve("target/sconce-cache")).values().stream()
            .filter(file -> file.toString().endsWith(".cached"))
            .findFirst()
            .orElseThrow();
    FileTime longAgo = FileTime.fromMillis(0);
    Files.setLastModifiedTime(cached, longAgo);
    site.build();
    assertThat(Files.getLastModifiedTime(cached)).isEqualTo(longAgo);
    assertThat(site.out.resolve(copies().get(0))).hasSameBinaryContentAs(cached);
  }

  /** The bytes of a pixel in the original, and the samples of one in the copy. */
  @ParameterizedTest
  @CsvSource({
    "8, 0, 56, 86",
    "8, 4, 5680, 86 128",
    "16, 0, 5656, 86",
    "16, 4, 56568080, 86 128",
    "8, 2, 561020, 86 16 32",
    "16, 6, 5656101020208080, 86 16 32 128",
    "8, 3, 01, 86 16 32",
    "4, 0, 55, 85"
  })
  void aPngsCopyHasItsSamplesAndWhatGivesThemTheirColour(
      int depth, int type, String pixel, String samples) throws IOException {
    int space = (type & 2) == 0 ? ColorSpace.CS_GRAY : ColorSpace.CS_LINEAR_RGB;
    byte[] profile = TestImages.deflated(ICC_Profile.getInstance(space).getData(), 1);
    byte[] colour =
        TestImages.bytes(
            TestImages.chunk("gAMA", 100_000), TestImages.chunk("iCCP", "p\0\0", profile));
    byte[] palette =
        type == 3 ? TestImages.chunk("PLTE", new byte[] {0, 0, 0, 86, 16, 32}) : new byte[0];
    showing(
            "a.png",
            TestImages.png(700, 700, depth, type, HexFormat.of().parseHex(pixel), colour, palette))
        .file("site/site.toml", "image-widths = [30, 700]")
        .build();
    Path copy = site.out.resolve(copies().get(0));
    assertThat(Files.readAllBytes(copy)).containsSequence(colour);
    assertThat(ImageIO.read(copy.toFile()).getRaster().getPixel(29, 29, (int[]) null))
        .containsExactly(Arrays.stream(samples.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  @Test
  void aTransparentPixelLendsItsNeighbourNoColour() throws IOException {
    byte[] redAndClearGreen = HexFormat.of().parseHex("ff0000ff00ff0000");
    showing("a.png", TestImages.png(600, 600, 8, 6, redAndClearGreen))
        .file("site/site.toml", "image-widths = [30, 600]")
        .build();
    assertThat(ImageIO.read(site.out.resolve(copies().get(0)).toFile()).getRGB(3, 3) & 0xFFFFFF)
        .isEqualTo(0xFF0000);
  }

  @Test
  void aDamagedImageIsAWarning() throws IOException {
    assertThat(showing("a.jpg", "version https://git-lfs".getBytes(ISO_8859_1)).warnings())
        .singleElement()
        .asString()
        .contains("a.jpg", "size cannot be read");
    showing("a.jpg", Arrays.copyOf(picture("png"), 900))
        .file("site/site.toml", "image-widths = [30]");
    assertThat(site.warnings()).singleElement().asString().contains("a.jpg");
  }

  @Test
  void aCmykPhotoIsShownAsItIs() throws IOException {
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpg").next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(jpeg)) {
      writer.setOutput(out);
      writer.write(
          new IIOImage(
              Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 120, 60, 4, null), null, null));
    }
    showing("a.jpg", jpeg.toByteArray()).file("site/site.toml", "image-widths = [30]");
    assertThat(site.warnings()).singleElement().asString().contains("No smaller copies");
    assertThat(site.read("index.html")).contains("src=\"/a.jpg\" width=\"120\"");
  }

  @Test
  void aWidthMustBeAPositiveNumber() throws IOException {
    assertThat(site.home("x").file("site/site.toml", "image-widths = [0, \"a\"]").faults())
        .singleElement()
        .asString()
        .startsWith("site.toml:1:1 The value of image-widths");
  }
}
