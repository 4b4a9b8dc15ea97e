package dev.l10ngen.processor.texts;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the names of generated accessors by compiling and calling each one. */
class GeneratedNamesTest {
  private static final String NAMES =
      """
      alert__message|alertMessage
      HEADER_TITLE|headerTitle
      key1|key1
      key1.anonymous|Key1.anonymous
      header.a|Header.a
      Header.b|Header.b
      ObjectOwnership|objectOwnership
      URLChooser|urlChooser
      class|class_
      toString|toString_
      wait|wait_
      equals|equals
      2fa.1st|_2fa._1st
      周一|周一
      設定.タイトル|設定.タイトル
      👍|thumbsUpSign
      self♦️|self
      …|horizontalEllipsis
      |empty
      ..some..dots..|Some.dots
      menu.menu.menu.open|Menu.Menu_.Menu__.open
      l10n.title|L10n_.title
      string.title|String.title
      locale.title|Locale.title
      texts.current_locale.title|Texts.CurrentLocale.title
      T_e.x|TE.x
      It can’t be opened. Try again later.|itCantBeOpened
      Oh. That is a shame.|ohThatIsAShame
      One two three four five six seven eight nine ten|oneTwoThreeFourFiveSixSevenEight
      %1$@ is version 1.2|isVersion12
      %.1f%%|numberPercent
      calendars.count_%d|Calendars.countD
      """;

  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root);
  }

  /** Returns each accessor's path by its key. Calling an accessor reveals which key it has. */
  private Map<String, String> pathsOf(String... keys) {
    String[] lines =
        IntStream.range(0, keys.length)
            .mapToObj(i -> "\"" + keys[i] + "\" = \"" + i + "\";")
            .toArray(String[]::new);
    Map<String, String> paths = new HashMap<>();
    project
        .writeStrings("en", lines)
        .compileAndLoad()
        .accessors()
        .forEach(
            (path, method) -> {
              int index =
                  Integer.parseInt((String) GeneratedCode.invokeStatic(method, Locale.ENGLISH));
              paths.put(keys[index], path.substring("L10n.".length()));
            });
    assertThat(paths).hasSize(keys.length);
    return paths;
  }

  @Test
  void givesEveryKeyALegalReadableName() {
    Map<String, String> expected = new LinkedHashMap<>();
    NAMES.lines().forEach(row -> expected.put(row.split("\\|")[0], row.split("\\|")[1]));

    assertThat(pathsOf(expected.keySet().toArray(String[]::new)))
        .containsExactlyEntriesIn(expected);
  }

  @Test
  void neverRebindsACallWhenAKeyIsAdded() {
    Map<String, String> two = pathsOf("Open", "Open…");
    Map<String, String> three = pathsOf("open", "Open", "Open…");

    assertThat(pathsOf("Open")).containsExactly("Open", "open");
    assertThat(two.values()).doesNotContain("open");
    assertThat(two.get("Open")).matches("open_[0-9a-f]{6}");
    assertThat(three).containsAtLeastEntriesIn(two);
  }

  @Test
  void keepsClassesApartThatDifferOnlyInCase() {
    Map<String, String> paths = pathsOf("carplay.x", "carplay.y", "carPlay.x");

    assertThat(paths).containsEntry("carplay.x", "Carplay.x");
    assertThat(paths.get("carPlay.x")).matches("CarPlay_[0-9a-f]{6}\\.x");
  }

  @Test
  void keepsEveryClassFileNameShortEnough() {
    String part = "averyveryverylongpartofakey";
    String key = IntStream.range(0, 30).mapToObj(i -> part + i).collect(Collectors.joining("."));

    for (String path : pathsOf(key + ".a", key + ".b", "語".repeat(100) + ".c").values()) {
      assertThat(path.substring(0, path.lastIndexOf('.') + 1).getBytes(UTF_8).length)
          .isLessThan(230);
    }
  }

  @Test
  void letsACommentPinANameAndNameParameters() {
    GeneratedCode app =
        project
            .writeStrings(
                "en",
                "/* l10ngen:name open */ \"Open\" = \"Open\";",
                "/* Asks first. l10ngen:name openLater l10ngen:params file, locale */",
                "\"Open…\" = \"Open %@ in %@…\";")
            .compileAndLoad("-parameters");

    assertThat(app.accessors().keySet()).containsExactly("L10n.open", "L10n.openLater");
    assertThat(
            Stream.of(app.accessors().get("L10n.openLater").getParameters())
                .map(it -> it.getName()))
        .containsExactly("locale", "file", "locale_");
    assertThat(FileHelpers.readString(app.sourceFile("L10n.java"))).doesNotContain("l10ngen:");
  }
}
