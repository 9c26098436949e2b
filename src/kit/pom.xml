<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-kit</artifactId>
  <name>Sconce kit</name>
  <description>Accessible components, dialogs, hotkeys and motion, as a style library.</description>

  <properties>
    <module.name>dev.sconce.kit</module.name>
    <javadoc.hidden/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sconce</groupId>
        <artifactId>sconce-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <globals>
            <global>src/main/styles/kit/properties.scss</global>
            <global>src/main/styles/kit/base.scss</global>
          </globals>
          <packageName>dev.sconce.kit.internal</packageName>
          <unused>error</unused>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>styles</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
