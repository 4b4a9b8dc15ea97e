<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.l10ngen</groupId>
    <artifactId>l10ngen-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>l10ngen-overrides</artifactId>
  <name>L10nGen overrides</name>
  <description>Changes the texts of generated classes at run time, with the checks of the build.</description>

  <dependencies>
    <dependency>
      <groupId>dev.l10ngen</groupId>
      <artifactId>l10ngen-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.l10ngen</groupId>
      <artifactId>l10ngen-core</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- No localized texts are written in YAML. -->
        <exclusion>
          <groupId>org.snakeyaml</groupId>
          <artifactId>snakeyaml-engine</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <!-- Three helpers are shared with the tests of core, without publishing a test jar. -->
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../core/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>dev/l10ngen/overrides/**/*.java</include>
                <include>**/testing/CompiledApp.java</include>
                <include>**/testing/FileHelpers.java</include>
                <include>**/testing/TableHelpers.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- An automatic module uses packages that its libraries do not export, so Javadoc needs the class path. -->
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.l10ngen.overrides</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
