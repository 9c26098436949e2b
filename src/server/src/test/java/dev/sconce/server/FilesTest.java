package dev.sconce.server;

import static dev.sconce.server.Served.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.sconce.formats.site.BuiltSite;
import java.io.IOException;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private static final String LARGE = "0123456789".repeat(300_000);
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Map<String, String> files =
        Map.of(
            "index.html", "0123456789",
            "index.html.gz", "gzip",
            "index.html.br", "brotli",
            "assets/a-0123456789.css", "a{}",
            "assets/my-background.svg", "<svg/>",
            "sw.js", "",
            "site.webmanifest", "{}",
            "one.mp4", LARGE + "one",
            "two.mp4", LARGE + "two");
    served = new Served(SiteServer.builder(Served.site(folder, files, "assets/a-0123456789.css")));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gzip, deflate, br, zstd | br   | brotli
          GZIP                    | gzip | gzip
          br;q=0.5, gzip ; q=0.8  | gzip | gzip
          br;q=0, *               | gzip | gzip
          *                       | br   | brotli
          br;q=0,gzip;q=0.000     | ''   | 0123456789
          identity, gzip;q=0.5    | ''   | 0123456789
          brx, gzip;q=much        | ''   | 0123456789
          """)
  void theCodingIsTheOneThatTheClientLikesBest(String accepted, String coding, String body) {
    HttpResponse<String> response = served.get("", "Accept-Encoding", accepted);
    assertThat(response.body()).isEqualTo(body);
    assertThat(header(response, "Content-Encoding")).isEqualTo(coding);
    assertThat(header(response, "Vary")).isEqualTo("Accept-Encoding");
  }

  @Test
  void eachCodingHasATagOfItsOwn() {
    String tag = header(served.get("", "Accept-Encoding", "br"), "ETag");
    HttpResponse<String> same =
        served.get("", "Accept-Encoding", "br", "If-None-Match", "W/" + tag);
    assertThat(same.statusCode()).isEqualTo(304);
    assertThat(header(same, "Vary")).isEqualTo("Accept-Encoding");
    assertThat(served.get("", "If-None-Match", tag).statusCode()).isEqualTo(200);
    assertThat(served.get("", "If-Match", tag).statusCode()).isEqualTo(412);
  }

  @Test
  void aStarOrATagOnAnyLineIsAMatch() throws IOException {
    String tag = header(served.get(""), "ETag");
    String twoLines =
        "GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n%1$s: \"a\"\r\n%1$s: \"b\", %2$s\r\n\r\n";

    assertThat(served.get("", "If-None-Match", "*").statusCode()).isEqualTo(304);
    assertThat(served.get("", "If-Match", "*").statusCode()).isEqualTo(200);
    assertThat(served.get("", "If-Match", "W/" + tag).statusCode()).isEqualTo(412);
    assertThat(served.raw(twoLines.formatted("If-None-Match", tag))).startsWith("HTTP/1.1 304");
    assertThat(served.raw(twoLines.formatted("If-Match", tag))).startsWith("HTTP/1.1 200");
  }

  @Test
  void noCacheMayKeepTheSitesPageForAMissingPath(@TempDir Path folder) throws IOException {
    try (Served site =
        new Served(SiteServer.builder(Served.site(folder, Map.of("404.html", "Lost"))))) {
      HttpResponse<String> response = site.get("assets/new-0123456789.css");
      assertThat(response.body()).isEqualTo("Lost");
      assertThat(header(response, "Cache-Control")).isEqualTo("no-store");
    }
  }

  @Test
  void aClientThatAsksFirstIsToldToSendItsBodyUnlessThatIsRefused() throws IOException {
    String head =
        "POST /shop/api/echo HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n";
    String body = Served.events(0, "none", "");
    try (Served site = new Served(Served.fixture(new Echo()));
        Socket socket = new Socket(site.server().uri().getHost(), site.server().uri().getPort())) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(head.formatted(body.length()).getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 100");
      socket.getOutputStream().write(body.getBytes(UTF_8));
      assertThat(socket.getInputStream()).asString(UTF_8).contains("HTTP/1.1 200");
      assertThat(site.raw(head.formatted(1_000_000))).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void headGivesTheLengthOfTheWholeAndNoBody() throws IOException {
    assertThat(
            served.raw(
                "HEAD / HTTP/1.1\r\nHost: localhost\r\nRange: bytes=0-1\r\nConnection: close\r\n\r\n"))
        .contains("200 OK", "Content-Length: 10\r\n")
        .endsWith("\r\n\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bytes=2-4                    | 206 | bytes 2-4/10 | 234
          bytes=7-                     | 206 | bytes 7-9/10 | 789
          bytes=-2                     | 206 | bytes 8-9/10 | 89
          bytes=-20                    | 206 | bytes 0-9/10 | 0123456789
          bytes=9-99999999999999999999 | 206 | bytes 9-9/10 | 9
          bytes=10-                    | 416 | bytes */10   | The range is outside the file.
          bytes=-0                     | 416 | bytes */10   | The range is outside the file.
          bytes=4-2                    | 200 | ''           | brotli
          bytes=0-1,4-5                | 200 | ''           | brotli
          """)
  void aRangeIsOfTheUncompressedFile(String range, int status, String extent, String body) {
    HttpResponse<String> response = served.get("", "Range", range, "Accept-Encoding", "br");
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(header(response, "Content-Range")).isEqualTo(extent);
    assertThat(response.body().strip()).isEqualTo(body);
  }

  @Test
  void aRangeOfAnotherVersionGivesTheWholeFile() {
    String tag = header(served.get(""), "ETag");
    assertThat(served.get("", "Range", "bytes=0-0", "If-Range", tag).body()).isEqualTo("0");
    assertThat(served.get("", "Range", "bytes=0-0", "If-Range", "\"old\"").body()).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one", "two"})
  void largeFilesComeWholeOrInPart(String name) {
    assertThat(served.get(name + ".mp4").body()).isEqualTo(LARGE + name);
    assertThat(served.get(name + ".mp4", "Range", "bytes=-4").body()).isEqualTo("9" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          assets/a-0123456789.css  | text/css; charset=utf-8        | public, max-age=31536000, immutable
          assets/my-background.svg | image/svg+xml                  | no-cache
          sw.js                    | text/javascript; charset=utf-8 | no-cache
          site.webmanifest         | application/manifest+json      | no-cache
          index.html.gz            | application/gzip               | no-cache
          """)
  void onlyWhatTheBuildFingerprintedIsImmutable(String path, String type, String caching) {
    assertThat(header(served.get(path), "Content-Type")).isEqualTo(type);
    assertThat(header(served.get(path), "Cache-Control")).isEqualTo(caching);
  }

  @Test
  void onlyASiteWithWebAssemblyMayCompileIt(@TempDir Path folder) throws IOException {
    assertThat(header(served.get(""), "Content-Security-Policy")).doesNotContain("unsafe");
    try (Served site = new Served(SiteServer.builder(Served.site(folder, Map.of("a.wasm", ""))))) {
      assertThat(header(site.get("a.wasm"), "Content-Type")).isEqualTo("application/wasm");
      assertThat(header(site.get("a.wasm"), "Content-Security-Policy"))
          .contains("script-src 'self' 'wasm-unsafe-eval'");
    }
  }

  @Test
  void earlierReleasesLendTheirFingerprintedFilesAlone(@TempDir Path folder) throws IOException {
    Path first =
        Served.site(
            folder.resolve("1/sconce-site"),
            Map.of("a-1.js", "1", "a-1.js.br", "1 in br"),
            "a-1.js");
    Path second =
        Served.site(folder.resolve("2"), Map.of("a-2.js", "2", "withdrawn.html", ""), "a-2.js");
    Path third = Served.site(folder.resolve("3"), Map.of("index.html", "3"));
    try (Served site =
        new Served(SiteServer.builder(third).previous(second).previous(jar(first)))) {
      assertThat(site.get("a-1.js", "Accept-Encoding", "br").body()).isEqualTo("1 in br");
      assertThat(site.get("a-2.js").body()).isEqualTo("2");
      assertThat(site.get("withdrawn.html").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aSiteIsServedFromAJarOnTheClassPath(@TempDir Path folder) throws IOException {
    assertThatIOException()
        .isThrownBy(() -> SiteServer.fromClassPath().start())
        .withMessageContaining("target/classes/sconce-site");
    URL jar =
        jar(Served.site(folder.resolve("sconce-site"), Map.of("a b+/index.html", "Packed")))
            .toUri()
            .toURL();
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      try (Served site = new Served(SiteServer.fromClassPath())) {
        assertThat(site.get("a%20b+/").body()).isEqualTo("Packed");
        assertThat(site.get(BuiltSite.INDEX).statusCode()).isEqualTo(404);
      }
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static Path jar(Path site) {
    Path jar = site.resolveSibling("app.jar");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            jar.toString(),
            "-C",
            site.getParent().toString(),
            "sconce-site");
    return jar;
  }
}
