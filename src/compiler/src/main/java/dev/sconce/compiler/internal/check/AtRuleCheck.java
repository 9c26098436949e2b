package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultCode;
import java.util.List;

/** Warns of at-rules that are misspelt, or that belong to a tool which Sconce does not run. */
record AtRuleCheck(SheetWarnings findings) {
  /** Another tool's at-rules, separated by spaces, and a hint on how to replace them. */
  private record Tool(String name, String atRules, String hint) {}

  private static final List<Tool> TOOLS =
      List.of(
          new Tool(
              "PostCSS or Sass",
              "mixin define-mixin add-mixin mixin-content extend if else each for",
              "Rename the file to .scss and write it in Sass, where a mixin is used with @include."),
          new Tool(
              "Sass",
              "use forward include content while function return at-root debug warn error",
              "Rename the file to .scss: plain .css does not go through Sass."),
          new Tool(
              "Tailwind",
              "apply tailwind screen responsive variants variant custom-variant theme utility"
                  + " source reference config plugin",
              "Run Tailwind yourself and make its output a global sheet. A module can then write"
                  + " composes: flex from global;"),
          new Tool(
              "PostCSS", "nest", "Remove @nest, and keep its selector: CSS now nests without it."),
          new Tool(
              "PostCSS",
              "custom-selector",
              "Write the selectors out in :is(), or name them with @value."),
          new Tool("PostCSS", "import-normalize", "Write @import \"normalize.css\";"),
          new Tool(
              "CSS Modules",
              "value",
              "A global sheet has no values. Use a custom property, or a module."));

  /** Returns whether browsers know the rule. */
  boolean check(AtRule rule) {
    String name = rule.name();
    List<Value> words = Values.words(rule.prelude());
    // CSS has its own @function, whose name starts with two hyphens.
    boolean sassFunction =
        name.equals("function")
            && (words.isEmpty() || !words.get(0).first().text().startsWith("--"));
    if (Vocabulary.isAtRule(name) && !sassFunction) {
      return true;
    }
    String skipped = "No browser knows @" + name + ", so it is skipped.";
    for (Tool tool : TOOLS) {
      if ((" " + tool.atRules() + " ").contains(" " + name + " ")) {
        findings.dead(
            rule.first(),
            FaultCode.DEAD_AT_RULE,
            "@" + name + " needs " + tool.name() + ": browsers skip it.",
            tool.hint());
        return false;
      }
    }
    if (!words.isEmpty() && words.get(0).is(Kind.COLON)) {
      findings.dead(
          rule.first(),
          FaultCode.DEAD_VARIABLE,
          skipped,
          "Sconce does not compile Less. Write it in Sass, or use @value.");
    } else {
      findings.dead(
          rule.first(),
          FaultCode.DEAD_AT_RULE,
          skipped,
          Vocabulary.atRules(),
          "Remove it, or run the tool that it is for first.");
    }
    return false;
  }
}
