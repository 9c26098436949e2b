package dev.sconce.generator.internal.markdown;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.image.Images;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Words;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.commonmark.node.Node;

/**
 * The state that a site's Markdown pages share. It is made anew each time the site is read.
 * Thread-safe.
 */
public final class SiteMarkdown {
  /** The prefix of the name of a document's component template. */
  private static final String TEMPLATE_PREFIX = "markdown:";

  /** Thymeleaf recurses for each nested component, and a usual stack holds only hundreds. */
  private static final int DEPTH_OF_ANY_STACK = 50;

  private static final long LARGE_STACK_BYTES = 64L << 20;

  private final Flavor flavor;
  private final Images images;
  private final Report findings = new Report();
  private final Map<String, ComponentTemplate> templates = new TreeMap<>();
  private final Map<Path, String> names = new HashMap<>();

  /** The templates that this thread is rendering, to detect a page that includes itself. */
  private final ThreadLocal<Set<String>> rendering = ThreadLocal.withInitial(HashSet::new);

  /**
   * Finds the components in {@code documents}, which are keyed by name, and reports faulty tags.
   */
  public SiteMarkdown(
      Flavor flavor, Images images, Map<String, Document> documents, Report report) {
    this.flavor = flavor;
    this.images = images;
    documents.forEach(
        (name, document) -> {
          if (flavor.rawHtml() && document.source().text().contains("sc:")) {
            report.attempt(() -> addTemplate(TEMPLATE_PREFIX + name, document));
          }
        });
  }

  private void addTemplate(String name, Document document) {
    Node root = flavor.parse(document, document.body());
    ComponentTemplate template =
        split(document, flavor.html(document, root, new Headings(root, true), Words.ENGLISH));
    if (!template.isEmpty()) {
      templates.put(name, template);
      names.put(document.source().path(), name);
    }
  }

  private ComponentTemplate split(Document document, String html) {
    return new ComponentTemplate(html, ref -> new Positions(document, flavor).of(ref));
  }

  /** The text of each document's component template, by name. */
  public Map<String, String> templates() {
    Map<String, String> texts = new TreeMap<>();
    templates.forEach((name, template) -> texts.put(name, template.text()));
    return texts;
  }

  /** The name of a document's template, if it has components. */
  public Optional<String> template(Document document) {
    return Optional.ofNullable(names.get(document.source().path()));
  }

  /**
   * A copy of a fault with its range in the Markdown; empty if it is not in one of these templates.
   */
  public Optional<Fault> locate(Fault fault) {
    return Optional.ofNullable(templates.get(fault.file())).map(template -> template.locate(fault));
  }

  /** The faults in the documents that have been rendered so far. */
  public Report findings() {
    return findings;
  }

  Flavor flavor() {
    return flavor;
  }

  Images images() {
    return images;
  }

  /** Renders the components in the HTML. Returns the HTML unchanged if they have a fault. */
  String expand(Document document, String html, UnaryOperator<String> components) {
    String name = names.get(document.source().path());
    if (name == null) {
      return html;
    } else if (!rendering.get().add(name)) {
      findings.add(
          Fault.error(
              FaultCode.MARKDOWN,
              document.source().path(),
              "A component on this page shows the page's own HTML or headings, which would contain it.",
              "Use that component in the layout."));
      return html;
    }
    try {
      ComponentTemplate template = split(document, html);
      Supplier<String> render = () -> components.apply(name);
      return template.fill(
          template.depth() > DEPTH_OF_ANY_STACK ? onLargeStack(render) : render.get());
    } catch (FaultException e) {
      e.faults().forEach(findings::add);
      return html;
    } finally {
      rendering.get().remove(name);
    }
  }

  private String onLargeStack(Supplier<String> render) {
    Set<String> open = rendering.get();
    try {
      return CompletableFuture.supplyAsync(
              () -> {
                rendering.set(open);
                return render.get();
              },
              task -> new Thread(null, task, "sconce-nested", LARGE_STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
