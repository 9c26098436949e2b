package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Environment;
import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.ParsedTemplate;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.MemberLookup;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.TypeNames;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.Prop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows a render into components, and checks the props that expressions give. */
record ComponentCalls(Walk walk, ComponentFiles files) {
  private static final String RECORD = "java/lang/Record";

  private Optional<ComponentFiles.Entry> component(MarkupTag tag) {
    return tag.name().startsWith("sc:") && !tag.name().equals("sc:slot")
        ? files.find(tag.name().substring("sc:".length()))
        : Optional.empty();
  }

  boolean isProp(MarkupTag tag, TagAttribute attribute) {
    return component(tag)
        .filter(
            found -> found.props().stream().anyMatch(prop -> prop.name().equals(attribute.name())))
        .isPresent();
  }

  /** Walks the component that a tag calls, if any, and gives what the tag's content can see. */
  Environment call(MarkupTag tag, Environment where) {
    ComponentFiles.Entry component = component(tag).orElse(null);
    if (component == null) {
      return where;
    }
    walk.page.needsStyles(tag.span());
    Map<String, Inferred> props = new HashMap<>();
    component.props().forEach(prop -> props.put(prop.variable(), value(tag, prop, where)));
    ParsedTemplate template = walk.knowledge.templates().parse(component.file()).orElse(null);
    if (template != null && component.isOwn()) {
      walk.insertions.enter(template.roots(), where.with(props), tag.span().place());
    }
    // A slot's content sees the caller's variables, but an object that the component selects.
    boolean selects =
        template == null || template.tags().stream().anyMatch(inner -> inner.has("th", "object"));
    return selects ? where.selecting(Inferred.unknown("a component selects the object")) : where;
  }

  /** The props of a component that no tag is seen to call. */
  Map<String, Inferred> declared(ComponentFiles.Entry component) {
    Map<String, Inferred> props = new HashMap<>();
    Inferred given = Inferred.unknown("no use of the component is seen");
    component.props().forEach(prop -> props.put(prop.variable(), converted(prop, given)));
    return props;
  }

  private Inferred value(MarkupTag tag, Prop prop, Environment where) {
    TagAttribute expression = tag.attribute("th", prop.name());
    TagAttribute literal = tag.attribute("", prop.name());
    Type wanted = stated(prop);
    if (expression == null) {
      if (literal != null && !walk.knowledge.members().mayBe(Types.STRING, wanted)) {
        report(
            literal,
            FaultCode.PROP_TYPE,
            "",
            where,
            "The prop \"%s\" takes %s, not a text.".formatted(prop.name(), wanted),
            "Write th:%s=\"${…}\".".formatted(prop.name()));
      }
      return converted(
          prop,
          literal == null
              ? Inferred.unknown("a prop is not given")
              : Inferred.text(literal.value(), literal));
    }
    Inferred given = walk.read(expression, where).value();
    walk.page.note(tag, prop.name(), given);
    if (!given.type().equals(Types.NULL)
        && given.type().options().stream().noneMatch(one -> mayFit(one, prop, wanted))) {
      report(
          expression,
          FaultCode.PROP_TYPE,
          "",
          where,
          "The prop \"%s\" takes %s, not %s."
              .formatted(
                  prop.name(),
                  prop.javaType().isEmpty() ? prop.type().phrase() : wanted,
                  given.type()),
          given.origin().isEmpty() ? "" : "It comes from " + given.origin() + ".");
    } else {
      walk.knowledge.verdicts().pass(expression);
    }
    for (String text : given.wholeTexts()) {
      if (!prop.values().isEmpty() && !prop.values().contains(text)) {
        report(
            expression,
            FaultCode.PROP_VALUE,
            text,
            where,
            "The prop \"%s\" does not allow \"%s\".".formatted(prop.name(), text),
            Spelling.hint(text, prop.values()));
      }
    }
    return converted(prop, given);
  }

  private void report(
      TagAttribute at,
      FaultCode code,
      String word,
      Environment where,
      String message,
      String hint) {
    Object excuse = where.guarded() && !at.spells(word.isEmpty() ? "\0" : word) ? at : List.of();
    walk.knowledge.verdicts().report(at.find(word, 0).error(code, message, hint), excuse);
  }

  private Type stated(Prop prop) {
    return prop.javaType().isEmpty()
        ? new Type.Unknown("a prop's type is not stated")
        : new TypeNames(walk.knowledge.hierarchy().classes())
            .read(prop.javaType(), reportedWithItsFile -> {});
  }

  /** A prop is converted through its text, so any text may be a number or a boolean. */
  private boolean mayFit(Type given, Prop prop, Type wanted) {
    Hierarchy types = walk.knowledge.hierarchy();
    MemberLookup members = walk.knowledge.members();
    if (given instanceof Type.Unknown) {
      return true;
    }
    boolean isList = given instanceof Type.ArrayOf || types.is(given, "java/util/Collection");
    boolean isMap = given instanceof Type.Shape || types.is(given, MemberLookup.MAP);
    boolean isSeveral = isMap || members.isIterated(given);
    boolean isNumber = types.is(given, "java/lang/Number");
    return switch (prop.type()) {
      case STRING -> !isList && !isMap;
      case BOOLEAN -> !isSeveral && !isNumber;
      case INTEGER, NUMBER -> !isSeveral && !given.equals(Types.BOOLEAN);
      case LIST -> isList || members.mayBe(given, Type.of("java/util/Collection"));
      case MAP ->
          isMap
              || members.mayBe(given, Type.of(RECORD))
              || members.mayBe(given, Type.of(MemberLookup.MAP));
      case ANY -> members.mayBe(given, wanted);
    };
  }

  private Inferred converted(Prop prop, Inferred given) {
    String origin = "the prop \"" + prop.name() + "\"";
    return switch (prop.type()) {
      case STRING -> new Inferred(Types.STRING, origin, List.copyOf(given.texts()));
      case BOOLEAN -> Inferred.of(Types.BOOLEAN, origin);
      case INTEGER -> Inferred.of(Types.INTEGER.or(Type.of("java/lang/Long")), origin);
      case NUMBER -> Inferred.of(Type.of("java/math/BigDecimal"), origin);
      case LIST -> given.part(Type.listOf(walk.knowledge.members().element(given.type())));
      // A record becomes a map of its components.
      case MAP ->
          given.type().options().stream()
                  .anyMatch(one -> walk.knowledge.hierarchy().is(one, RECORD))
              ? Inferred.unknown("a record is given as a map")
              : given;
      case ANY -> prop.javaType().isEmpty() ? given : Inferred.of(stated(prop), origin);
    };
  }
}
