<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>@artifact@</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <sconce.version>@version@</sconce.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- For apps in src/main/java. Libraries of styles and components go here too. -->
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-runtime</artifactId>
      <version>${sconce.version}</version>
    </dependency>
    <!-- For tests in src/test/java. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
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
      <!-- Maven's own choice of these depends on its version. That of 3.8 runs no JUnit 5 test. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
    </plugins>
  </build>
</project>
