# The order of the pages in docs/, by their files' names. One that is missing here is listed last.
- title: Guides
  pages: [guide-check, guide-site, guide-application, guide-interactive]
- title: Sites
  pages: [sites, pages, content, markdown]
- title: Components
  pages: [templates, components, islands, loading, kit, interaction, languages]
- title: Styles
  pages: [styles, compiler, browsers]
- title: In your own project
  pages: [check, build-tools, spring-boot, java, cli, faults]
- title: Apps and serving
  pages: [apps, server, deploying, offline, calculator]
- title: The project
  pages: [comparison, architecture, development]
