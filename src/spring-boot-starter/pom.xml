<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sconce</groupId>
    <artifactId>sconce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sconce-spring-boot-starter</artifactId>
  <name>Sconce Spring Boot starter</name>
  <description>Adds Sconce's dialect to a Spring Boot application, and serves its CSS and scripts.</description>

  <properties>
    <module.name>dev.sconce.spring</module.name>
    <javadoc.hidden/>
    <oldest.boot>3.1.0</oldest.boot>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sconce</groupId>
      <artifactId>sconce-thymeleaf</artifactId>
    </dependency>
    <!-- The application chooses its own versions. These are the oldest that work: Boot 3.1.0's. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <version>${oldest.boot}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-json</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-logging</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.thymeleaf</groupId>
      <artifactId>thymeleaf</artifactId>
      <version>3.1.1.RELEASE</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.thymeleaf</groupId>
      <artifactId>thymeleaf-spring6</artifactId>
      <version>3.1.1.RELEASE</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.15.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-test</artifactId>
      <version>${oldest.boot}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-test</artifactId>
      <version>6.0.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- All that an application ships with must compile against those versions too. The modules
           themselves depend on the newest, so as never to pull an application's versions down. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>against-the-oldest</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../runtime/src/main/java</root>
                <root>${project.basedir}/../support/src/main/java</root>
                <root>${project.basedir}/../formats/src/main/java</root>
                <root>${project.basedir}/../scripts/src/main/java</root>
                <root>${project.basedir}/../thymeleaf/src/main/java</root>
              </compileSourceRoots>
              <testExcludes>
                <!-- Only the generator and the server load these, with their own Thymeleaf. -->
                <exclude>dev/sconce/thymeleaf/internal/site/**</exclude>
              </testExcludes>
              <outputDirectory>${project.build.directory}/against-the-oldest</outputDirectory>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
