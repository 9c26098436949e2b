package dev.sconce.processor.internal;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.Trees;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Where an annotation is written.
 *
 * @param linesBefore how many lines of the file come before those of the text block
 * @param lines the text block's lines as written; none, unless each is one line of its value
 */
record JavaFile(Path path, int linesBefore, List<String> lines) {
  static JavaFile find(
      ProcessingEnvironment environment,
      TypeElement outermost,
      TypeElement type,
      AnnotationMirror mirror) {
    String name = outermost.getQualifiedName().toString().replace('.', '/') + ".java";
    Trees trees;
    try {
      trees = Trees.instance(environment);
    } catch (IllegalArgumentException notJavacItself) {
      return new JavaFile(onSourcePath(environment, name), 0, List.of());
    }
    CompilationUnitTree unit = trees.getPath(type).getCompilationUnit();
    Path path = path(unit.getSourceFile().toUri(), name);
    for (ExpressionTree argument : ((AnnotationTree) trees.getTree(type, mirror)).getArguments()) {
      if (argument instanceof AssignmentTree assignment
          && assignment.getVariable().toString().equals("value")
          && assignment.getExpression() instanceof LiteralTree literal) {
        int start = (int) trees.getSourcePositions().getStartPosition(unit, literal);
        int end = (int) trees.getSourcePositions().getEndPosition(unit, literal);
        List<String> lines = textBlock(unit, start, end);
        // An escape can join two lines, or split one.
        if (lines.size() == (literal.getValue() + ".").lines().count()) {
          return new JavaFile(path, (int) unit.getLineMap().getLineNumber(start), lines);
        }
      }
    }
    return new JavaFile(path, 0, List.of());
  }

  private static List<String> textBlock(CompilationUnitTree unit, int start, int end) {
    try {
      CharSequence source = unit.getSourceFile().getCharContent(true);
      return start < 0 || end < start
          ? List.of()
          : source.subSequence(start, end).toString().lines().skip(1).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static Path onSourcePath(ProcessingEnvironment environment, String name) {
    try {
      return path(
          environment.getFiler().getResource(StandardLocation.SOURCE_PATH, "", name).toUri(), name);
    } catch (IOException | IllegalArgumentException noSourcePath) {
      return FileNames.normal(FileNames.of(name));
    }
  }

  /** A source that is held in memory is taken to be under the working folder. */
  private static Path path(URI uri, String name) {
    return FileNames.normal("file".equals(uri.getScheme()) ? Path.of(uri) : FileNames.of(name));
  }
}
