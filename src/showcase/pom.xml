<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-showcase</artifactId>
  <name>Sconce showcase</name>
  <description>The apps of the showcase site.</description>

  <properties>
    <module.name>dev.sconce.showcase</module.name>
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-support</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-calculator</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sconce</groupId>
        <artifactId>sconce-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}/../../styles</sourceDirectory>
          <publish>false</publish>
          <packageName>dev.sconce.showcase.internal.styles</packageName>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>styles</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.sconce</groupId>
        <artifactId>sconce-wasm-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <!-- The calculator gives BigInteger digits alone, and never a sign. -->
          <accept>
            <name>big-integer-text</name>
          </accept>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
