<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-tooling</artifactId>
  <name>Sconce tooling</name>
  <description>Starts a site, builds it again when a source changes, and keeps the browser up to date.</description>

  <properties>
    <module.name>dev.sconce.tooling</module.name>
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-check</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-server</artifactId>
    </dependency>
    <dependency>
      <groupId>io.methvin</groupId>
      <artifactId>directory-watcher</artifactId>
      <version>0.19.1</version>
    </dependency>
  </dependencies>
</project>
