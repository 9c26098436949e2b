package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/guide-site.md from an empty folder to a built site. */
@ExtendWith(Chromium.class)
class SiteGuideIT {
  private static final String GUIDE = "guide-site.md";
  private static final String POST = "templates/pages/posts/lamps.md";
  private static final String NOTE = "templates/components/note.html";

  @Test
  void theGuideLeadsToAStaticSite(@TempDir Path folder, Browser browser) throws IOException {
    assertThat(new Recipe(GUIDE, "## Start the site").block("sconce"))
        .isEqualTo("sconce new blog\ncd blog\nsconce dev\n");
    new Running(Running.sconce(folder, "new", "blog")).awaitExit(0);
    Consumer blog = new Consumer(folder.resolve("blog"));
    try (Running dev = new Running(Running.sconce(blog.folder(), "dev", "--port=0"))) {
      URI home = URI.create(dev.awaitOutput("http://127\\.0\\.0\\.1:\\d+/"));
      Page page = browser.open(home, JavaScript.ON);

      Recipe post = new Recipe(GUIDE, "## Write a post");
      blog.write(post);
      page.texts("h3").contains("Wiring a lamp");
      page.go(home + "posts/lamps/");

      Recipe note = new Recipe(GUIDE, "## Add a component");
      blog.write(note).write(POST, post.files().get(POST) + "\n" + note.block("<sc:note"));
      page.style("aside", "border-left-width").is("4px");

      blog.edit(NOTE, "\"box\"", "\"boxx\"");
      DevIT.overlay(page).contains("Did you mean \"box\"?");
      blog.edit(NOTE, "\"boxx\"", "\"box\"");
      DevIT.overlay(page).isEmpty();
    }

    blog.edit("site/site.toml", "https://example.org", "https://lamps.example");
    assertThat(new Recipe(GUIDE, "## Build it").block("sconce")).isEqualTo("sconce build\n");
    new Running(Running.sconce(blog.folder(), "build")).awaitExit(0);
    Path built = blog.folder().resolve("target/sconce-site");
    assertThat(built.resolve("posts/lamps/index.html"))
        .content()
        .containsPattern("<aside class=\"box-\\w{6}\">")
        .contains("Take care", "Switch the power off first.");
    assertThat(built.resolve("tags/lamps/index.html")).content().contains("Wiring a lamp");
    assertThat(built.resolve("posts/feed.xml"))
        .content()
        .contains("https://lamps.example/posts/lamps/");
  }
}
