<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.l10ngen</groupId>
    <artifactId>l10ngen-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>l10ngen-gradle-plugin</artifactId>
  <name>L10nGen Gradle plugin</name>
  <description>Runs L10nGen in Java, Kotlin and Android builds.</description>

  <dependencies>
    <dependency>
      <groupId>dev.l10ngen</groupId>
      <artifactId>l10ngen-processor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The extension's properties have the annotation's enums as their types. -->
      <groupId>dev.l10ngen</groupId>
      <artifactId>l10ngen-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy-all</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Otherwise javac would run the processors that are among the dependencies. -->
          <proc>none</proc>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
