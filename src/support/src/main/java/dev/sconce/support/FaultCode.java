package dev.sconce.support;

/**
 * Every kind of {@link Fault}. Users' tools read the ids, so an id never changes. The manual's page
 * of codes is generated from this table.
 */
public enum FaultCode {
  UNREADABLE(Subject.FILES, "unreadable", "A file or folder cannot be read."),
  UNWRITABLE(Subject.FILES, "unwritable", "A file or folder cannot be written."),
  UNWATCHABLE(Subject.FILES, "unwatchable", "A folder cannot be watched for changes."),
  ENCODING(
      Subject.FILES,
      "encoding",
      "A file's bytes are not valid in its encoding, or the encoding is unknown."),
  MISSING_FOLDER(
      Subject.FILES, "missing-folder", "The folder of a project or of its styles does not exist."),
  MISSING_FILE(Subject.FILES, "missing-file", "A stylesheet refers to a file that does not exist."),
  EXISTS(
      Subject.FILES, "exists", "A file is in the way of the site that `sconce new` would write."),
  NOT_OURS(Subject.FILES, "not-ours", "The build would replace a file that Sconce did not write."),
  TOO_LARGE(Subject.FILES, "too-large", "A file, or what it expands to, is over a size limit."),
  TOO_DEEP(
      Subject.FILES, "too-deep", "Rules, imports or compositions are nested deeper than a limit."),

  SETTING(
      Subject.PROJECT, "setting", "A setting is unknown or missing, or its value is not valid."),
  CLASS_PATH(Subject.PROJECT, "class-path", "An entry of `--class-path` cannot be used."),
  LIBRARY(
      Subject.PROJECT,
      "library",
      "A library cannot be read, or needs another that is not on the class path."),
  AMBIGUOUS_LIBRARY(
      Subject.PROJECT, "ambiguous-library", "Two libraries offer the same module or file."),
  PACKAGE(Subject.PROJECT, "package", "A `package.json` is not valid JSON."),
  BAD_SERVICE(
      Subject.PROJECT,
      "bad-service",
      "A class that is listed in `META-INF/services` cannot be loaded."),
  ANNOTATION(
      Subject.PROJECT, "annotation", "An `@Scss` annotation cannot be used as it is written."),
  DUPLICATE_CONSTANTS(
      Subject.PROJECT,
      "duplicate-constants",
      "A generated class of constants hides a class of a dependency."),
  INTERNAL(Subject.PROJECT, "internal", "A bug in Sconce stopped a rebuild in `sconce dev`."),

  SASS(Subject.SASS, "sass", "Sass reports an error."),
  SASS_WARN(
      Subject.SASS, "sass-warn", "A stylesheet ran `@warn`, or Sass gave a warning of its own."),
  SASS_DEBUG(Subject.SASS, "sass-debug", "A stylesheet ran `@debug`."),
  SASS_DEPRECATION(
      Subject.SASS,
      "sass-deprecation-",
      "A stylesheet uses deprecated Sass. The code ends in Sass's id for the feature."),
  SASS_DEPRECATIONS(
      Subject.SASS,
      "sass-deprecations",
      "A summary of the uses of deprecated Sass that are not shown one by one."),
  SASS_ENGINE(
      Subject.SASS,
      "sass-engine",
      "The Sass engine cannot start, has failed, or lacks a feature that the stylesheet uses."),
  SASS_TIMEOUT(Subject.SASS, "sass-timeout", "Sass did not finish within the time limit."),

  CSS_SYNTAX(Subject.CSS, "css-syntax", "The CSS is malformed."),
  IMPORT(
      Subject.CSS,
      "import",
      "A CSS `@import` is misplaced, is part of a cycle, or cannot be inlined."),
  NAMESPACE(
      Subject.CSS, "namespace", "A default `@namespace` would apply to every sheet in the bundle."),
  AMBIGUOUS_URL(Subject.CSS, "ambiguous-url", "A `url()` could mean two different files."),
  OUTSIDE_PROJECT(
      Subject.CSS,
      "outside-project",
      "A file outside the project and its load paths will be published."),
  UNKNOWN_PROPERTY(Subject.CSS, "unknown-property", "No browser knows a property."),
  UNKNOWN_UNIT(Subject.CSS, "unknown-unit", "No browser knows a unit."),
  UNKNOWN_NAMES(
      Subject.CSS, "unknown-names", "A sheet has too many unknown names to list them all."),
  DEAD_AT_RULE(Subject.CSS, "dead-at-rule", "Browsers skip an at-rule that they do not know."),
  DEAD_FUNCTION(
      Subject.CSS,
      "dead-function",
      "Browsers skip a declaration because they do not know a function in it."),
  DEAD_QUERY(
      Subject.CSS,
      "dead-query",
      "A query can never match, or a custom media query is not defined properly."),
  DEAD_SELECTOR(
      Subject.CSS, "dead-selector", "Browsers cannot read a selector, so it matches nothing."),
  DEAD_VALUE(
      Subject.CSS, "dead-value", "Browsers skip a declaration because its value is not valid."),
  DEAD_VARIABLE(
      Subject.CSS,
      "dead-variable",
      "A Sass or Less variable is left in the CSS, where nothing replaces it."),
  NESTING(Subject.CSS, "nesting", "A nested selector cannot be flattened for the target browsers."),
  UNSUPPORTED_FEATURE(
      Subject.CSS,
      "unsupported-feature",
      "A target browser lacks a feature, and Sconce cannot add a fallback."),
  REPEATED_CSS(Subject.CSS, "repeated-css", "Several modules each emit the CSS of one partial."),

  NO_MODULES(Subject.MODULES, "no-modules", "The styles folder holds no style module."),
  DEAD_MODULE(
      Subject.MODULES,
      "dead-module",
      "A module is left out because it is written in Less, Stylus or PostCSS."),
  DUPLICATE_MODULE(Subject.MODULES, "duplicate-module", "Two files have the same module key."),
  SELECTOR(Subject.MODULES, "selector", "A selector cannot be scoped as it is written."),
  NAME(
      Subject.MODULES,
      "name",
      "An at-rule that defines a name, such as `@keyframes`, lacks one valid name."),
  COMPOSES(Subject.MODULES, "composes", "A `composes` declaration is malformed or misplaced."),
  VALUE(
      Subject.MODULES, "value", "An `@value` rule is malformed or cannot be used where it stands."),
  UNKNOWN_VALUE(Subject.MODULES, "unknown-value", "A module has no `@value` of that name."),
  UNKNOWN_CLASS(Subject.MODULES, "unknown-class", "A style module has no class of that name."),
  CYCLE(Subject.MODULES, "cycle", "Modules or classes refer to each other in a cycle."),
  STRICT(Subject.MODULES, "strict", "In strict mode, a selector has no local class or id."),
  COLLISION(Subject.MODULES, "collision", "Two local names get the same generated name."),
  CONSTANT_CLASH(
      Subject.MODULES, "constant-clash", "Two names would get the same Java constant or class."),
  UNUSED_CLASS(Subject.MODULES, "unused-class", "No template, Java source or script uses a class."),

  TEMPLATE(
      Subject.TEMPLATES,
      "template",
      "Thymeleaf cannot parse or render a template, or the result is not valid in its format."),
  UNKNOWN_TEMPLATE(
      Subject.TEMPLATES, "unknown-template", "A template refers to one that does not exist."),
  UNKNOWN_ATTRIBUTE(
      Subject.TEMPLATES,
      "unknown-attribute",
      "An attribute is not one that Sconce, Thymeleaf or HTML knows."),
  MALFORMED_ATTRIBUTE(
      Subject.TEMPLATES, "malformed-attribute", "The value of an `sc:` attribute cannot be read."),
  MISPLACED_ATTRIBUTE(
      Subject.TEMPLATES, "misplaced-attribute", "An attribute stands where it cannot work."),
  UNKNOWN_METHOD(
      Subject.TEMPLATES,
      "unknown-method",
      "An expression calls a method that `#sc` does not have."),
  UNKNOWN_MESSAGE(
      Subject.TEMPLATES, "unknown-message", "A template uses a message that is not defined."),
  NO_MODULE(Subject.TEMPLATES, "no-module", "An element names a class, but has no style module."),
  UNKNOWN_MODULE(
      Subject.TEMPLATES, "unknown-module", "A template names a style module that does not exist."),
  AMBIGUOUS_MODULE(
      Subject.TEMPLATES, "ambiguous-module", "Several libraries have a style module of that name."),
  NOT_SCOPED(
      Subject.TEMPLATES,
      "not-scoped",
      "A template uses a style module as a scoped file, and it is not one."),
  NO_SPRING(
      Subject.TEMPLATES,
      "no-spring",
      "Form binding is used in a view that Spring does not render."),
  BAD_HOTKEY(Subject.TEMPLATES, "bad-hotkey", "A hotkey or its scope is not valid."),
  HOTKEY_CONFLICT(
      Subject.TEMPLATES, "hotkey-conflict", "Two elements have the same hotkey in one scope."),
  NO_KIT(Subject.TEMPLATES, "no-kit", "A feature needs the kit, which the project lacks."),

  BAD_EXPRESSION(
      Subject.EXPRESSIONS,
      "bad-expression",
      "An expression cannot be parsed, or is of a kind that its attribute does not take."),
  UNEVALUATED(
      Subject.EXPRESSIONS, "unevaluated", "An attribute holds an expression, but lacks `th:`."),
  UNKNOWN_VARIABLE(
      Subject.EXPRESSIONS, "unknown-variable", "Nothing is seen to supply a variable."),
  UNKNOWN_MEMBER(
      Subject.EXPRESSIONS,
      "unknown-member",
      "A value's type has no such property, method or enum constant."),
  UNKNOWN_UTILITY(
      Subject.EXPRESSIONS,
      "unknown-utility",
      "There is no expression object of that name, such as `#strngs`."),
  UNKNOWN_TYPE(
      Subject.EXPRESSIONS,
      "unknown-type",
      "A template names a Java class that is not on the class path."),
  UNKNOWN_BEAN(
      Subject.EXPRESSIONS,
      "unknown-bean",
      "No bean is seen to have a name, and one has nearly that name."),
  ENUM_COMPARISON(
      Subject.EXPRESSIONS,
      "enum-comparison",
      "An enum is compared with a text, which it never equals."),
  UNSAFE_HANDLER(
      Subject.EXPRESSIONS,
      "unsafe-handler",
      "An event handler such as `th:onclick` evaluates a text, which Thymeleaf refuses."),
  UNKNOWN_VIEW(
      Subject.EXPRESSIONS, "unknown-view", "A controller names a view that has no template."),
  UNKNOWN_FRAGMENT(
      Subject.EXPRESSIONS,
      "unknown-fragment",
      "A template has no such fragment, or a layout has no place for one."),
  FRAGMENT_ARGUMENTS(
      Subject.EXPRESSIONS,
      "fragment-arguments",
      "The arguments given to a fragment do not match its parameters."),
  NO_FORM_OBJECT(
      Subject.EXPRESSIONS,
      "no-form-object",
      "A field is bound with `*{…}`, but has no `th:object` above it."),
  UNKNOWN_PATH(
      Subject.EXPRESSIONS,
      "unknown-path",
      "No mapping, static file or WebJar is seen to serve a link."),
  UNKNOWN_ID(Subject.EXPRESSIONS, "unknown-id", "`opens` names an id that its page does not have."),
  NO_STYLES(
      Subject.EXPRESSIONS,
      "no-styles",
      "A page uses components or style modules, but links no styles."),

  UNKNOWN_COMPONENT(Subject.COMPONENTS, "unknown-component", "There is no component of that name."),
  AMBIGUOUS_COMPONENT(
      Subject.COMPONENTS, "ambiguous-component", "Several components have that name."),
  DUPLICATE_COMPONENT(
      Subject.COMPONENTS, "duplicate-component", "Two files define the same component."),
  UNCLOSED_COMPONENT(
      Subject.COMPONENTS,
      "unclosed-component",
      "A component's tag is not closed where it must be."),
  BAD_DECLARATION(
      Subject.COMPONENTS,
      "bad-declaration",
      "A component's declaration of itself or of a prop is not valid."),
  NO_COMPONENT(
      Subject.COMPONENTS,
      "no-component",
      "Something that works only in a component's template is used outside one."),
  OWN_FRAGMENT(
      Subject.COMPONENTS, "own-fragment", "A component selects a fragment of its own template."),
  UNKNOWN_PROP(Subject.COMPONENTS, "unknown-prop", "A component has no prop of that name."),
  MISSING_PROP(Subject.COMPONENTS, "missing-prop", "A required prop is missing or null."),
  PROP_TYPE(Subject.COMPONENTS, "prop-type", "A prop's value has the wrong type."),
  PROP_VALUE(
      Subject.COMPONENTS, "prop-value", "A prop's value is not one of those that it allows."),
  UNKNOWN_SLOT(
      Subject.COMPONENTS,
      "unknown-slot",
      "A component has no slot for the content that it is given."),
  NO_CONTROL(
      Subject.COMPONENTS,
      "no-control",
      "A form field is bound to a component that has no input, select or text area."),
  NO_SCRIPT(
      Subject.COMPONENTS,
      "no-script",
      "A component is told when to load its script, but has none."),
  UNKNOWN_SCRIPT(
      Subject.COMPONENTS,
      "unknown-script",
      "A template or script refers to a script that does not exist, or that several libraries have."),
  UNKNOWN_MOMENT(
      Subject.COMPONENTS,
      "unknown-moment",
      "The value that says when to load an island's script is not one that Sconce knows."),

  NO_SITE(Subject.PAGES, "no-site", "A folder holds no site, or no built site."),
  NO_PAGES(Subject.PAGES, "no-pages", "The site has no page."),
  NOT_A_PAGE(
      Subject.PAGES,
      "not-a-page",
      "A file among the pages is written for another generator, and is left out."),
  FRONT_MATTER(
      Subject.PAGES,
      "front-matter",
      "A page's front matter is malformed, or the value of one of its keys cannot be used."),
  DATA(Subject.PAGES, "data", "A data file or a file of messages is malformed."),
  UNKNOWN_LANGUAGE(
      Subject.PAGES,
      "unknown-language",
      "A file of messages is for a language that the site does not have."),
  UNTRANSLATED(
      Subject.PAGES, "untranslated", "Messages are missing in one of the site's languages."),
  UNKNOWN_NAME(
      Subject.PAGES,
      "unknown-name",
      "A template or a feed uses a variable, field or collection that does not exist."),
  NO_CONTENT(
      Subject.PAGES,
      "no-content",
      "A layout never shows its page, or `sc:content` has nothing to show."),
  MARKDOWN(Subject.PAGES, "markdown", "A Markdown page cannot be read or rendered."),
  FOREIGN_SYNTAX(
      Subject.PAGES,
      "foreign-syntax",
      "Markdown holds another generator's syntax, which is shown as text."),
  NOT_A_TEMPLATE(
      Subject.PAGES,
      "not-a-template",
      "Markdown holds a Thymeleaf attribute, which is never evaluated there."),
  SCRIPT_LINK(
      Subject.PAGES,
      "script-link",
      "A link in Markdown could run a script, so only its text is shown."),
  IMAGE(
      Subject.PAGES,
      "image",
      "An image cannot be read or resized, or it reveals where it was taken."),
  FEED(Subject.PAGES, "feed", "A feed cannot be written because the site has no URL."),

  ROUTE_CLASH(Subject.OUTPUT, "route-clash", "Two pages or files have the same route."),
  UNPORTABLE_ROUTE(
      Subject.OUTPUT,
      "unportable-route",
      "A route cannot be a file of its own on Windows or macOS."),
  BROKEN_LINK(Subject.OUTPUT, "broken-link", "A link leads to no page or file of the site."),
  BROKEN_ANCHOR(Subject.OUTPUT, "broken-anchor", "A link names an id that its page does not have."),
  INLINE_CODE(
      Subject.OUTPUT,
      "inline-code",
      "A strict Content-Security-Policy blocks an inline script or style."),
  BLOCKED_CONTENT(
      Subject.OUTPUT,
      "blocked-content",
      "The Content-Security-Policy blocks content from another origin."),
  OUTPUT(Subject.OUTPUT, "output", "The site cannot be written to the output folder."),
  NO_BROTLI(
      Subject.OUTPUT,
      "no-brotli",
      "Brotli does not load on this system, so files are precompressed with gzip only."),
  LARGE_INSTALL(
      Subject.OUTPUT,
      "large-install",
      "Each visitor's browser will download and keep a large site for offline use."),

  BAD_APP(
      Subject.APPS,
      "bad-app",
      "An app cannot be loaded, is badly named, or does not fit the built site."),
  UNKNOWN_APP(
      Subject.APPS, "unknown-app", "A template names an app that is not on the class path."),
  SECOND_APP(Subject.APPS, "second-app", "A page has more than one app."),
  APP_FAILED(Subject.APPS, "app-failed", "An app threw an exception as it started."),
  MALFORMED_BINDING(
      Subject.APPS, "malformed-binding", "A binding is not a path into the app's view."),
  UNKNOWN_BINDING(
      Subject.APPS, "unknown-binding", "The app's view has nothing at a binding's path."),
  BINDING_TYPE(Subject.APPS, "binding-type", "The value at a binding's path has the wrong type."),
  UNBINDABLE_ATTRIBUTE(Subject.APPS, "unbindable-attribute", "An attribute cannot be bound."),
  UNBINDABLE_PROP(Subject.APPS, "unbindable-prop", "A component's prop cannot follow a binding."),
  DUPLICATE_KEY(Subject.APPS, "duplicate-key", "Two rows of a bound list have the same key."),
  WASM(Subject.APPS, "wasm", "An app uses Java that cannot be compiled to WebAssembly."),
  WASM_DIFFERS(
      Subject.APPS,
      "wasm-differs",
      "An app calls a method that may behave differently in the browser."),
  STALE_ENGINE(
      Subject.APPS,
      "stale-engine",
      "An app's WebAssembly is missing or out of date, so its page needs the server."),

  LISTEN(Subject.SERVER, "listen", "The server cannot listen on its host and port."),
  TLS(Subject.SERVER, "tls", "The certificate or its key cannot be used."),
  ACCESS_LOG(Subject.SERVER, "access-log", "The access log cannot be written."),
  SERVER(Subject.SERVER, "server", "The built site cannot be served.");

  /** A group of codes, which is a section of the manual's page. */
  enum Subject {
    FILES("Files and limits"),
    PROJECT("Projects, settings and libraries"),
    SASS("Sass"),
    CSS("CSS"),
    MODULES("Style modules"),
    TEMPLATES("Templates"),
    EXPRESSIONS("The check of whole templates"),
    COMPONENTS("Components"),
    PAGES("Pages and data"),
    OUTPUT("Routes, links and output"),
    APPS("Apps"),
    SERVER("The server");

    final String title;

    Subject(String title) {
      this.title = title;
    }
  }

  final Subject subject;
  final String meaning;
  private final String id;

  FaultCode(Subject subject, String id, String meaning) {
    this.subject = subject;
    this.id = id;
    this.meaning = meaning;
  }

  /** The code as users see it. One that ends in a hyphen is the prefix of a family of codes. */
  public String id() {
    return id;
  }
}
