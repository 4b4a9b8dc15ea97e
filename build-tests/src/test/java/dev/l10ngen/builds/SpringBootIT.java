package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests a Spring Boot app with its own {@code messages.properties}, set up as documented. */
class SpringBootIT {
  private static MavenLauncher maven;
  private static FixtureApp app;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    String starters =
        Stream.of("webmvc", "thymeleaf", "validation")
            .map(name -> "<dependency>" + boot("starter-" + name) + "</dependency>")
            .collect(Collectors.joining());
    app =
        FixtureApp.copyOf("boot", folder.resolve("project"))
            .replaceFirst(
                "pom.xml",
                "<dependencies>",
                "<dependencies>"
                    + starters
                    + DocSnippets.fromPropertiesPage("xml", "l10ngen-spring"))
            .replaceFirst(
                "pom.xml", "<plugins>", "<plugins><plugin>" + boot("maven-plugin") + "</plugin>")
            .replaceFirst(
                "src/main/java/shop/Shop.java",
                "// The bean of docs/properties.md",
                DocSnippets.fromPropertiesPage("java", "@Bean"));
    maven = MavenLauncher.withL10nGen();
    maven.run(app.root(), "package").assertSucceeded();
  }

  private static String boot(String artifact) {
    return "<groupId>org.springframework.boot</groupId><artifactId>spring-boot-%s</artifactId>"
        .formatted(artifact);
  }

  @Test
  void theFatJarServesPagesAndErrorsByAcceptLanguage() {
    // Korean has no texts, and must not get those of the server's own locale.
    String output = app.runJava("-Duser.language=de", "-jar", "target/boot-1.jar");
    assertThat(output.lines().filter(line -> line.startsWith("> ")).toList())
        .containsExactly(
            "> <h1>Du hast 5 Äpfel</h1><p>Das sind weniger als 3 Buchstaben</p>",
            "> <h1>Du hast 5 Äpfel</h1><p>Die Anzahl ist keine Zahl</p>",
            "> Du hast 2.500 Äpfel",
            "> <h1>You have 5 apples</h1><p>That&#39;s fewer than 3 letters</p>",
            "> <h1>You have 5 apples</h1><p>The count isn&#39;t a number</p>",
            "> You have 2,500 apples")
        .inOrder();
  }

  @Test
  void thereIsNoSwiftFile() {
    assertThat(FileHelpers.findFiles(app.path("target"), ".swift")).isEmpty();
  }

  @Test
  void aNewTranslationAloneIsCompiled() {
    app.write("src/main/resources/messages_fr.properties", "order.count=Le nombre\n");
    maven.run(app.root(), "compile").assertSucceeded();
    assertThat(app.listFiles("target/classes/META-INF/l10ngen/shop.L10n")).contains("fr.bin");
  }

  @Test
  void theRuntimeStaysSmall() throws IOException {
    assertThat(Files.size(Prerequisites.moduleJar("runtime"))).isLessThan(120_000);
  }
}
