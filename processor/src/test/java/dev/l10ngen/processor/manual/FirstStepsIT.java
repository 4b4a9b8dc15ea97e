package dev.l10ngen.processor.manual;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that the README's first example and the guide for getting started show what happens. */
class FirstStepsIT {
  private static final String PACKAGE_INFO = "src/main/java/com/example/shop/package-info.java";
  private static final String MAIN = "src/main/java/com/example/shop/Main.java";

  @TempDir Path root;
  private FixtureProject project;

  @BeforeEach
  void createProjectWithoutSources() throws IOException {
    project = new FixtureProject(root);
    Files.delete(root.resolve("src/main/java/app/package-info.java"));
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```")
        .matcher(FileHelpers.readString(Prerequisites.projectRoot().resolve(page)))
        .results()
        .filter(it -> it.group(1).equals(language))
        .map(it -> it.group(2))
        .toList();
  }

  private void write(String path, String text) {
    FileHelpers.write(root.resolve(path), text);
  }

  private String runMain() {
    project.runJavac().assertSucceeded();
    return ProcessResult.execute(
            root,
            ProcessResult.jdkToolPath("java"),
            "-Duser.language=en",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            project.classesFolder() + File.pathSeparator + System.getProperty("java.class.path"),
            "com.example.shop.Main")
        .assertSucceeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Localizable.strings", "messages.properties"})
  void theReadmeShowsTheTextsAndTheErrorOfItsCalls(String file) {
    List<String> java = blocks("README.md", "java");
    List<String> calls = java.get(1).lines().toList();
    String main =
        "package com.example.shop;\nimport java.util.Locale;\nclass Main { public static void main(String[] args) {\n%s\n} }\n";
    write(PACKAGE_INFO, java.get(0).replace("Localizable.strings", file));
    write("src/main/resources/messages.properties", blocks("README.md", "properties").get(0));
    write("src/main/resources/messages_de.properties", "apples.count=Du hast {0} Äpfel.");
    write("src/main/resources/en.lproj/Localizable.strings", blocks("README.md", "strings").get(0));
    write(
        "src/main/resources/de.lproj/Localizable.strings",
        "\"apples.count\" = \"Du hast %d Äpfel.\";");
    List<String> valid = calls.subList(0, 2);
    write(
        MAIN,
        main.formatted(
            valid.stream()
                .map(it -> "System.out.println(" + it.replaceFirst(";.*", ");"))
                .collect(Collectors.joining())));
    assertThat(runMain().lines().toList())
        .isEqualTo(valid.stream().map(it -> it.replaceFirst(".*// \"(.*)\"", "$1")).toList());

    write(MAIN, main.formatted(calls.get(2)));
    assertThat(project.runJavac().output()).contains(blocks("README.md", "").get(0).strip());
  }

  @Test
  void theGuideShowsTheOutputAndBothMistakes() {
    String guide = "docs/guides/getting-started.md";
    List<String> java = blocks(guide, "java");
    List<String> texts = blocks(guide, "properties");
    List<String> outputs = blocks(guide, "text");
    write(PACKAGE_INFO, java.get(0));
    write(MAIN, java.get(1));
    write("src/main/resources/messages.properties", texts.get(0));
    write("src/main/resources/messages_de.properties", texts.get(1));
    assertThat(runMain().lines().toList()).isEqualTo(outputs.get(0).lines().toList());

    write(MAIN, java.get(1).replace("(\"Sam\", 3)", "(3, \"Sam\")"));
    write("src/main/resources/messages_de.properties", texts.get(1).replace("{1}", "{2}"));
    String output = project.runJavac().output();
    assertThat(output).contains(outputs.get(1).strip());
    assertThat(output).contains(outputs.get(2).strip());
  }
}
