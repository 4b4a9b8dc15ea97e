package dev.l10ngen.processor.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests that the annotations of one compilation are checked together. */
class SeveralAnnotationsTest {
  private FixtureProject project;

  @BeforeEach
  void writeBundles(@TempDir Path root) {
    project =
        new FixtureProject(root)
            .annotatePackage("\"messages.properties\"")
            .writeResource("messages.properties", "order.paid=Paid\n")
            .writeResource("mail.properties", "mail.subject=Subject\n")
            .writeResource("mail_de.properties", "mail.subject=Betreff\n");
  }

  private Compilation compileLookups(String annotation, String sources, String... keys) {
    String lookups =
        Stream.of(keys)
            .map(key -> "bundle.getString(\"" + key + "\");")
            .collect(Collectors.joining());
    project.writeSource(
        "Main",
        "package app;\n"
            + annotation
            + "class Main { void show(java.util.ResourceBundle bundle) {"
            + lookups
            + "} }");
    return project.compile(
        "-Al10ngen.sources=" + project.root().resolve(sources),
        "-Al10ngen.usagePattern=getString\\(\"([^\"]+)\"");
  }

  @Test
  void aKeyOfAnotherAnnotationIsDefined() {
    String mail = "@dev.l10ngen.GenerateL10n(value = \"mail.properties\", className = \"Mail\")";

    Compilation compilation =
        compileLookups(mail, "src/main/java", "order.paid", "mail.subject", "mail.subjcet");

    CompilationSubject.assertThat(compilation).hadWarningCount(1);
    CompilationSubject.assertThat(compilation).hadWarningContaining("\"mail.subjcet\"");
  }

  @Test
  void aKeyOfABundleThatOnlyLiesAmongTheSourcesIsDefined() {
    CompilationSubject.assertThat(compileLookups("", "src", "order.paid", "mail.subject"))
        .succeededWithoutWarnings();
  }
}
