package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests real projects' {@code .properties} bundles, with no setting other than the file name. */
class RealBundlesIT {
  private static final List<Bundle> BUNDLES = new ArrayList<>();

  private record Bundle(String path, BundleOracle oracle, List<Map<?, ?>> findings) {}

  @BeforeAll
  static void compile(@TempDir Path root) {
    for (String path :
        List.of(
            "jenkins/hudson/Messages",
            "jenkins/hudson/model/Messages",
            "jenkins-latin1/hudson/model/Messages",
            "tomcat/org/apache/catalina/storeconfig/LocalStrings",
            "tomcat/org/apache/coyote/http2/LocalStrings",
            "tomcat/org/apache/el/LocalStrings",
            "tomcat/org/apache/jasper/resources/LocalStrings",
            "tomcat/org/apache/tomcat/util/net/openssl/LocalStrings",
            "faf/messages",
            "mojito/en",
            "petclinic/messages",
            "jabref/JabRef")) {
      BUNDLES.add(compile(path, new FixtureProject(root.resolve("project" + BUNDLES.size()))));
    }
  }

  private static Bundle compile(String path, FixtureProject project) {
    Path folder = Prerequisites.corpusPath(path.substring(0, path.lastIndexOf('/')));
    String name = path.substring(path.lastIndexOf('/') + 1);
    Path report = project.root().resolve("report.json");
    project
        .annotatePackage('"' + name + ".properties\"")
        .writeSource(
            "Keys",
            """
            package app;

            @dev.l10ngen.GenerateL10n(value = "%s.properties", className = "Later", deferred = true)
            class Keys {}
            """
                .formatted(name));
    GeneratedCode app =
        GeneratedCode.of(
            project.compile(
                "-Al10ngen.resourceRoots=" + folder,
                "-Al10ngen.rules=missing-key=off",
                "-Al10ngen.report=" + report));
    boolean icu = path.startsWith("mojito");
    List<Map<?, ?>> findings = new ArrayList<>();
    ((List<?>) AssetFolder.parseYaml(FileHelpers.readString(report)).get("findings"))
        .forEach(it -> findings.add((Map<?, ?>) it));
    return new Bundle(
        path,
        new BundleOracle(
            folder,
            icu ? "messages" : name,
            icu,
            icu || path.startsWith("jenkins"),
            app.classesFolder()),
        findings);
  }

  @Test
  void everyValidTextMatchesThePlatformOnThisJdkAndOnJdk25() throws Exception {
    List<String> reports = new ArrayList<>();
    List<String> command = new ArrayList<>();
    int texts = 0;
    int faulty = 0;
    for (Bundle bundle : BUNDLES) {
      List<String> report = bundle.oracle().report();
      List<String> differing = report.subList(1, report.size());
      assertWithMessage("unreported differences in %s", bundle.path())
          .that(differing.stream().filter(it -> !isReported(it, bundle)).toList())
          .isEmpty();
      texts += Integer.parseInt(report.get(0).split(" ", -1)[0]);
      faulty += differing.size();
      reports.addAll(report);
      command.addAll(bundle.oracle().asArguments());
    }
    assertThat(texts + " texts, " + faulty + " faulty").isEqualTo("71815 texts, 72 faulty");

    command.addAll(
        0,
        List.of(
            Prerequisites.jdk25Home().resolve("bin/java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            System.getProperty("java.class.path"),
            BundleOracle.class.getName()));
    assertThat(
            ProcessResult.execute(new ProcessBuilder(command)).assertSucceeded().lines().toList())
        .isEqualTo(reports);
  }

  /**
   * Returns whether a warning explains the difference, for this locale or for one that it inherits
   * from.
   */
  private static boolean isReported(String difference, Bundle bundle) {
    String[] parts = difference.split(" ", 2);
    return bundle.findings().stream()
        .filter(it -> List.of("apostrophe", "placeholder-mismatch").contains(it.get("rule")))
        .filter(it -> parts[1].equals(it.get("key")))
        .anyMatch(
            it -> it.get("locale").equals("en") || parts[0].startsWith((String) it.get("locale")));
  }

  @Test
  void onlyTheMalformedBaseTextLosesItsKey() throws IOException {
    List<String> lost = new ArrayList<>();
    for (Bundle bundle : BUNDLES) {
      BundleOracle oracle = bundle.oracle();
      String base = bundle.path().endsWith("JabRef") ? bundle.path() + "_en" : bundle.path();
      Set<String> keys =
          new GeneratedCode(oracle.classes(), oracle.classes())
              .translations()
              .table(oracle.name())
              .keys();
      try (InputStream in = Files.newInputStream(Prerequisites.corpusPath(base + ".properties"))) {
        Set<String> expected = new java.util.PropertyResourceBundle(in).keySet();
        assertThat(expected).containsAtLeastElementsIn(keys);
        expected.stream().filter(it -> !keys.contains(it)).forEach(lost::add);
      }
    }
    assertThat(lost).containsExactly("error.mixed");
  }

  @ParameterizedTest
  @CsvSource({
    "hudson/model/Messages_it.properties, 178, apostrophe",
    "hudson/model/Messages_it.properties, 179, apostrophe",
    "storeconfig/LocalStrings.properties, 30, apostrophe",
    "el/LocalStrings.properties, 41, placeholder-style",
    "openssl/LocalStrings_ru.properties, 21, placeholder-mismatch",
    "faf/messages_de.properties, 1035, placeholder-mismatch",
    "faf/messages_ru.properties, 1248, placeholder-mismatch",
    "hudson/Messages_bg.properties, 31, placeholder-dropped",
    "http2/LocalStrings_ko.properties, 45, placeholder-mismatch",
    "mojito/ru.properties, 107, plural-category",
    "petclinic/messages_de.properties, 7, garbled-text",
    "petclinic/messages_de.properties, 8, garbled-text",
    "jabref/JabRef_es.properties, 1213, garbled-text",
    "jabref/JabRef_es.properties, 1735, garbled-text"
  })
  void eachShippedMistakeIsAWarningAtItsLine(String file, String line, String rule) {
    assertThat(
            BUNDLES.stream()
                .flatMap(bundle -> bundle.findings().stream())
                .filter(it -> String.valueOf(it.get("file")).endsWith(file))
                .filter(it -> String.valueOf(it.get("line")).equals(line))
                .map(it -> it.get("severity") + " " + it.get("rule"))
                .toList())
        .contains("warning " + rule);
  }

  @Test
  void aKoreanParticleAfterBracketsIsNotALink() {
    assertThat(
            BUNDLES.stream()
                .filter(bundle -> bundle.path().startsWith("tomcat"))
                .flatMap(bundle -> bundle.findings().stream())
                .filter(it -> String.valueOf(it.get("message")).contains("Markdown"))
                .toList())
        .isEmpty();
  }
}
