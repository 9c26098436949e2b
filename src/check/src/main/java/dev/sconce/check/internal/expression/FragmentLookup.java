package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.ParsedTemplate;
import dev.sconce.check.internal.markup.TemplateSet;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.formats.library.Keys;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the markup that {@code ~{template :: selector}} means. */
record FragmentLookup(
    Knowledge knowledge,
    Occurrence occurrence,
    Environment where,
    Map<String, Inferred> arguments,
    boolean positional) {

  /** Without a template's name, Thymeleaf searches those being rendered, from the inside out. */
  Literal find(String name, String selector) {
    if (name.contains(Literal.COMPUTED) || selector.contains(Literal.COMPUTED)) {
      return unchecked("a fragment's name is computed");
    } else if (name.isBlank() || name.equals("this")) {
      return select(where.stack(), selector);
    }
    TemplateSet templates = knowledge.templates();
    Optional<SourceFile> file = templates.source(name);
    if (file.isPresent()) {
      return select(List.of(file.get()), selector);
    }
    String path = Keys.template(name);
    boolean mayBeElsewhere = knowledge.application().otherTemplates();
    if (name.matches(".*\\.(js|css|txt|xml|json|svg)")
        || (mayBeElsewhere && Spelling.nearest(path, templates.names()).isEmpty())) {
      return unchecked("a template may come from elsewhere");
    }
    Word word = new Word(name, 0);
    String message = "There is no template \"%s\".".formatted(name);
    String hint = Spelling.hint(path, templates.names());
    if (mayBeElsewhere) {
      occurrence.warning(where, word, FaultCode.UNKNOWN_TEMPLATE, message, hint);
    } else {
      occurrence.error(where, word, FaultCode.UNKNOWN_TEMPLATE, message, hint);
    }
    return Literal.ANY;
  }

  private Literal select(List<SourceFile> files, String written) {
    String selector = written.strip().replaceFirst("^\\[(.*[^'])]$", "$1");
    Word word = new Word(selector, 0);
    List<String> names = new ArrayList<>();
    for (SourceFile file : files) {
      Optional<ParsedTemplate> template = knowledge.templates().parse(file);
      if (template.isEmpty()) {
        return unchecked("a template is malformed");
      }
      List<MarkupTag> ofLayout = template.get().layoutFragments(selector);
      Optional<List<MarkupTag>> tags =
          occurrence.attribute().prefix().equals("layout") && !ofLayout.isEmpty()
              ? Optional.of(ofLayout)
              : template.get().select(selector);
      if (tags.isPresent()) {
        occurrence.passed(word);
        return new Literal.Markup(
            tags.get(), selector.isEmpty(), arguments, positional, occurrence.attribute());
      }
      names.addAll(template.get().fragmentNames());
    }
    if (where.detached() && files == where.stack() && Spelling.nearest(selector, names).isEmpty()) {
      return unchecked("the fragment may be in a template that inserts this one");
    }
    return new Literal.MissingMarkup(
        occurrence.fault(
            where,
            word,
            FaultCode.UNKNOWN_FRAGMENT,
            "%s has no fragment \"%s\".".formatted(FileNames.name(files.get(0).path()), selector),
            names.contains(selector)
                ? "Only layout:insert and layout:replace find a layout:fragment."
                : Spelling.hint(selector, names)),
        occurrence.attribute());
  }

  private Literal unchecked(String reason) {
    occurrence.unchecked(reason);
    return Literal.ANY;
  }
}
