package dev.sconce.generator;

import static dev.sconce.generator.TestImages.bytes;
import static dev.sconce.generator.TestImages.chunk;
import static dev.sconce.generator.TestImages.deflated;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationsTest {
  /** The numerator of the latitude's degrees, which reads the same in either byte order. */
  private static final String DEGREES = "NOON";

  private static final String XMP =
      """
      <x:xmpmeta xmlns:x="adobe:ns:meta/">\
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\
      <rdf:Description xmlns:e="http://ns.adobe.com/exif/1.0/" e:GPSLatitude = '52,31.4159N' \
      e:ImageUniqueID="kept"><e:GPSLongitude>13,31.4159E</e:GPSLongitude></rdf:Description>\
      </rdf:RDF></x:xmpmeta>""";

  private static final String JPEG_XMP = "http://ns.adobe.com/xap/1.0/\0";
  private static final String REMOVE = "remove-location = true";

  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).home("<p>No links</p>");
  }

  /** Exif data with orientation 6, a latitude, and one more field after that of the GPS data. */
  private static byte[] exif(ByteOrder order) {
    ByteBuffer exif = ByteBuffer.allocate(92).order(order);
    exif.put(bytes(order == ByteOrder.BIG_ENDIAN ? "MM\0*" : "II*\0"))
        .putInt(8)
        .putShort((short) 3);
    exif.putShort((short) 0x0112).putShort((short) 3).putInt(1).putShort((short) 6).position(22);
    exif.putShort((short) 0x8825).putShort((short) 4).putInt(1).putInt(50);
    exif.putShort((short) 0x9C9B).putShort((short) 1).putInt(4).put(bytes("T\0\0\0")).putInt(0);
    exif.putShort((short) 1).putShort((short) 2).putShort((short) 5).putInt(3).putInt(68).putInt(0);
    return exif.put(bytes(DEGREES)).putInt(1 << 25).putInt(0).putInt(1).putInt(0).putInt(1).array();
  }

  private static byte[] exif() {
    return exif(ByteOrder.BIG_ENDIAN);
  }

  private static byte[] jpeg(byte[]... segments) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 4, BufferedImage.TYPE_INT_RGB), "jpg", plain);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int afterJfif = 20;
    out.write(plain.toByteArray(), 0, afterJfif);
    for (byte[] segment : segments) {
      out.write(bytes("\u00FF\u00E1", (short) (segment.length + 2), segment));
    }
    out.write(plain.toByteArray(), afterJfif, plain.size() - afterJfif);
    return out.toByteArray();
  }

  private static byte[] photo() throws IOException {
    return jpeg(bytes("Exif\0\0", exif()));
  }

  private static byte[] png(byte[]... chunks) throws IOException {
    return TestImages.png(8, 4, 8, 0, new byte[] {86}, chunks);
  }

  private static byte[] webp(String type, byte[] data) {
    byte[] padded = Arrays.copyOf(data, data.length + data.length % 2);
    byte[] body = bytes("WEBP", type, Integer.reverseBytes(data.length), padded);
    return bytes("RIFF", Integer.reverseBytes(body.length), body);
  }

  private static byte[] heif(String brand, byte[] item) {
    return bytes(20, "ftyp", brand, 0, "mif1", item.length + 8, "mdat", item);
  }

  private static byte[] extended(int offset, String part) {
    return bytes(
        "http://ns.adobe.com/xmp/extension/\0", "0".repeat(32), XMP.length(), offset, part);
  }

  private static Map<String, byte[]> everyKind() throws IOException {
    Map<String, byte[]> images = new TreeMap<>();
    images.put("exif.jpg", photo());
    images.put("intel.jpg", jpeg(bytes("Exif\0\0", exif(ByteOrder.LITTLE_ENDIAN))));
    images.put("xmp.jpg", jpeg(bytes(JPEG_XMP, XMP)));
    int cut = XMP.indexOf("Latitude");
    images.put(
        "long.jpg", jpeg(extended(0, XMP.substring(0, cut)), extended(cut, XMP.substring(cut))));
    images.put("preview.jpg", bytes(jpeg(), photo()));
    images.put("motion.jpg", bytes(jpeg(), 30, "\u00A9xyz", 0x1215C7, "+31.4159+013.4050/"));
    images.put("no-extension", photo());
    images.put("exif.png", png(chunk("eXIf", exif())));
    images.put("xmp.png", png(chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0", XMP)));
    images.put(
        "packed.png", png(chunk("iTXt", "XML:com.adobe.xmp\0\1\0\0\0", deflated(bytes(XMP), 1))));
    String hex = "\nexif\n      98\n" + HexFormat.of().formatHex(bytes("Exif\0\0", exif())) + "\n";
    images.put("raw.png", png(chunk("zTXt", "Raw profile type exif\0\0", deflated(bytes(hex), 1))));
    images.put("field.png", png(chunk("tEXt", "exif:GPSLatitude\0", "31.4159")));
    images.put("exif.webp", webp("EXIF", exif()));
    images.put("xmp.webp", webp("XMP ", bytes(XMP)));
    images.put("exif.avif", heif("avif", bytes(0, exif())));
    images.put("xmp.heic", heif("heic", bytes(XMP)));
    images.put("exif.tif", exif(ByteOrder.LITTLE_ENDIAN));
    return images;
  }

  private void put(String path, byte[] content) throws IOException {
    site.file(path, "");
    Files.write(site.folder.resolve(path), content);
  }

  private byte[] published(String path) throws IOException {
    return Files.readAllBytes(site.out.resolve(path));
  }

  private static Metadata metadata(byte[] image) throws IOException, ImageProcessingException {
    return ImageMetadataReader.readMetadata(new ByteArrayInputStream(image));
  }

  @Test
  void everyKindOfImageIsWarnedOfAndPublishedAsItIs() throws IOException {
    Map<String, byte[]> images = everyKind();
    for (String name : images.keySet()) {
      put("site/static/" + name, images.get(name));
    }
    assertThat(site.warnings())
        .allMatch(
            warning -> warning.contains("says where it was taken") && warning.contains(REMOVE))
        .map(warning -> warning.substring(0, warning.indexOf(':')))
        .containsExactlyElementsOf(images.keySet());
    assertThat(published("exif.jpg")).isEqualTo(photo());
  }

  @Test
  void theSettingTakesTheLocationOutOfEveryKind() throws Exception {
    Map<String, byte[]> images = everyKind();
    for (String name : images.keySet()) {
      put("site/static/" + name, images.get(name));
    }
    site.file("site/site.toml", REMOVE).build();
    for (String name : images.keySet()) {
      byte[] clean = published(name);
      assertThat(site.folder.resolve("site/static/" + name)).hasBinaryContent(images.get(name));
      assertThat(new String(clean, ISO_8859_1)).as(name).doesNotContain(DEGREES, "31.4159");
      assertThat(metadata(clean).getDirectoriesOfType(GpsDirectory.class)).as(name).isEmpty();
      if (name.matches(".*(jpg|png)")) {
        assertThat(ImageIO.read(new ByteArrayInputStream(clean)).getWidth()).isEqualTo(8);
      }
      put("site/static/" + name, clean);
    }
    for (String name : List.of("exif.jpg", "intel.jpg", "exif.png", "exif.webp", "exif.tif")) {
      ExifIFD0Directory rest =
          metadata(published(name)).getFirstDirectoryOfType(ExifIFD0Directory.class);
      assertThat(rest.getInt(ExifIFD0Directory.TAG_ORIENTATION)).isEqualTo(6);
      assertThat(rest.getDescription(ExifIFD0Directory.TAG_WIN_TITLE)).isEqualTo("T");
    }
    for (String name : List.of("xmp.jpg", "xmp.png", "packed.png", "xmp.webp")) {
      assertThat(
              metadata(published(name))
                  .getFirstDirectoryOfType(XmpDirectory.class)
                  .getXmpProperties())
          .isEqualTo(Map.of("exif:ImageUniqueID", "kept"));
    }
    assertThat(site.file("site/site.toml", "").warnings()).isEmpty();
  }

  @Test
  void nothingButTheExifDataChanges() throws IOException {
    put("site/static/a.jpg", photo());
    site.file("site/site.toml", REMOVE).build();
    byte[] exif = Arrays.copyOfRange(published("a.jpg"), 30, 30 + exif().length);
    assertThat(published("a.jpg")).isEqualTo(jpeg(bytes("Exif\0\0", exif)));
  }

  @Test
  void aSidecarIsTreatedAsItsPhotoIs() throws IOException {
    put("site/static/a.xmp", bytes("<?xpacket begin=''?>", XMP));
    assertThat(site.warnings()).singleElement().asString().contains("a.xmp", "where it was taken");
    site.file("site/site.toml", REMOVE).build();
    assertThat(site.read("a.xmp")).contains("kept").doesNotContain("31.4159");
  }

  @Test
  void aStylesheetsImageGetsANewAddressWithoutItsLocation() throws IOException {
    String settings = showInStylesheet(0);
    site.file("site/site.toml", settings).warnings();
    String before = stylesheetUrl();
    site.file("site/site.toml", REMOVE + settings).build();
    assertThat(stylesheetUrl()).isNotEqualTo(before);
    assertThat(published("assets/" + stylesheetUrl())).hasSameSizeAs(photo()).isNotEqualTo(photo());
  }

  @Test
  void anImageThatIsInlinedIntoAStylesheetIsChecked() throws IOException {
    String settings = showInStylesheet(8192);
    assertThat(site.file("site/site.toml", settings).warnings())
        .singleElement()
        .asString()
        .contains("data: URL says where it was taken");
    site.file("site/site.toml", REMOVE + settings).build();
    byte[] inlined = Base64.getDecoder().decode(stylesheetUrl().replaceFirst(".*,", ""));
    assertThat(new String(inlined, ISO_8859_1)).contains("Exif").doesNotContain(DEGREES);
  }

  private String showInStylesheet(int inlined) throws IOException {
    put("styles/a.jpg", photo());
    site.home("<link sc:styles>").file("styles/b.scss", "body { background: url(a.jpg) }");
    return "\n[styles]\nglobals = ['styles/b.scss']\ninline-assets = " + inlined;
  }

  private String stylesheetUrl() throws IOException {
    String sheet = site.read("index.html").replaceFirst("(?s).*href=\"/(.*?)\".*", "$1");
    return site.read(sheet).replaceFirst("(?s).*url\\(\"?(.*?)\"?\\).*", "$1");
  }

  @Test
  void imagesAreFoundWhereverTheyArePublishedFromButNotInADraft() throws IOException {
    for (String path : List.of("templates/pages/a.jpg", "notes/b.jpg", "site/scripts/c.jpg")) {
      put(path, photo());
    }
    put("templates/pages/later/d.jpg", photo());
    site.page("later/index.html", "---\ndraft: true\n---\nx");
    String mount = "\n[[mount]]\nfolder = \"notes\"";
    assertThat(site.file("site/site.toml", mount).warnings())
        .satisfiesExactly(
            mounted -> assertThat(mounted).startsWith("b.jpg"),
            script -> assertThat(script).contains("/c.jpg says where"),
            colocated -> assertThat(colocated).startsWith("a.jpg"));
    site.file("site/site.toml", REMOVE + mount).build();
    assertThat(site.built(""))
        .filteredOn(path -> path.endsWith(".jpg"))
        .hasSize(3)
        .allSatisfy(
            path -> assertThat(new String(published(path), ISO_8859_1)).doesNotContain(DEGREES));
  }

  @Test
  void aCameraWithoutAFixGivesNoWarning() throws IOException {
    String zeros = new String(photo(), ISO_8859_1).replace(DEGREES, "\0\0\0\0");
    put("site/static/a.jpg", bytes(zeros));
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void whatCannotBeRemovedIsSaid() throws IOException {
    byte[] outside = ByteBuffer.wrap(exif()).putInt(60, 200).array();
    put("site/static/a.jpg", jpeg(bytes("Exif\0\0", outside)));
    put("site/static/b.heic", heif("heic", bytes("mime\0application/rdf+xml\0deflate\0")));
    put(
        "site/static/c.png",
        png(chunk("zTXt", "XML:com.adobe.xmp\0\0", deflated(new byte[1 << 20], 17))));
    assertThat(site.file("site/site.toml", REMOVE).warnings())
        .satisfiesExactly(
            a -> assertThat(a).contains("a.jpg", "nor remove that: its Exif data is damaged"),
            b -> assertThat(b).contains("b.heic", "compressed"),
            c -> assertThat(c).contains("c.png", "more than 16 MB"));
    assertThat(published("a.jpg")).endsWith(Arrays.copyOfRange(jpeg(), 20, jpeg().length));
  }

  @Test
  void noDamageToAnImageStopsTheBuild() throws IOException {
    Random random = new Random(1);
    for (Map.Entry<String, byte[]> image : everyKind().entrySet()) {
      for (int i = 0; i < 30; i++) {
        byte[] damaged = image.getValue().clone();
        for (int hits = 0; hits < 4; hits++) {
          damaged[random.nextInt(Math.min(damaged.length, 130))] = (byte) random.nextInt();
        }
        int length = i % 3 == 0 ? random.nextInt(damaged.length) : damaged.length;
        put("site/static/" + i + image.getKey(), Arrays.copyOf(damaged, length));
      }
    }
    assertThat(site.file("site/site.toml", REMOVE).warnings())
        .isNotEmpty()
        .allMatch(warning -> warning.contains("where it was taken"));
  }

  @Test
  void aPreviewWarnsAndRemovesAsABuildDoes() throws IOException {
    put("site/static/a.jpg", photo());
    try (LiveSite live = new LiveSite(new SiteOptions(site.folder, "/", null, List.of()))) {
      assertThat(live.refresh()).isEmpty();
      assertThat(live.check()).singleElement().asString().contains("says where it was taken");
      site.file("site/site.toml", REMOVE).build();
      assertThat(live.refresh()).isEmpty();
      assertThat(live.check()).isEmpty();
      assertThat(live.file("a.jpg").orElseThrow().content())
          .isEqualTo(published("a.jpg"))
          .isNotEqualTo(photo());
    }
  }
}
