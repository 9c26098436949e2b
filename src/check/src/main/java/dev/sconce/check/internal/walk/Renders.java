package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Environment;
import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.expression.Knowledge;
import dev.sconce.check.internal.expression.Literal;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.ParsedTemplate;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.markup.TemplateSet;
import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.model.View;
import dev.sconce.check.internal.type.TypeNames;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Walks each view with its model, and then, with no model, whatever no view has reached. */
public final class Renders {
  private static final String NO_VIEW = "no controller is seen to render this";

  /** A file with none of this, which no view shows, may not be meant for Thymeleaf at all. */
  private static final Pattern DIALECT =
      Pattern.compile("\\b(th|sc|layout)[:-]|\\[[\\[(][$*#@]\\{|@model");

  /** What a view shows: a template, or a fragment of it, inside a site's layouts if it has any. */
  private record Shown(List<SourceFile> files, String selector) {}

  private record Model(Map<String, Supplied> values, String open) {
    Model or(Model other) {
      Map<String, Supplied> all = new HashMap<>(values);
      other.values.forEach((name, value) -> all.merge(name, value, Supplied::or));
      return new Model(all, open.isEmpty() ? other.open : open);
    }
  }

  private final Knowledge knowledge;
  private final TemplateSet templates;
  private final ComponentFiles components;
  private final Set<MarkupTag> reached = new HashSet<>();
  private final Map<Shown, Model> models = new LinkedHashMap<>();

  /** The models of the views that a template may be, where their names are computed. */
  private final Map<SourceFile, Model> guessed = new HashMap<>();

  public Renders(Knowledge knowledge, ComponentFiles components) {
    this.knowledge = knowledge;
    this.templates = knowledge.templates();
    this.components = components;
  }

  public void run() {
    List<View> views = knowledge.application().views();
    views.stream().filter(view -> !view.name().contains("*")).forEach(this::add);
    views.stream().filter(view -> view.name().contains("*")).forEach(this::addComputed);
    models.forEach(this::render);
    for (String name : templates.names()) {
      templates
          .source(name)
          .filter(file -> DIALECT.matcher(file.text()).find())
          .flatMap(templates::parse)
          .ifPresent(template -> rest(template, Map.of()));
    }
    for (ComponentFiles.Entry component : components.own()) {
      templates
          .parse(component.file())
          .ifPresent(template -> rest(template, walk().components().declared(component)));
    }
  }

  private Walk walk() {
    return new Walk(knowledge, components, reached);
  }

  private void add(View view) {
    String[] parts = view.name().split("::", 2);
    String name = parts[0].strip();
    String call = parts.length == 1 ? "" : parts[1].strip();
    String selector = call.replaceFirst("(?s)\\s*\\(.*\\)$", "");
    Optional<SourceFile> file = templates.source(name);
    Optional<ParsedTemplate> template = file.flatMap(templates::parse);
    if (file.isEmpty() && !knowledge.application().otherTemplates()) {
      missing(
          view,
          name,
          FaultCode.UNKNOWN_VIEW,
          "There is no template for the view \"%s\".".formatted(name),
          Spelling.hint(name.replaceFirst("^/", ""), templates.names()));
    } else if (template.isPresent() && template.get().select(selector).isEmpty()) {
      missing(
          view,
          selector,
          FaultCode.UNKNOWN_FRAGMENT,
          "The view \"%s\" has no fragment \"%s\".".formatted(name, selector),
          Spelling.hint(selector, template.get().fragmentNames()));
    } else if (template.isPresent()) {
      List<SourceFile> files = new ArrayList<>(List.of(file.get()));
      view.inner().forEach(inner -> templates.source(inner).ifPresent(files::add));
      String open = call.equals(selector) ? view.open() : "the view's name gives arguments";
      models.merge(new Shown(files, selector), new Model(view.model(), open), Model::or);
    }
  }

  /** A name with a known part may mean any template that has it. One with none says nothing. */
  private void addComputed(View view) {
    String written = view.name().split("::", 2)[0].strip().replaceFirst("^/", "");
    Pattern pattern = Pattern.compile(Pattern.quote(written).replace("*", "\\E.*\\Q"));
    for (String name : written.matches("[*/]*") ? Set.<String>of() : templates.names()) {
      SourceFile file = templates.source(name).orElseThrow();
      if (pattern.matcher(name).matches()) {
        Model model = new Model(view.model(), "its view's name is computed");
        models.computeIfPresent(new Shown(List.of(file), ""), (shown, known) -> known.or(model));
        guessed.merge(file, model, Model::or);
      }
    }
  }

  private void missing(View view, String word, FaultCode code, String message, String hint) {
    if (!view.required()) {
      return;
    }
    Fault fault = Fault.error(code, view.file(), message, hint);
    if (view.line() > 0 && !FileNames.name(view.file()).endsWith(".class")) {
      SourceFile source = SourceFile.read(view.file());
      int start = source.offset(view.line() - 1, 0);
      String line = source.text().substring(start, source.lineEnd(start));
      int at = line.indexOf(word);
      Span span =
          at < 0
              ? source.span(
                  start + line.length() - line.stripLeading().length(), start + line.length())
              : source.span(start + at, start + at + word.length());
      fault = span.error(code, message, hint);
    }
    knowledge.verdicts().report(fault);
  }

  private void render(Shown shown, Model model) {
    Environment where = Environment.of(model.values(), model.open(), false);
    // A site's layout may serve pages with different data, so a key that one of them has is right.
    where = knowledge.application().spring() ? where : where.underCondition();
    Map<String, Inferred> content = Map.of(Insertions.CONTENT, Inferred.of(Types.NULL));
    for (int i = shown.files().size() - 1; i > 0; i--) {
      SourceFile file = shown.files().get(i);
      List<MarkupTag> roots = templates.parse(file).map(ParsedTemplate::roots).orElse(List.of());
      TagAttribute start = new TagAttribute("", "", "", 0, file.span(0, 0));
      content =
          Map.of(
              Insertions.CONTENT,
              new Inferred(
                  Types.NULL, "", List.of(new Literal.Markup(roots, true, content, false, start))));
    }
    Walk walk = walk();
    List<MarkupTag> tags =
        templates
            .parse(shown.files().get(0))
            .flatMap(template -> template.select(shown.selector()))
            .orElseThrow();
    walk.insertions.enter(tags, where.with(content), "");
    walk.page.report(knowledge.verdicts());
  }

  /** Walks a template as a page if nothing has reached it, and each fragment that nothing has. */
  private void rest(ParsedTemplate template, Map<String, Inferred> props) {
    Model model = guessed.getOrDefault(template.source(), new Model(Map.of(), NO_VIEW));
    Environment page = Environment.of(model.values(), model.open(), true).with(props);
    Environment fragment = page.selecting(Inferred.unknown("no use of the fragment is seen"));
    boolean isUnused = template.tags().stream().noneMatch(reached::contains);
    if (isUnused && template.fragmentNames().isEmpty() && props.isEmpty()) {
      Walk walk = walk();
      walk.insertions.enter(template.roots(), page, "");
      walk.page.report(knowledge.verdicts());
    } else if (isUnused) {
      walk().insertions.enter(template.roots(), fragment, "");
    }
    for (MarkupTag tag : template.tags()) {
      if (!reached.contains(tag) && tag.has("th", "fragment")) {
        walk().insertions.enter(List.of(tag), fragment, "");
      }
    }
    checkStatedTypes(template);
  }

  private void checkStatedTypes(ParsedTemplate template) {
    TypeNames names = new TypeNames(knowledge.hierarchy().classes());
    List<Span> stated = new ArrayList<>(template.statedTypes().values());
    for (MarkupTag tag : template.tags()) {
      TagAttribute type = tag.name().equals("sc:prop") ? tag.attribute("", "type") : null;
      if (type != null && type.value().contains(".")) {
        stated.add(type.written());
      }
    }
    for (Span span : stated) {
      names.read(
          span.text(),
          name ->
              knowledge
                  .verdicts()
                  .report(
                      span.warning(
                          FaultCode.UNKNOWN_TYPE,
                          "There is no class %s, so this value is not checked.".formatted(name),
                          names.hint(name))));
    }
  }
}
