<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.l10ngen</groupId>
    <artifactId>l10ngen-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dev.l10ngen.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>L10nGen Gradle plugin marker</name>
  <description>Where Gradle looks up the plugin id dev.l10ngen.</description>

  <dependencies>
    <dependency>
      <groupId>dev.l10ngen</groupId>
      <artifactId>l10ngen-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
