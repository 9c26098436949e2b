package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.constants.ConstantsClass;
import dev.sconce.compiler.internal.link.Assets;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.runtime.StyleModule;
import java.util.List;

/** The output files that depend on one sheet alone, cached until that sheet changes. */
final class ModuleFiles {
  final CssFile css;
  final byte[] cssBytes;
  final StyleModule entry;

  final Sheet sheet;
  private String javaPath = "";
  private byte[] java = new byte[0];

  ModuleFiles(Sheet sheet, List<String> uses) {
    String key = sheet.entry().key();
    this.sheet = sheet;
    this.css = new CssFile(List.of(sheet));
    this.cssBytes = css.text().getBytes(UTF_8);
    // All CSS lies in one folder, so that an asset has the same URL from any of it.
    String name =
        Assets.fingerprinted(key.replace('/', '.') + ".css", (key + css.text()).getBytes(UTF_8));
    this.entry =
        new StyleModule(key, name, uses, sheet.exports().names(), sheet.exports().values());
  }

  synchronized byte[] java(ConstantsClass type, String path) {
    if (!path.equals(javaPath)) {
      java = type.source(entry.key(), sheet.constants()).getBytes(UTF_8);
      javaPath = path;
    }
    return java;
  }
}
