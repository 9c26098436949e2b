<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-formats</artifactId>
  <name>Sconce formats</name>
  <description>The formats of a built site and of a library. It is no API for users.</description>

  <properties>
    <module.name>dev.sconce.formats</module.name>
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-support</artifactId>
    </dependency>
    <!-- Only for reading HTML. The modules that do so get it with Thymeleaf. -->
    <dependency>
      <groupId>org.unbescape</groupId>
      <artifactId>unbescape</artifactId>
      <version>1.1.6.RELEASE</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
