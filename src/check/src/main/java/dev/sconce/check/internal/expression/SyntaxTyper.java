package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.syntax.Syntax;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.MemberLookup;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.TypeNames;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type of what stands inside {@code ${…}} or {@code *{…}}.
 *
 * @param root the selected object; null for the variables
 * @param current what bare names are looked up in; null for the variables
 */
record SyntaxTyper(
    Knowledge knowledge,
    Occurrence occurrence,
    Environment where,
    @Nullable Inferred root,
    @Nullable Inferred current) {

  Inferred type(Syntax node) {
    if (node instanceof Syntax.Property property) {
      return property(property.target(), property.name());
    } else if (node instanceof Syntax.Method method) {
      return call(method);
    } else if (node instanceof Syntax.Index index) {
      return index(index);
    } else if (node instanceof Syntax.Text text) {
      return Inferred.text(text.value(), occurrence.attribute());
    } else if (node instanceof Syntax.Utility utility) {
      return new Utilities(knowledge, occurrence).read(utility.name(), where);
    } else if (node instanceof Syntax.Bean bean) {
      return bean(bean.name());
    } else if (node instanceof Syntax.ClassName name) {
      return statics(name.name());
    } else if (node instanceof Syntax.Creation creation) {
      all(creation.arguments());
      Inferred type = type(creation.type());
      return type.type() instanceof Type.Statics statics
          ? Inferred.of(Type.of(statics.name()))
          : type;
    } else if (node instanceof Syntax.Projection projection) {
      Inferred collection = type(projection.target());
      return collection.part(Type.listOf(inside(collection).type(projection.body()).type()));
    } else if (node instanceof Syntax.Selection selection) {
      Inferred collection = type(selection.target());
      inside(collection).type(selection.test());
      return selection.single() ? element(collection) : collection;
    }
    return operation(node);
  }

  private Inferred operation(Syntax node) {
    if (node instanceof Syntax.Choice choice) {
      all(choice.tests());
      if (choice.tests().isEmpty()) {
        occurrence.hasDefault(choice.results().get(0));
      }
      return new SyntaxTyper(knowledge, occurrence, where.underCondition(), root, current)
          .all(choice.results()).stream().reduce(Inferred::or).orElseThrow();
    } else if (node instanceof Syntax.Equality equality) {
      access().compare(type(equality.left()), type(equality.right()));
      return Inferred.of(Types.BOOLEAN);
    } else if (node instanceof Syntax.Sum sum) {
      return type(sum.left()).plus(type(sum.right()));
    } else if (node instanceof Syntax.ListOf list) {
      return Inferred.of(
          Type.listOf(Type.union(all(list.elements()).stream().map(Inferred::type).toList())));
    } else if (node instanceof Syntax.Other other) {
      all(other.operands());
      return Inferred.of(other.type());
    }
    Inferred self = node instanceof Syntax.Root ? root : current;
    return self == null ? Inferred.unknown("the variables are used as a map") : self;
  }

  private List<Inferred> all(List<Syntax> nodes) {
    return nodes.stream().map(this::type).toList();
  }

  private MemberAccess access() {
    return new MemberAccess(knowledge, occurrence, where);
  }

  private Inferred element(Inferred collection) {
    return collection.part(knowledge.members().element(collection.type()));
  }

  private SyntaxTyper inside(Inferred collection) {
    return new SyntaxTyper(knowledge, occurrence, where, root, element(collection));
  }

  private Inferred property(Syntax target, Word name) {
    boolean isVariable =
        (target instanceof Syntax.Current && current == null)
            || (target instanceof Syntax.Root && root == null);
    if (!isVariable) {
      return access().property(type(target), name);
    }
    return name.text().contains(Literal.COMPUTED)
        ? occurrence.unchecked(MemberAccess.PREPROCESSED)
        : new VariableLookup(knowledge, occurrence).read(name, where);
  }

  private Inferred call(Syntax.Method method) {
    Inferred target = type(method.target());
    List<Inferred> arguments = all(method.arguments());
    if (method.target() instanceof Syntax.Utility utility && !arguments.isEmpty()) {
      String call = utility.name().text() + "." + method.name().text();
      new Utilities(knowledge, occurrence).checkDate(utility.name(), arguments.get(0), where);
      if (call.matches("fields\\.(hasErrors|errors|detailedErrors)")) {
        arguments
            .get(0)
            .wholeTexts()
            .forEach(new FormPaths(knowledge, occurrence, where)::checkText);
      } else if (call.matches("messages\\.msg(WithParams)?")) {
        new References(knowledge, occurrence, where).message(arguments.get(0));
      }
    }
    return access().call(target, method.name(), arguments);
  }

  private Inferred index(Syntax.Index node) {
    Inferred target = type(node.target());
    Type type = target.type();
    boolean mayBeMap =
        type.options().stream()
            .anyMatch(
                one ->
                    one instanceof Type.Unknown || knowledge.hierarchy().is(one, MemberLookup.MAP));
    Inferred index = node.bareKey() && mayBeMap ? Inferred.of(Types.STRING) : type(node.index());
    // A computed key of a site's data is expected to be missing at times.
    boolean isLookup =
        type.options().stream().anyMatch(Type.Shape.class::isInstance)
            && !(node.index() instanceof Syntax.Text);
    return access().index(target, isLookup ? Inferred.of(Types.STRING) : index);
  }

  private Inferred bean(Word name) {
    Map<String, Supplied> beans = knowledge.application().beans();
    Supplied bean = beans.get(name.text());
    if (bean != null) {
      return Inferred.of(bean.type(), "the bean \"" + name.text() + "\"");
    } else if (Spelling.nearest(name.text(), beans.keySet()).isEmpty()) {
      return occurrence.unchecked("the bean \"" + name.text() + "\" is not seen");
    }
    occurrence.warning(
        where,
        name,
        FaultCode.UNKNOWN_BEAN,
        "No bean is seen to be called \"%s\".".formatted(name.text()),
        Spelling.hint(name.text(), beans.keySet()));
    return Inferred.unknown("it depends on a name that is reported");
  }

  private Inferred statics(Word name) {
    if (name.text().contains(Literal.COMPUTED)) {
      return occurrence.unchecked(MemberAccess.PREPROCESSED);
    }
    if (knowledge.application().spring()
        && name.text().matches("\\p{Lu}\\w*")
        && knowledge.isThymeleaf31()) {
      return occurrence.error(
          where,
          name,
          FaultCode.UNKNOWN_TYPE,
          "Thymeleaf finds no class without its package.",
          "Write its whole name, as in java.lang.Math.");
    }
    TypeNames names = new TypeNames(knowledge.hierarchy().classes());
    return names
        .find(name.text())
        .map(found -> Inferred.of(new Type.Statics(found)))
        .orElseGet(
            () ->
                occurrence.error(
                    where,
                    name,
                    FaultCode.UNKNOWN_TYPE,
                    "There is no class %s.".formatted(name.text()),
                    names.hint(name.text())));
  }
}
