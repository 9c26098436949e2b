import dev.sconce.check.CheckReport;
import dev.sconce.check.ViewCheck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Measures the check of templates. {@code misspell} changes one name at a time in a copy of a
 * compiled application's templates, and counts the changes that draw a new report. {@code time}
 * generates an application with that many templates, and times {@code sconce check} on it.
 *
 * <pre>
 * java -cp src/cli/target/sconce.jar src/bench/CheckBench.java misspell FOLDER JARS [--limit=N] [--seed=N] [--misses]
 * java -cp src/cli/target/sconce.jar src/bench/CheckBench.java time TEMPLATES JARS
 * </pre>
 *
 * <p>JARS is a file that holds a class path, as {@code mvn dependency:build-classpath
 * -Dmdep.outputFile=JARS} writes it. For {@code time}, that of any Spring Boot web application will
 * do.
 */
public final class CheckBench {
  private static final int RUNS = 5;

  private CheckBench() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 3 || !Set.of("misspell", "time").contains(args[0])) {
      System.err.println("Give: misspell FOLDER JARS [--limit=N] [--seed=N] [--misses]");
      System.err.println("  or: time TEMPLATES JARS");
      System.exit(2);
    }
    String jars = Files.readString(Path.of(args[2])).strip();
    Path work = Files.createTempDirectory("sconce-check-");
    try {
      if (args[0].equals("time")) {
        time(Integer.parseInt(args[1]), jars, work);
      } else {
        misspell(Path.of(args[1]), jars, work, List.of(args));
      }
    } finally {
      try (Stream<Path> all = Files.walk(work)) {
        all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void misspell(Path project, String jars, Path copy, List<String> flags)
      throws IOException {
    List<Name> names = copyAndList(project.resolve("src/main/resources/templates"), copy);
    List<Path> classes =
        folders(
            project,
            "target/classes build/classes/java/main build/classes/kotlin/main build/resources/main");
    List<Path> sources = folders(project, "src/main/java src/main/kotlin src/main/resources");
    ViewCheck check =
        new ViewCheck(
            Stream.of(jars.split(File.pathSeparator)).map(Path::of).toList(), Map.of(), List.of());
    CheckReport unchanged = check.application(classes, sources, List.of(copy));
    Map<String, Long> before = reports(unchanged);
    System.out.printf(
        "Unchanged: %d reports. %s%n", unchanged.faults().size(), unchanged.summary());

    Random random = new Random(flag(flags, "--seed=", 1));
    Collections.shuffle(names, random);
    List<Name> sample = names.stream().limit(flag(flags, "--limit=", names.size())).toList();
    Map<Name, String> misses =
        new TreeMap<>(Comparator.comparing(Name::file).thenComparingInt(Name::start));
    for (Name name : sample) {
      String text = Files.readString(name.file());
      String head = text.substring(0, name.start());
      String wrong = misspelt(name.word(), random);
      Files.writeString(
          name.file(), head + wrong + text.substring(name.start() + name.word().length()));
      Map<String, Long> after = reports(check.application(classes, sources, List.of(copy)));
      Files.writeString(name.file(), text);
      if (after.keySet().stream().allMatch(at -> after.get(at) <= before.getOrDefault(at, 0L))) {
        int line = head.split("\n", -1).length;
        misses.put(
            name,
            "%s:%d %s %s as %s%n    %s"
                .formatted(
                    copy.relativize(name.file()),
                    line,
                    name.kind(),
                    name.word(),
                    wrong,
                    text.split("\n")[line - 1].strip()));
      }
    }
    sample.stream()
        .collect(Collectors.groupingBy(Name::kind, TreeMap::new, Collectors.toList()))
        .forEach((kind, some) -> printShare(kind, some, misses.keySet()));
    printShare("all", sample, misses.keySet());
    if (flags.contains("--misses")) {
      misses.values().forEach(System.out::println);
    }
  }

  /** Copies the templates, and lists their names except the declarations that nothing uses. */
  private static List<Name> copyAndList(Path templates, Path copy) throws IOException {
    List<Name> all = new ArrayList<>();
    try (Stream<Path> files = Files.walk(templates)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".html")).sorted().toList()) {
        Path target = copy.resolve(templates.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
        all.addAll(new Names(target, Files.readString(target)).read());
      }
    }
    return all.stream()
        .filter(name -> !name.isDeclaration() || all.stream().anyMatch(name::isUsedBy))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** How many reports each line has of each code. A report that only changes its words is old. */
  private static Map<String, Long> reports(CheckReport report) {
    return report.faults().stream()
        .collect(
            Collectors.groupingBy(
                fault -> fault.file() + ":" + fault.range().line() + " " + fault.code(),
                Collectors.counting()));
  }

  /** Swaps two letters, drops one or doubles one. */
  private static String misspelt(String word, Random random) {
    while (true) {
      int at = random.nextInt(word.length());
      String head = word.substring(0, at);
      char letter = word.charAt(at);
      String tail = word.substring(at + 1);
      String wrong =
          switch (random.nextInt(3)) {
            case 0 ->
                tail.matches("\\p{L}.*")
                    ? head + tail.charAt(0) + letter + tail.substring(1)
                    : word;
            case 1 -> head + tail;
            default -> head + letter + letter + tail;
          };
      if (Character.isLetter(letter) && !wrong.isEmpty() && !wrong.equals(word)) {
        return wrong;
      }
    }
  }

  private static void printShare(String kind, List<Name> names, Set<Name> misses) {
    long reported = names.stream().filter(name -> !misses.contains(name)).count();
    System.out.printf(
        Locale.ROOT,
        "%-20s %5d of %5d  %5.1f%%%n",
        kind,
        reported,
        names.size(),
        100.0 * reported / names.size());
  }

  private static List<Path> folders(Path project, String paths) {
    return Stream.of(paths.split(" ")).map(project::resolve).filter(Files::isDirectory).toList();
  }

  private static long flag(List<String> flags, String prefix, long otherwise) {
    return flags.stream()
        .filter(flag -> flag.startsWith(prefix))
        .map(flag -> Long.parseLong(flag.substring(prefix.length())))
        .findFirst()
        .orElse(otherwise);
  }

  /** A name in a template. */
  private record Name(Path file, int start, String word, String kind) {
    boolean isDeclaration() {
      return kind.startsWith("declared");
    }

    boolean isUsedBy(Name other) {
      return word.equals(other.word)
          && (kind.equals("declared local")
              ? other.kind.equals("variable") && file.equals(other.file)
              : other.kind.equals("fragment"));
    }
  }

  /** Finds the names in a template. It shares no code with the check, so it hides none of them. */
  private static final class Names {
    private static final Pattern PLACE =
        Pattern.compile(
            "<!--(?!/\\*/).*?-->"
                + "|\\s(?:data-)?(?<dialect>th|layout)[:-](?<name>[\\w-]+)\\s*=\\s*"
                + "(?<quote>[\"'])(?<value>.*?)\\k<quote>"
                + "|\\[[\\[(](?<inlined>\\s*[$*#@]\\{.*?)[\\])]\\]",
            Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("[\\p{L}_]\\w*");
    private static final Pattern PATH_WORD = Pattern.compile("\\p{L}(?:(?!__)[\\w.-])*");
    private static final Pattern ENTITY = Pattern.compile("&\\w+;");
    private static final Set<String> KEYWORDS =
        Set.of(
            "and or not eq ne neq lt le gt ge div mod true false null new instanceof matches t this"
                .split(" "));

    private final Path file;
    private final String text;
    private final List<Name> names = new ArrayList<>();
    private int at;
    private int end;

    Names(Path file, String text) {
      this.file = file;
      this.text = text;
    }

    List<Name> read() {
      Matcher place = PLACE.matcher(text);
      while (place.find()) {
        String group = place.group("inlined") == null ? "value" : "inlined";
        at = place.start(group);
        end = place.end(group);
        if (place.group("name") != null) {
          // The author makes up what follows data-, so no spelling of it is wrong.
          if (!place.group("name").startsWith("data-")) {
            names.add(new Name(file, place.start("name"), place.group("name"), "attribute"));
          }
          attribute(place.group("dialect") + ":" + place.group("name"), place.group("value"));
        }
        standard();
      }
      return names;
    }

    /** Reads the names that an attribute has outside any braces. */
    private void attribute(String name, String value) {
      switch (name) {
        case "th:each" -> declared("\\w+(?=\\s*(,\\s*\\w+\\s*)?:\\s*[$*])", "declared local");
        case "th:with" -> declared("(?<=^|,)\\s*\\w+(?=\\s*=[^=])", "declared local");
        case "th:fragment" -> {
          declared("^\\s*[\\w-]+", "declared fragment");
          declared("(?<=[(,])\\s*\\w+", "declared local");
        }
        case "layout:fragment" -> declared("^\\s*[\\w-]+", "fragment");
        case "th:insert",
            "th:replace",
            "th:include",
            "layout:decorate",
            "layout:insert",
            "layout:replace" -> {
          if (!value.contains("~{")) {
            reference("template");
          }
        }
        default -> {}
      }
    }

    private void declared(String pattern, String kind) {
      Matcher found = Pattern.compile(pattern).matcher(text).region(at, end);
      while (found.find()) {
        String word = found.group().strip();
        names.add(new Name(file, found.end() - word.length(), word, kind));
      }
    }

    /** Reads up to a closing brace. Whatever is outside an expression's braces is free text. */
    private void standard() {
      boolean quoted = false;
      boolean barred = false;
      while (at < end && (quoted || barred || text.charAt(at) != '}')) {
        boolean isText = quoted && !text.startsWith("__", at - 2);
        if (isText || !braces()) {
          char next = text.charAt(at++);
          at += next == '\\' ? 1 : 0;
          quoted ^= next == '\'' && !barred;
          barred ^= next == '|' && !quoted;
        }
      }
    }

    /** Reads an expression in braces, if one starts here. */
    private boolean braces() {
      char sign = text.charAt(at);
      if ("$*#@~".indexOf(sign) < 0 || !text.startsWith("{", at + 1)) {
        return false;
      }
      at += 2;
      switch (sign) {
        case '#' -> reference("message key");
        case '@' -> reference("link");
        case '~' -> reference("template");
        default -> expression(sign == '*' ? "property" : "variable");
      }
      at++;
      return true;
    }

    /** Reads a key, a path or a fragment's name, and then its arguments. */
    private void reference(String first) {
      String kind = first;
      while (at < end && "(}".indexOf(text.charAt(at)) < 0) {
        if (braces()) {
          continue;
        }
        if (text.startsWith("::", at)) {
          kind = "fragment";
        } else if (text.charAt(at) == '?' || text.startsWith("//", at)) {
          kind = "";
        } else if (text.charAt(at) == '{') {
          at = Math.max(at, text.indexOf('}', at));
        }
        String word = next(PATH_WORD);
        if (!word.isEmpty() && !kind.isEmpty() && !word.equals("this")) {
          names.add(new Name(file, at, word, kind));
        }
        at += Math.max(1, word.length());
      }
      standard();
    }

    private void expression(String root) {
      int depth = 0;
      while (at < end && (depth > 0 || text.charAt(at) != '}')) {
        char next = text.charAt(at);
        String word = text.startsWith("__", at) ? "" : next(WORD);
        if (next == '\'' || next == '"') {
          at++;
          String key = next(WORD);
          if (!key.isEmpty() && text.startsWith("[" + next + key + next + "]", at - 2)) {
            names.add(new Name(file, at, key, "property"));
          }
          int close = text.indexOf(next, at);
          at = close < 0 ? end : close + 1;
        } else if (next == '&' || text.startsWith("__", at)) {
          at += next == '_' ? 2 : Math.max(1, next(ENTITY).length());
        } else if (!word.isEmpty()) {
          word(word, root);
        } else if (!braces()) {
          depth += next == '{' ? 1 : next == '}' ? -1 : 0;
          at++;
        }
      }
    }

    private void word(String word, String root) {
      char before = text.charAt(at - 1);
      boolean isKeyword = before != '.' && KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
      if (!isKeyword && !Character.isDigit(before)) {
        String kind =
            switch (before) {
              case '#' -> "utility";
              case '@' -> "bean";
              default ->
                  text.startsWith("(", at + word.length())
                      ? "method"
                      : before == '.' ? "property" : root;
            };
        names.add(new Name(file, at, word, kind));
      }
      at += word.length();
    }

    private String next(Pattern pattern) {
      Matcher found = pattern.matcher(text).region(Math.min(at, end), end);
      return found.lookingAt() ? found.group() : "";
    }
  }

  /** Each kind of thing has an entity, a controller and three pages. All share one layout. */
  private static void time(int templates, String jars, Path work) throws Exception {
    Path resources = work.resolve("src/main/resources");
    write(resources.resolve("templates/layout.html"), LAYOUT);
    write(resources.resolve("static/site.css"), "");
    StringBuilder messages = new StringBuilder("save=Save\n");
    List<Path> code = new ArrayList<>();
    code.add(
        write(
            work.resolve("src/main/java/shop/Shop.java"),
            "package shop; @org.springframework.boot.autoconfigure.SpringBootApplication class Shop {}"));
    for (int page = 0; page < templates - 1; page++) {
      String n = Integer.toString(page / 3);
      if (page % 3 == 0) {
        code.add(
            write(work.resolve("src/main/java/shop/Item" + n + ".java"), ENTITY.replace("%", n)));
        code.add(
            write(
                work.resolve("src/main/java/shop/Items" + n + ".java"),
                CONTROLLER.replace("%", n)));
        messages.append("item%.title=Items\nitem%.name=Name\n".replace("%", n));
      }
      write(
          resources.resolve("templates/item%s/page%d.html".formatted(n, page % 3)),
          PAGE.formatted(BODIES.get(page % 3)).replace("%", n));
    }
    // The last controller names all three pages, so they must exist.
    for (int page = templates - 1; page % 3 != 0; page++) {
      write(resources.resolve("templates/item%d/page%d.html".formatted(page / 3, page % 3)), "");
    }
    write(resources.resolve("messages.properties"), messages.toString());
    compile(code, jars, work.resolve("build/classes/java/main"));
    List<Long> millis = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-jar",
                  System.getProperty("java.class.path"),
                  "check",
                  work.toString(),
                  "--dependencies",
                  jars)
              .inheritIO()
              .start();
      if (process.waitFor() != 0) {
        throw new AssertionError("The check reported a correct application.");
      }
      millis.add((System.nanoTime() - start) / 1_000_000);
    }
    Collections.sort(millis);
    System.out.printf(
        "The whole process: %d ms, the median of %s.%n", millis.get(RUNS / 2), millis);
  }

  private static void compile(List<Path> files, String classPath, Path output) {
    String[] arguments =
        Stream.concat(
                Stream.of("-g", "-parameters", "-proc:none", "-cp", classPath, "-d", "" + output),
                files.stream().map(Path::toString))
            .toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new AssertionError(
          "The application does not compile. JARS must hold Spring Boot and MVC.");
    }
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static final String ENTITY =
      """
      package shop;

      import java.math.BigDecimal;
      import java.time.LocalDate;
      import java.util.List;

      public class Item% {
        public enum State { DRAFT, SOLD }
        public record Part(String label, int count, BigDecimal price) {}

        private String name;
        private String note;

        public long getId() { return 1; }
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public String getNote() { return note; }
        public void setNote(String note) { this.note = note; }
        public LocalDate getAdded() { return LocalDate.now(); }
        public State getState() { return State.DRAFT; }
        public List<Part> getParts() { return List.of(); }
      }
      """;

  private static final String CONTROLLER =
      """
      package shop;

      import java.util.*;
      import org.springframework.stereotype.Controller;
      import org.springframework.ui.Model;
      import org.springframework.validation.BindingResult;
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.servlet.ModelAndView;
      import org.springframework.web.servlet.mvc.support.RedirectAttributes;

      @Controller
      @RequestMapping("/item%")
      public class Items% {
        private final List<Item%> items = new ArrayList<>();

        @ModelAttribute("user")
        public String user() { return "Ada"; }

        @GetMapping
        public String list(@RequestParam int page, Model model) {
          model.addAttribute("items", items);
          return paged(model, page);
        }

        private String paged(Model model, int page) {
          model.addAttribute("page", page).addAttribute("pages", items.size() / 20);
          return "item%/page0";
        }

        @GetMapping("/{id}")
        public ModelAndView show(@PathVariable int id) {
          return new ModelAndView("item%/page1").addObject("item", items.get(id));
        }

        @PostMapping("/{id}/edit")
        public String save(@ModelAttribute("item") Item% item, BindingResult result, RedirectAttributes flash) {
          if (result.hasErrors()) {
            return "item%/page2";
          }
          flash.addFlashAttribute("notice", "Saved");
          return "redirect:/item%/" + item.getId();
        }
      }
      """;

  private static final String LAYOUT =
      """
      <!doctype html>
      <html th:fragment="page(title, content)">
        <head><title th:text="${title}">Shop</title><link rel="stylesheet" th:href="@{/site.css}"></head>
        <body>
          <header><a th:href="@{/item0}" th:text="#{item0.title}">Items</a> [[${user}]]</header>
          <main th:replace="${content}"></main>
          <div th:remove="all">
            <p th:fragment="field(label, name)" th:classappend="${#fields.hasErrors(name)} ? 'invalid'">
              <label th:for="${name}" th:text="${label}">Label</label>
              <input th:field="*{__${name}__}"> <span th:errors="*{__${name}__}">Error</span>
            </p>
          </div>
        </body>
      </html>
      """;

  private static final String PAGE =
      """
      <!doctype html>
      <html th:replace="~{layout :: page(#{item%%.title}, ~{::main})}">
      <main>
      <h1 th:text="#{item%%.title}">Items</h1>
      %s</main>
      </html>
      """;

  private static final List<String> BODIES =
      List.of(
          """
          <table th:unless="${#lists.isEmpty(items)}">
            <tr><th th:text="#{item%.name}">Name</th><th>Added</th><th>State</th><th>Parts</th></tr>
            <tr th:each="item, row : ${items}" th:classappend="${row.odd} ? 'odd'">
              <td><a th:href="@{/item%/{id}(id=${item.id})}" th:text="${item.name}">Lamp</a></td>
              <td th:text="${#temporals.format(item.added, 'yyyy-MM-dd')}">2020-01-01</td>
              <td th:text="${item.state.name().toLowerCase()}">sold</td>
              <td th:text="${#strings.listJoin(item.parts.![label], ', ')}">Shade</td>
            </tr>
          </table>
          <nav th:if="${pages > 1}">
            <a th:if="${page > 1}" th:href="@{/item%(page=${page - 1})}">Previous</a>
            <a th:each="i : ${#numbers.sequence(1, pages)}" th:href="@{/item%(page=${i})}">[[${i}]]</a>
            <a th:if="${page < pages}" th:href="@{/item%(page=${page + 1})}">Next</a>
          </nav>
          """,
          """
          <p th:if="${notice}" th:text="${notice}">Saved</p>
          <dl th:object="${item}">
            <dt th:text="#{item%.name}">Name</dt><dd th:text="*{name}">Lamp</dd>
            <dt>Note</dt><dd th:text="*{note} ?: 'None'">None</dd>
            <dt>Added</dt><dd th:text="*{added.year}">2020</dd>
          </dl>
          <p th:if="${item.state == T(shop.Item%.State).SOLD}">Sold</p>
          <ul th:with="parts=${item.parts.?[count > 0]}">
            <li th:each="part : ${parts}" th:title="|${part.count} of ${part.label}|">
              [[${part.label}]]: <b th:text="${#numbers.formatDecimal(part.price, 1, 2)}">1.00</b>
            </li>
          </ul>
          <a th:href="@{/item%/{id}/edit(id=${item.id})}">Edit</a>
          """,
          """
          <form method="post" th:object="${item}" th:action="@{/item%/{id}/edit(id=*{id})}">
            <ul th:if="${#fields.hasAnyErrors()}">
              <li th:each="error : ${#fields.allErrors()}" th:text="${error}">Error</li>
            </ul>
            <p th:replace="~{layout :: field(#{item%.name}, 'name')}"></p>
            <textarea th:field="*{note}" th:errorclass="invalid"></textarea>
            <p th:if="${#fields.hasErrors('note')}" th:errors="*{note}">Error</p>
            <button th:text="#{save}" th:disabled="*{parts.isEmpty()}">Save</button>
            <a th:href="@{/item%}">Cancel</a>
          </form>
          """);
}
