import dev.sconce.compiler.settings.Setting;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Writes the class that declares a Maven parameter for each row of the compiler's table of
 * settings. Maven knows a parameter only from an annotated field.
 */
public final class WriteStyleParameters {
  private static final String CLASS =
      """
      package dev.sconce.maven.internal;

      import java.util.HashMap;
      import java.util.List;
      import java.util.Map;
      import org.apache.maven.plugins.annotations.Parameter;
      import org.jspecify.annotations.Nullable;

      /** The compiler's settings as parameters. Written by WriteStyleParameters. */
      abstract class StyleParameters extends Goal {
      %s
        /** Each parameter's value by its name, or null if it was not given. */
        final Map<String, @Nullable Object> settings() {
          Map<String, @Nullable Object> values = new HashMap<>();
      %s    return values;
        }
      }
      """;

  private WriteStyleParameters() {}

  /** Takes the source root to write to. */
  public static void main(String[] args) throws IOException {
    StringBuilder fields = new StringBuilder();
    StringBuilder values = new StringBuilder();
    for (Setting<?> setting : Setting.all()) {
      // A field cannot be called "package", so that name is the parameter's alias.
      boolean keyword = setting.equals(Setting.PACKAGE);
      String field = keyword ? "packageName" : setting.camelCase();
      String property = setting.type().isList() ? "" : "sconce." + setting.camelCase();
      fields.append(
          """
            /** %s */
            @Parameter(property = "%s", alias = "%s")
            private @Nullable %s %s;

          """
              .formatted(
                  setting.description().replace("@", "&#64;"),
                  property,
                  keyword ? setting.key() : "",
                  javaType(setting.type()),
                  field));
      values.append("    values.put(\"%s\", %s);\n".formatted(setting.camelCase(), field));
    }
    OutputFolder.replace(
        Path.of(args[0], "dev/sconce/maven/internal/StyleParameters.java"),
        CLASS.formatted(fields, values).getBytes(StandardCharsets.UTF_8));
  }

  private static String javaType(Setting.Type type) {
    return switch (type) {
      case SWITCH -> "Boolean";
      case NUMBER -> "Integer";
      case TEXT, PATH -> "String";
      case TEXTS, PATHS, NAMED_PATHS -> "List<String>";
    };
  }
}
