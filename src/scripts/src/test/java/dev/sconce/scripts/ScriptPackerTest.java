package dev.sconce.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scripts share a file or a fingerprint. JoinedScriptsIT runs the results in a browser. */
class ScriptPackerTest {
  private static final String KIT = "libraries/dev.sconce/sconce-kit/kit/";

  private final SortedMap<String, byte[]> scripts = new TreeMap<>();
  private final List<Load> loads = new ArrayList<>();

  private ScriptPackerTest script(String path, String text) {
    scripts.put(path, text.getBytes(UTF_8));
    return this;
  }

  private ScriptPackerTest page(Set<String> atOnce, String... later) {
    loads.add(new Load(atOnce, Set.of(later)));
    return this;
  }

  private ServedScripts pack() {
    return ScriptPacker.pack(ScriptFolder.of("scripts", scripts), loads);
  }

  /** All the text that is fetched for a script. */
  private static String fetched(ServedScripts served, String path) {
    StringBuilder text = new StringBuilder();
    for (String url : served.preloads().get(path)) {
      text.append(
          new String(
              served.files().get(URI.create(served.folder()).resolve(url).getPath()), UTF_8));
    }
    return text.toString();
  }

  private static String folderOf(ServedScripts served, String path) {
    return served.urls().get(path).split("/", -1)[1];
  }

  private ServedScripts withHelper(String text) {
    return script("a.js", "import { b } from './b.js'; export default b")
        .script("b.js", text)
        .script("c.js", "export const c = 1")
        .page(Set.of("a.js"))
        .pack();
  }

  @Test
  void aLongChainOfImportsIsPackedJoinedOrNot() {
    for (String last : List.of("export const v = 1", "export let v = 1")) {
      for (int i = 0; i < 3000; i++) {
        script(i + ".js", "import { v as u } from './%d.js'; export const v = u".formatted(i + 1));
      }
      ServedScripts served = script("3000.js", last).page(Set.of("0.js")).pack();
      assertThat(served.preloads().get("0.js")).hasSize(last.contains("let") ? 3001 : 1);
    }
  }

  @Test
  void thousandsOfExportsAreJoinedUnlessOneIsReassigned() {
    StringBuilder many = new StringBuilder("export const b = 1;\n");
    for (int i = 0; i < 3000; i++) {
      many.append("export async function f").append(i).append("() { await 1 }\n");
    }
    assertThat(withHelper(many.toString()).joined()).containsKey("b.js");
    assertThat(withHelper(many + "[{ a: f2999 }] = []").joined()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const b = 1",
        "export function b() { return /[/}'`]/.test(`${{ a: '}' }.a}`) / 2 }",
        "export async function* b() { await 1 }",
        "export const b = async () => (await 1)",
        "export class b { async run() { for await (const x of []); } }",
        "const c = 1; export { c as b, c as default }",
        "export const b = { import: 1, export: 2 }.import // import.meta",
        "if (1) /'/.test(''); export const b = 'export let c'"
      })
  void aScriptIsJoinedToItsOnlyImporter(String text) {
    assertThat(withHelper(text).preloads().get("a.js"))
        .singleElement()
        .asString()
        .contains("joined/");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const b = [1, 2], c = 3; export { c as d }",
        "export let b = 1",
        "export function b() {} b = 1",
        "export function b() {} [{ b }] = []",
        "let b; for (b of []); export { b }",
        "export const { b } = {}",
        "export const b = await 1",
        "export const b = 1; if (b) { await 1 }",
        "export const b = 1; String()\n{ await 1 }",
        "export const b = 1; class A extends Object() { [await 1]() {} }",
        "export const b = 1; import 'https://example.org/c.js'",
        "export const b = 1; import * as c from './c.js'",
        "export const b = 1; import { missing } from './c.js'",
        "export const b = () => import('./c.js')",
        "export * from './c.js'",
        "export const b = 1, sconce$once = 2",
        "export const other = 1"
      })
  void aScriptThatMightMeanSomethingElseInAFunctionStaysAFileAndIsPreloaded(String text) {
    ServedScripts served = withHelper(text);
    assertThat(served.joined()).doesNotContainKeys("a.js", "b.js");
    assertThat(served.preloads().get("a.js")).contains(served.urls().get("b.js"));
  }

  @Test
  void anEditExpiresOnlyTheFilesThatLeadToIt() {
    script("a.js", "import './b.js'").script("b.js", "1").script("c.js", "2");
    ServedScripts before = script("islands.js", "loader").pack();
    ServedScripts after = script("b.js", "3").pack();
    assertThat(after.folder()).isEqualTo(before.folder());
    assertThat(after.urls().keySet())
        .filteredOn(path -> !after.urls().get(path).equals(before.urls().get(path)))
        .containsExactly("a.js", "b.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new URL('b.js', import.meta.url)",
        "import(`./${name}.js`)",
        "import('./' + name)",
        "import './b.js?v=2'",
        "import './a.js'",
        "document.currentScript.src",
        "importScripts('b.js')"
      })
  void aScriptThatMayFindOthersByItsUrlKeepsTheProjectsTogether(String text) {
    ServedScripts served =
        script("a.js", text).script("b.js", "export {}").script(KIT + "c.js", "").pack();
    assertThat(folderOf(served, "b.js"))
        .isEqualTo(folderOf(served, "a.js"))
        .isNotEqualTo(folderOf(served, KIT + "c.js"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}\n/a/.test('')", "'unclosed", "import(`./libraries/${name}`)"})
  void aScriptThatCouldMeanAnyFileKeepsAllTogetherAndUnchanged(String text) {
    ServedScripts served =
        script("a.js", text).script(KIT + "c.js", "").page(Set.of("a.js")).pack();
    assertThat(folderOf(served, "a.js")).isEqualTo(folderOf(served, KIT + "c.js"));
    assertThat(fetched(served, "a.js")).isEqualTo(text);
  }

  @Test
  void islandsOfAProjectNeverShareAFileSinceOneMayNotParse() {
    script("a.js", "import './c.js'; export default 'A'")
        .script("b.js", "import './c.js'; export default 'B' 'B'")
        .script("c.js", "export const c = 'C'");
    assertThat(fetched(page(Set.of("a.js", "b.js")).pack(), "a.js"))
        .contains("'A'", "'C'")
        .doesNotContain("'B'");
  }

  @Test
  void aPageStartsWithThreeFilesOfTheKitAndWithoutItsLaterIslands() {
    List<String> paths = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d", "e")) {
      paths.add(KIT + name + ".js");
      script(KIT + name + ".js", "import './dom.js'; export default '" + name + "'");
      page(Set.of(KIT + name + ".js"));
    }
    script(KIT + "dom.js", "export {}").page(Set.of(KIT + "a.js"), KIT + "b.js");
    ServedScripts served = page(Set.copyOf(paths)).pack();
    assertThat(paths.stream().flatMap(path -> served.preloads().get(path).stream()).distinct())
        .hasSize(3);
    assertThat(fetched(served, KIT + "a.js")).contains("'a'").doesNotContain("'b'");
  }
}
