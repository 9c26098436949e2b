package dev.sconce.scripts;

import dev.sconce.scripts.Tokens.Kind;
import dev.sconce.scripts.Tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A module without its import and export syntax, to run inside a function. A plain function cannot
 * {@code await}, and returns values where a module exports live bindings. So a module has no such
 * body if it may use top-level {@code await} or reassign an export, or if it has a form of import
 * or export that this class does not read.
 *
 * @param code with the line numbers of the source
 * @param exports the variable of each export, by its name
 */
record FunctionBody(String code, List<StaticImport> imports, Map<String, String> exports) {
  /** The prefix of each name that joining adds. No script that has it in its text is joined. */
  static final String RESERVED = "sconce$";

  /**
   * One import statement.
   *
   * @param names the name of each export that it imports, by the local variable
   */
  record StaticImport(String specifier, Map<String, String> names) {}

  static Optional<FunctionBody> of(String text, Tokens tokens) {
    return text.contains(RESERVED) || text.contains(JoinedFile.EXPORT)
        ? Optional.empty()
        : new Reader(text, tokens).read();
  }

  private static final class Reader {
    private static final String DEFAULT = RESERVED + "default";
    private static final Pattern NAME = Pattern.compile("([\\w$]+)(?: as ([\\w$]+))?");
    private static final Set<String> ATTRIBUTES = Set.of("with", "assert");

    private final String text;
    private final Tokens tokens;
    private final ScopeAnalysis scopes;
    private final StringBuilder code = new StringBuilder();
    private final List<StaticImport> imports = new ArrayList<>();
    private final Map<String, String> exports = new LinkedHashMap<>();
    private int copied;

    Reader(String text, Tokens tokens) {
      this.text = text;
      this.tokens = tokens;
      scopes = new ScopeAnalysis(tokens);
    }

    Optional<FunctionBody> read() {
      for (int i = 0; i < tokens.size(); i++) {
        Token token = tokens.get(i);
        Token next = tokens.get(i + 1);
        boolean isImport = token.is("import") && !next.is("(") && !next.is(".");
        if ((token.is("await") && !scopes.isInFunction(i))
            || (token.parent() < 0 && isImport && !importStatement(i))
            || (token.parent() < 0 && token.is("export") && !exportStatement(i))) {
          return Optional.empty();
        }
      }
      // A script with no import or export may be meant for a classic <script>.
      if (copied == 0 || exports.containsKey("__proto__")) {
        return Optional.empty();
      }
      code.append(text, copied, text.length());
      return Optional.of(new FunctionBody(code.toString(), imports, exports));
    }

    private boolean importStatement(int start) {
      int specifier = Script.specifierOf(tokens, start);
      Map<String, String> names = new LinkedHashMap<>();
      int at = start + 1;
      if (tokens.get(at).kind() == Kind.WORD) {
        names.put(tokens.get(at).text(), "default");
        at += tokens.get(at + 1).is(",") ? 2 : 1;
      }
      if (tokens.get(at).is("{")) {
        if (!list(at, names)) {
          return false;
        }
        at = tokens.matchingBracket(at) + 1;
      }
      return (specifier == start + 1 || specifier == at + 1) && addImport(start, specifier, names);
    }

    private boolean addImport(int start, int specifier, Map<String, String> names) {
      imports.add(
          new StaticImport(new Script.Import(tokens.get(specifier), false).specifier(), names));
      replace(start, specifier, ";");
      return !tokens.get(specifier + 1).isAny(ATTRIBUTES);
    }

    /** Reads {@code {a, b as c}} into a map from each alias to its original name. */
    private boolean list(int open, Map<String, String> names) {
      List<String> words = new ArrayList<>();
      for (int i = open + 1; i <= tokens.matchingBracket(open); i++) {
        if (!tokens.get(i).is(",") && i < tokens.matchingBracket(open)) {
          words.add(tokens.get(i).text());
        } else if (!words.isEmpty()) {
          Matcher name = NAME.matcher(String.join(" ", words));
          if (!name.matches()) {
            return false;
          }
          names.put(name.group(name.group(2) == null ? 1 : 2), name.group(1));
          words.clear();
        }
      }
      return true;
    }

    private boolean exportStatement(int start) {
      Token next = tokens.get(start + 1);
      if (next.is("{")) {
        return exportList(start);
      } else if (next.is("default")) {
        return exportDefault(start);
      }
      replace(start, start, "");
      int name = next.is("const") ? start + 2 : declaredName(start + 1);
      String variable = tokens.get(name).text();
      return tokens.get(name).kind() == Kind.WORD
          && !(next.is("const") && mayDeclareMore(name))
          && export(variable, variable);
    }

    private boolean exportList(int start) {
      Map<String, String> names = new LinkedHashMap<>();
      if (!list(start + 1, names)) {
        return false;
      }
      int specifier = Script.specifierOf(tokens, start);
      if (specifier < 0) {
        replace(start, tokens.matchingBracket(start + 1), ";");
        return names.entrySet().stream().allMatch(one -> export(one.getKey(), one.getValue()));
      }
      Map<String, String> taken = new LinkedHashMap<>();
      names.forEach((name, theirs) -> taken.put(RESERVED + "_" + name, theirs));
      return names.keySet().stream().allMatch(name -> export(name, RESERVED + "_" + name))
          && addImport(start, specifier, taken);
    }

    private boolean exportDefault(int start) {
      int name = declaredName(start + 2);
      if (name < 0) {
        replace(start, start + 1, "const " + DEFAULT + "=");
        return export("default", DEFAULT);
      }
      replace(start, start + 1, "");
      Token token = tokens.get(name);
      if (token.is("(")) {
        replace(name, name, " " + DEFAULT + "(");
        return export("default", DEFAULT);
      }
      return token.kind() == Kind.WORD && !token.is("extends") && export("default", token.text());
    }

    /**
     * The index of the name's token, if a function or a class is declared at {@code start}; or -1.
     */
    private int declaredName(int start) {
      boolean isAsync = tokens.get(start).is("async") && !tokens.get(start + 1).startsLine();
      int at = isAsync ? start + 1 : start;
      if (tokens.get(at).is("function")) {
        return tokens.get(at + 1).is("*") ? at + 2 : at + 1;
      }
      return tokens.get(start).is("class") ? start + 1 : -1;
    }

    private boolean mayDeclareMore(int name) {
      for (int i = name; i < tokens.size(); i++) {
        Token token = tokens.get(i);
        if (token.parent() < 0 && (token.is(",") || token.is(";") || token.is("export"))) {
          return token.is(",");
        }
      }
      return false;
    }

    private boolean export(String name, String variable) {
      return exports.put(name, variable) == null && !scopes.mayChange(variable);
    }

    /** Replaces the tokens from {@code first} to {@code last}, and keeps their line breaks. */
    private void replace(int first, int last, String replacement) {
      int start = Math.max(copied, tokens.get(first).start());
      int end = Math.max(start, tokens.get(last).end());
      code.append(text, copied, start).append(replacement);
      code.append(text.substring(start, end).replaceAll("[^\n]", ""));
      copied = end;
    }
  }
}
