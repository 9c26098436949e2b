<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>@artifact@</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <sconce.version>@version@</sconce.version>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- For apps in src/main/java. Libraries of styles and components go here too. -->
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-runtime</artifactId>
      <version>${sconce.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sconce</groupId>
        <artifactId>sconce-maven-plugin</artifactId>
        <version>${sconce.version}</version>
        <configuration>
          <sourceDirectory>styles</sourceDirectory>
          <publish>false</publish>
        </configuration>
        <executions>
          <execution>
            <goals>
              <!-- Java constants for the classes in styles/. -->
              <goal>styles</goal>
              <!-- The site, in target/sconce-site. -->
              <goal>site</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
