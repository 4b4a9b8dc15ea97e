package dev.l10ngen.processor.kinds.strings.apple.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.l10ngen.processor.testing.Plists.dict;
import static dev.l10ngen.processor.testing.Plists.plist;
import static dev.l10ngen.processor.testing.Plists.plural;
import static dev.l10ngen.processor.testing.Plists.string;
import static dev.l10ngen.processor.testing.Plists.variable;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.PropertyListParser;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PluralsTest {
  private static final String FILE = "en.lproj/Localizable.stringsdict";
  private static final String APPLES =
      plural("apples", "%#@n@", variable("n", "d", "zero=None", "one=An apple", "other=%d apples"));

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  private Generated build(String... entries) {
    return Generated.of(project.resource(FILE, plist(entries)).compile());
  }

  @Test
  void usesZeroInAnyLanguageAndTheRulesOfTheTextThatIsShown() {
    Generated app = Generated.of(project.strings("ru", "").resource(FILE, plist(APPLES)).compile());

    assertThat(app.text("L10n.apples", "en", 0)).isEqualTo("None");
    // Russian would choose "one" for 21.
    assertThat(app.text("L10n.apples", "ru", 21)).isEqualTo("21 apples");
  }

  @Test
  void countsTheDigitsThatAreShown() {
    Generated app =
        build(
            plural("exact", "%#@n@", variable("n", "f", "one=%.1f apple", "other=%.1f apples")),
            plural("round", "%#@n@", variable("n", "f", "one=%.0f apple", "other=%.0f apples")));

    assertThat(app.text("L10n.exact", "en", 1.0)).isEqualTo("1.0 apples");
    assertThat(app.text("L10n.round", "en", 1.2)).isEqualTo("1 apple");
  }

  @Test
  void takesPlaceholdersThatStandOnlyInVariants() {
    Generated app =
        build(plural("a", "%#@n@", variable("n", "d", "one=One for %@", "other=%d for %@")));

    assertThat(app.text("L10n.a", "en", 1, "Zoë")).isEqualTo("One for Zoë");
    assertThat(app.text("L10n.a", "en", 2, "Zoë")).isEqualTo("2 for Zoë");
  }

  @Test
  void letsTheStringsFileNameAVariableOfTheEntryThatWins() {
    project.strings("en", "apples = \"%#@n@\";");

    assertThat(build(APPLES).text("L10n.apples", "en", 1)).isEqualTo("An apple");
  }

  @Test
  void passesOverAnUnfinishedVariableThatNothingNames() {
    String entry =
        plural("a", "%#@n@", variable("n", "d", "other=%d"), variable("old", "d", "one=x"));

    assertThat(build(entry).text("L10n.a", "en", 2)).isEqualTo("2");
  }

  @Test
  void reportsAnEmptyVariantThatIsTheWholeText() {
    project
        .resource(FILE, plist(APPLES))
        .resource(FILE.replace("en.", "de."), plist(APPLES.replace("An apple", "")));

    assertThat(project.compile()).hadWarningContaining("\"apples\" is empty in de");
  }

  @Test
  void readsABinaryList() throws Exception {
    byte[] binary =
        BinaryPropertyListWriter.writeToArray(
            PropertyListParser.parse(plist(APPLES).getBytes(UTF_8)));
    Disk.write(project.resources().resolve(FILE), binary);

    assertThat(project.build().text("L10n.apples", "en", 1)).isEqualTo("An apple");
  }

  @Test
  void picksTheWidestTextAndTheDefaultDevice() {
    String device = "NSStringDeviceSpecificRuleType";
    Generated app =
        build(
            dict(
                "wide",
                dict("NSStringVariableWidthRuleType", string("100", "Long"), string("20", "S"))),
            dict("any", dict(device, string("iphone", "Tap"), string("other", "Choose"))),
            dict(
                "phone",
                dict(device, string("mac", "Click"), APPLES.replace(">apples<", ">iphone<"))));

    assertThat(app.text("L10n.wide", "en")).isEqualTo("Long");
    assertThat(app.text("L10n.any", "en")).isEqualTo("Choose");
    assertThat(app.text("L10n.phone", "en", 3)).isEqualTo("3 apples");
  }

  static Stream<String[]> broken() {
    return Stream.of(
        new String[] {
          plural(
              "a", "%#@x@", variable("x", "d", "other=%#@y@"), variable("y", "d", "other=%#@x@")),
          "7:\\d+: error: the plural variable \"x\" contains itself: x > y > x"
        },
        new String[] {
          plural("a", "%#@cont@", variable("count", "d", "other=x")),
          "5:\\d+: error: %#@cont@ names a plural variable[^^]*\\^\\s*Did you mean \"count\""
        },
        new String[] {plural("a", "%#@n@", variable("n", "@", "other=x")), "6:.*not a number"},
        new String[] {plural("a", "%#@n@", variable("n", "d", "one=x")), "6:.*no \"other\""},
        new String[] {plural("a", "%#@n@", variable("n", "d", "onee=x")), "is no plural category"},
        new String[] {APPLES.replace("PluralRule", "GenderRule"), "has the rule type"},
        new String[] {dict("a"), "4:1: error: \"a\" has no NSStringLocalizedFormatKey"},
        new String[] {dict("a", dict("NSStringVariableWidthRuleType")), "this rule has no texts"},
        new String[] {"<key>a</key><true/>", "the text of \"a\" must be a string"},
        new String[] {"<key>a</key>", "the key \"a\" has no value"},
        new String[] {string("a", "x <b>y</b>"), "markup in a text must be written with &lt;"},
        new String[] {string("a", "R & D"), "4:\\d+: error: this is not valid XML"});
  }

  @ParameterizedTest
  @MethodSource("broken")
  void reportsABrokenEntryAtItsLine(String entry, String error) {
    assertThat(project.resource(FILE, plist(entry)).compile()).hadErrorContainingMatch(error);
  }
}
