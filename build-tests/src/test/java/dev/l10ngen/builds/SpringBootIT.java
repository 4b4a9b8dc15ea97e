package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests a Spring Boot jar that has no configuration class, set up as docs/reference/spring.md says.
 */
class SpringBootIT {
  private static final String IMPORTS =
      """
      package shop;
      import dev.l10ngen.overrides.*;
      import dev.l10ngen.runtime.*;
      import dev.l10ngen.spring.*;
      import jakarta.servlet.*;
      import jakarta.servlet.http.*;
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      import org.springframework.context.*;
      import org.springframework.context.annotation.*;
      import org.springframework.context.i18n.*;
      import org.springframework.core.task.*;
      import org.springframework.stereotype.*;
      import org.springframework.web.filter.*;
      """;

  @TempDir Path folder;

  private FixtureApp create(String bootVersion, String webStarter) {
    String starters =
        Stream.of(webStarter, "thymeleaf", "validation")
            .map(name -> "<dependency>" + boot("starter-" + name) + "</dependency>")
            .collect(Collectors.joining());
    return FixtureApp.copyOf("boot", folder.resolve("project"))
        .replaceFirst("pom.xml", "4.2.0", bootVersion)
        .replaceFirst(
            "pom.xml",
            "<dependencies>",
            "<dependencies>" + starters + DocSnippets.fromPage("spring", "xml", "l10ngen-spring"))
        .replaceFirst(
            "pom.xml", "<plugins>", "<plugins><plugin>" + boot("maven-plugin") + "</plugin>")
        .append(
            "src/main/resources/application.properties",
            DocSnippets.fromPage("spring", "properties", "reload")
                .replace("/etc/shop/texts", "classpath:more,texts"))
        .write(
            "src/main/java/shop/TenantTexts.java",
            IMPORTS + DocSnippets.fromPage("spring", "java", "TenantTexts"))
        .write(
            "src/main/java/shop/TextContext.java",
            IMPORTS + DocSnippets.fromPage("spring", "java", "TaskDecorator"))
        .write(
            "src/main/java/shop/NoConfiguration.java",
            IMPORTS
                + "class NoConfiguration {"
                + DocSnippets.fromPage("spring", "java", "@Bean")
                + "}")
        .write("src/main/resources/more/messages_fr.properties", "title=Boutique\n")
        // Reading a catalog needs Jackson, in the version that Spring Boot chooses.
        .write(
            "src/main/resources/more/messages.xcstrings",
            "{\"sourceLanguage\": \"en\", \"strings\": {\"title\": {\"localizations\": {\"it\": {\"stringUnit\": {\"value\": \"Negozio\"}}}}}}")
        .write("texts/messages_de.properties", "")
        .write("tenants/acme/messages_de.properties", "title=Acme\n")
        .write("tenants/zenith/messages_de.properties", "title=Zenith\n");
  }

  private static String boot(String artifact) {
    return "<groupId>org.springframework.boot</groupId><artifactId>spring-boot-%s</artifactId>"
        .formatted(artifact);
  }

  @ParameterizedTest
  @CsvSource({"3.5.16,web", "4.2.0,webmvc"})
  void theJarServesCompiledTextsOverridesAndTenants(String bootVersion, String webStarter)
      throws IOException {
    FixtureApp app = create(bootVersion, webStarter);
    MavenLauncher maven = MavenLauncher.withL10nGen();
    maven.run(app.root(), "package").assertSucceeded();

    // Korean has no texts, and must not get those of the server's own locale.
    String output = app.runJava("-Duser.language=de", "-jar", "target/boot-1.jar");
    assertThat(output.lines().filter(line -> line.matches("[a-z]+> .*")).toList())
        .containsExactly(
            "compiled> <h1>Du hast 5 Äpfel</h1><p>Das sind weniger als 3 Buchstaben</p>",
            "compiled> <h1>Du hast 5 Äpfel</h1><p>Die Anzahl ist keine Zahl</p>",
            "compiled> Du hast 2.500 Äpfel",
            "compiled> <h1>You have 5 apples</h1><p>That&#39;s fewer than 3 letters</p>",
            "compiled> <h1>You have 5 apples</h1><p>The count isn&#39;t a number</p>",
            "compiled> You have 2,500 apples",
            "edited> <h1>5 Äpfel im Korb</h1><p>Mindestens 3 Zeichen</p>",
            "edited> 2.500 Äpfel im Korb",
            "broken> <h1>Du hast 5 Äpfel</h1><p>Das sind weniger als 3 Buchstaben</p>",
            "broken> Du hast 2.500 Äpfel",
            "tenant> acme: Acme, Acme",
            "tenant> none: Zwei, Zwei",
            "tenant> zenith: Zenith, Zenith",
            "library> Boutique, Boutique",
            "library> Negozio, Negozio")
        .inOrder();
    assertThat(output)
        .containsMatch(
            "WARN.*messages_de.properties:1: rejected: \"apples.count\" has no argument 1");
    assertThat(
            app.runShell(
                    Path.of(System.getProperty("java.home")),
                    "java -jar '"
                        + Prerequisites.moduleJar("processor")
                        + "' check texts --overrides-for target/boot-1.jar")
                .output())
        .containsMatch("(?s)has <script>, which the base lacks.*2 errors");
    assertThat(FileHelpers.findFiles(app.path("target"), ".swift")).isEmpty();

    app.write("src/main/resources/messages_fr.properties", "order.count=Le nombre\n");
    maven.run(app.root(), "compile").assertSucceeded();
    assertThat(app.listFiles("target/classes/META-INF/l10ngen/shop.L10n")).contains("fr.bin");
  }

  @Test
  void theRuntimeStaysSmall() throws IOException {
    assertThat(Files.size(Prerequisites.moduleJar("runtime"))).isLessThan(120_000);
  }
}
