<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-support</artifactId>
  <name>Sconce support</name>
  <description>What Sconce's modules share. It is no API for users.</description>

  <properties>
    <module.name>dev.sconce.support</module.name>
    <javadoc.hidden/>
    <!-- The form for a new issue, to which the report of an internal fault links. -->
    <sconce.issues/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <propertiesEncoding>ISO-8859-1</propertiesEncoding>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
