# The order of the pages in docs/, by their files' names. One that is missing here is listed last.
- title: Sites
  pages: [getting-started, sites, pages, content, collections, markdown, data, extending]
- title: Components
  pages: [templates, components, islands, kit, forms, records, modals, hotkeys, motion]
- title: Styles
  pages: [styles, migrating, compiler, minifier, browsers]
- title: In your own project
  pages: [maven, gradle, spring-boot, libraries, java, cli, editors, packaging]
- title: Apps and serving
  pages: [apps, server, deploying, offline, calculator]
- title: The project
  pages: [comparison, architecture, development]
