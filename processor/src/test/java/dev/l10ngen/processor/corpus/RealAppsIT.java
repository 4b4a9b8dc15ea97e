package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.corpus.CorpusApp.Call;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles real apps' texts with javac, and compares what the accessors return with the apps'
 * files.
 */
class RealAppsIT {
  @ParameterizedTest
  @CsvSource({
    "home-assistant, 1, 34, 2766",
    "sparkle, 1, 35, 67",
    "stats, 1, 41, 464",
    "datetools, 1, 41, 48",
    "coteditor, 44, 18, 1045",
    "rectangle, 1, 31, 360",
    "utm, 1, 14, 873"
  })
  void everyAccessorGivesItsFilesTextInEveryLocale(
      String name, int tables, int locales, int fewestKeys) throws Exception {
    CorpusApp app = CorpusApp.of(name);
    Map<String, List<Call>> byTable =
        app.calls().stream().collect(Collectors.groupingBy(Call::table));
    List<String> tags =
        app.generated().translations().locales().stream().map(Locale::toLanguageTag).toList();
    assertThat(byTable).hasSize(tables);
    assertThat(tags).hasSize(locales);
    assertThat(app.calls().size()).isAtLeast(fewestKeys);

    List<String> wrong = new ArrayList<>();
    for (Map.Entry<String, List<Call>> table : byTable.entrySet()) {
      StringsOracle oracle = OracleFiles.read(app.files(), table.getKey());
      assertThat(table.getValue().stream().map(Call::key).toList())
          .containsExactlyElementsIn(oracle.keys());
      assertThat(tags).containsAtLeastElementsIn(oracle.locales());
      table.getValue().forEach(call -> tags.forEach(tag -> compare(call, tag, oracle, wrong)));
    }
    assertThat(wrong.stream().limit(20).toList()).isEmpty();
  }

  private static void compare(Call call, String tag, StringsOracle oracle, List<String> wrong) {
    boolean counts = Stream.of(call.arguments(0)).anyMatch(Number.class::isInstance);
    for (int count = 0; count <= (counts ? 200 : 0); count++) {
      Object[] arguments = call.arguments(count);
      String expected = oracle.text(call.key(), tag, arguments);
      String actual = call.text(tag, arguments);
      if (!actual.equals(expected)) {
        wrong.add(tag + " " + call.key() + ": \"" + actual + "\", not \"" + expected + "\"");
        return;
      }
    }
  }

  @Test
  void javaPathsAreSwiftGensWhereverJavaAllows() throws IOException {
    CorpusApp app = CorpusApp.of("home-assistant");
    Map<String, Call> calls =
        app.calls().stream().collect(Collectors.toMap(Call::key, Function.identity()));

    for (String[] row : swiftGenNames()) {
      List<String> expected = new ArrayList<>();
      for (String part : row[1].replace("`", "").split("\\.")) {
        // Java has different keywords, and a class cannot have the name of an enclosing class.
        expected.add(SourceVersion.isKeyword(part) || expected.contains(part) ? part + "_" : part);
      }
      Method method = calls.get(row[0]).method();
      String path = method.getDeclaringClass().getCanonicalName() + "." + method.getName();
      // Carplay gets a suffix because it would clash with CarPlay on a case-insensitive file
      // system.
      assertThat(path.replaceFirst("\\.Carplay_[0-9a-f]{6}\\.", ".Carplay."))
          .isEqualTo("app." + String.join(".", expected));
    }
  }

  /**
   * Returns the accessors that SwiftGen generates for Home Assistant, as rows of key, member path
   * and parameter types.
   */
  static List<String[]> swiftGenNames() throws IOException {
    List<String> rows =
        Files.readAllLines(Prerequisites.corpusPath("home-assistant/swiftgen-names.tsv"));
    assertThat(rows).hasSize(1 + 2766);
    return rows.stream().skip(1).map(row -> row.split("\t", -1)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "home-assistant",
        "sparkle",
        "stats",
        "datetools",
        "coteditor",
        "rectangle",
        "utm"
      })
  void theSourceCompilesWithoutAWarning(String name, @TempDir Path out) {
    List<String> arguments = new ArrayList<>(FixtureProject.STRICT_JAVAC_OPTIONS);
    arguments.addAll(List.of("-proc:none", "-d", out.toString()));
    arguments.addAll(List.of("-classpath", Prerequisites.moduleJar("runtime").toString()));
    arguments.add(CorpusApp.of(name).generated().sourceFile("L10n.java").toString());

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isEqualTo(0);
  }
}
