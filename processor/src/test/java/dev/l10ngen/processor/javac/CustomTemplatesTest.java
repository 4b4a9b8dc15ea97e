package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the annotation's {@code templates} setting, with bundled and custom templates. */
class CustomTemplatesTest {
  private FixtureProject project;
  private Path out;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root).writeStrings("en", "\"Wait here. Then go\" = \"x\";");
    out = root.resolve("out");
  }

  private GeneratedCode build(String arguments, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Al10ngen.templateOutput=" + out);
    project.annotatePackage("value = \"Localizable.strings\", " + arguments);
    return project.compileAndLoad(all.toArray(String[]::new));
  }

  private void assertWritten(String file, String text) {
    assertWithMessage(file).that(FileHelpers.readString(out.resolve(file))).contains(text);
  }

  @Test
  void aStencilTemplateIsRenderedToo() {
    project.writeResource(
        "keys.kt.stencil", "{{ param.enumName }} {{ param.a }} {% include 'part.stencil' %}");
    project.writeResource("part.stencil", "{{ tables.first.levels.children.first.name }}");
    build("templateParams = \"a=1\", templates = \"keys.kt.stencil\"");
    assertWritten("L10n.kt", "L10n 1 Wait here");
  }

  @Test
  void eachTemplateGetsAFileOfItsOwn() {
    project.writeResource("keys.kt.hbs", "object {{param.enumName}} // {{param.note}}");
    build(
        "templateParams = {\"note=hi\", \"publicAccess\"}, templates = {\"default\","
            + " \"flat-swift5=Flat.swift\", \"objc-h\", \"objc-m\", \"keys.kt.hbs\"}");
    assertWritten("L10n.swift", "public static var waitHereThenGo:");
    assertWritten("Flat.swift", "public enum L10n");
    assertWritten("L10n.h", "@interface Localizable");
    assertWritten("L10n.m", "#import \"L10n.h\"");
    assertWritten("L10n.kt", "object L10n // hi");
  }

  @Test
  void theTemplateFolderReplacesTheDefault() {
    FileHelpers.write(project.root().resolve("mine/strings/default.hbs"), "mine: {{baseLocale}}");
    build("className = \"Texts\"", "-Al10ngen.templateFolder=" + project.root().resolve("mine"));
    assertWritten("Texts.swift", "mine: en");
  }

  @Test
  void swiftGensNamingDividesASentenceInBothLanguages() {
    project.writeSource(
        "Use",
        "package app; /** A caller. */ class Use { /** A text. */ String text = L10n.WaitHere.thenGo(); }");
    build("naming = dev.l10ngen.GenerateL10n.Naming.SWIFTGEN");
    assertWritten("L10n.swift", "enum WaitHere");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"default\", \"flat-swift5\" | two templates both write L10n.swift",
        "\"default=../L.swift\" | plain file name",
        "\"bad.hbs\" | bad.hbs:2:"
      })
  void saysWhatIsWrong(String templates, String message) {
    project.writeResource("bad.hbs", "\n{{nosuch a}}");
    project.annotatePackage("value = \"Localizable.strings\", templates = {" + templates + "}");
    assertThat(project.compile()).hadErrorContaining(message);
  }
}
