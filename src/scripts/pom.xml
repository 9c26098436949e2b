<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-scripts</artifactId>
  <name>Sconce scripts</name>
  <description>Links, joins and fingerprints JavaScript modules. It is no API for users.</description>

  <properties>
    <module.name>dev.sconce.scripts</module.name>
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-formats</artifactId>
    </dependency>
  </dependencies>
</project>
