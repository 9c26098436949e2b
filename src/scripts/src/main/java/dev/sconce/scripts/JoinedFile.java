package dev.sconce.scripts;

import static java.util.stream.Collectors.joining;

import dev.sconce.support.FileNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Writes several modules as one. Each becomes a function that runs when it is first asked for, so
 * that it runs once, after what it imports, and only on a page that uses it.
 */
final class JoinedFile {
  /** The file's one export: each module's function, by its path. The island loader knows it too. */
  static final String EXPORT = "sconceJoined";

  private static final String ONCE = FunctionBody.RESERVED + "once";

  /** As in a browser, a module that threw throws the same for each later importer. */
  private static final String DEFINE_ONCE =
      "const "
          + ONCE
          + "=run=>{let again;return()=>{if(!again)try{const value=run();again=()=>value}"
          + "catch(error){again=()=>{throw error}}return again()}};";

  private JoinedFile() {}

  /**
   * The text of a file of these scripts. The first keeps its line numbers.
   *
   * @param fileOf the specifier of the joined file that has a script from outside this one
   */
  static String of(Set<String> paths, ScriptGraph graph, UnaryOperator<String> fileOf) {
    Map<String, String> others = new LinkedHashMap<>();
    Function<String, String> table =
        path ->
            paths.contains(path)
                ? EXPORT
                : others.computeIfAbsent(
                    fileOf.apply(path), unused -> FunctionBody.RESERVED + others.size());
    StringBuilder modules = new StringBuilder();
    for (String path : paths) {
      FunctionBody body = graph.body(path).orElseThrow();
      modules.append(key(path)).append(':').append(ONCE).append("(()=>{");
      for (FunctionBody.StaticImport imported : body.imports()) {
        String target = graph.target(path, imported.specifier()).orElseThrow();
        modules.append(
            imported.names().entrySet().stream()
                .map(name -> member(name.getValue(), name.getKey()))
                .collect(joining(",", "const{", "}=" + call(table.apply(target), target) + ";")));
      }
      modules.append(body.code());
      modules.append(
          body.exports().entrySet().stream()
              .map(export -> member(export.getKey(), export.getValue()))
              .collect(joining(",", "\n;return{", "}}),\n")));
    }
    StringBuilder text = new StringBuilder();
    others.forEach(
        (file, name) -> text.append("import{%s as %s}from\"%s\";".formatted(EXPORT, name, file)));
    return text + DEFINE_ONCE + "export const " + EXPORT + "={" + modules + "};\n";
  }

  /** A statement that runs one of a file's own scripts. */
  static String run(String path) {
    return call(EXPORT, path) + ";\n";
  }

  /** A module that exports what a script of a joined file does, for those who import it by URL. */
  static String facade(String path, Collection<String> exports, String file) {
    String prefix = FunctionBody.RESERVED;
    return "import{%s}from\"%s\";const{%s}=%s;export{%s};\n"
        .formatted(
            EXPORT,
            file,
            exports.stream().map(name -> member(name, prefix + name)).collect(joining(",")),
            call(EXPORT, path),
            exports.stream().map(name -> prefix + name + " as " + name).collect(joining(",")));
  }

  private static String member(String name, String variable) {
    return name.equals(variable) ? name : name + ":" + variable;
  }

  private static String call(String table, String path) {
    return table + "[" + key(path) + "]()";
  }

  private static String key(String path) {
    return "\"" + FileNames.encode(path) + "\"";
  }
}
