package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests where and when the processor writes the Swift that a template renders. */
class TemplateOutputTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  private FixtureProject project;
  private Path swift;
  private String option;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root).writeStrings("en", "title = Hello;");
    swift = root.resolve("ios/Generated/L10n.swift");
    option = "-Al10ngen.templateOutput=" + swift.getParent();
  }

  @Test
  void writesSwiftBesideTheJavaUnlessTurnedOff() {
    assertThat(FileHelpers.readString(project.compileAndLoad().sourceFile("L10n.swift")))
        .contains("static var title");

    project.annotatePackage("value = \"Localizable.strings\", templates = {}");

    assertThat(Files.exists(project.compileAndLoad().sourceFile("L10n.swift"))).isFalse();
  }

  @Test
  void touchesTheFileOnlyWhenItChanges() throws IOException {
    project.compileAndLoad(option);
    Files.setLastModifiedTime(swift, LONG_AGO);

    project.compileAndLoad(option);
    assertThat(Files.getLastModifiedTime(swift)).isEqualTo(LONG_AGO);

    project.writeStrings("en", "heading = Hello;").compileAndLoad(option);
    assertThat(FileHelpers.readString(swift)).contains("static var heading");
  }

  @Test
  void keepsGoodOutputWhenAFileIsBroken() {
    project.compileAndLoad(option);
    String good = FileHelpers.readString(swift);

    assertThat(project.writeStrings("en", "heading = Hello").compile(option).errors()).hasSize(1);
    assertThat(FileHelpers.readString(swift)).isEqualTo(good);
  }
}
