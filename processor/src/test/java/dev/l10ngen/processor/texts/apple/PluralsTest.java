package dev.l10ngen.processor.texts.apple;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.l10ngen.core.testing.PluralFileFixtures.dict;
import static dev.l10ngen.core.testing.PluralFileFixtures.plist;
import static dev.l10ngen.core.testing.PluralFileFixtures.plural;
import static dev.l10ngen.core.testing.PluralFileFixtures.string;
import static dev.l10ngen.core.testing.PluralFileFixtures.variable;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.PropertyListParser;
import com.google.testing.compile.Compilation;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the plural, width and device rules of {@code .stringsdict} files, and invalid entries. */
class PluralsTest {
  private static final String FILE = "en.lproj/Localizable.stringsdict";
  private static final String APPLES =
      plural("apples", "%#@n@", variable("n", "d", "zero=None", "one=An apple", "other=%d apples"));

  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root);
  }

  private GeneratedCode build(String... entries) {
    return GeneratedCode.of(project.writeResource(FILE, plist(entries)).compile());
  }

  @Test
  void usesZeroInAnyLanguageAndTheRulesOfTheTextThatIsShown() {
    GeneratedCode app =
        GeneratedCode.of(
            project.writeStrings("ru", "").writeResource(FILE, plist(APPLES)).compile());

    assertThat(app.callAccessor("L10n.apples", "en", 0)).isEqualTo("None");
    // Russian would choose "one" for 21.
    assertThat(app.callAccessor("L10n.apples", "ru", 21)).isEqualTo("21 apples");
  }

  @Test
  void countsTheDigitsThatAreShown() {
    GeneratedCode app =
        build(
            plural("exact", "%#@n@", variable("n", "f", "one=%.1f apple", "other=%.1f apples")),
            plural("round", "%#@n@", variable("n", "f", "one=%.0f apple", "other=%.0f apples")));

    assertThat(app.callAccessor("L10n.exact", "en", 1.0)).isEqualTo("1.0 apples");
    assertThat(app.callAccessor("L10n.round", "en", 1.2)).isEqualTo("1 apple");
  }

  @Test
  void takesPlaceholdersThatAppearOnlyInVariants() {
    GeneratedCode app =
        build(plural("a", "%#@n@", variable("n", "d", "one=One for %@", "other=%d for %@")));

    assertThat(app.callAccessor("L10n.a", "en", 1, "Zoë")).isEqualTo("One for Zoë");
    assertThat(app.callAccessor("L10n.a", "en", 2, "Zoë")).isEqualTo("2 for Zoë");
  }

  @Test
  void letsTheStringsFileNameAVariableOfTheEntryThatWins() {
    project.writeStrings("en", "apples = \"%#@n@\";");

    assertThat(build(APPLES).callAccessor("L10n.apples", "en", 1)).isEqualTo("An apple");
  }

  @Test
  void skipsAnUnfinishedVariableThatNothingRefersTo() {
    String entry =
        plural("a", "%#@n@", variable("n", "d", "other=%d"), variable("old", "d", "one=x"));

    assertThat(build(entry).callAccessor("L10n.a", "en", 2)).isEqualTo("2");
  }

  @Test
  void reportsAnEmptyVariantThatIsTheWholeText() {
    project
        .writeResource(FILE, plist(APPLES))
        .writeResource(FILE.replace("en.", "de."), plist(APPLES.replace("An apple", "")));

    assertThat(project.compile()).hadWarningContaining("\"apples\" is empty in de");
  }

  @Test
  void anEmptyVariableCanSkipAnArgumentThatIsNotANumber() {
    GeneratedCode app =
        build(
            plural(
                "by",
                "%#@skip@%#@n@",
                variable("skip", "ld", "one=", "other="),
                variable("n", "ld", "one=%1$@ and another", "other=%1$@ and %ld others")));
    assertThat(app.callAccessor("L10n.by", "en", "Sam", 3)).isEqualTo("Sam and 3 others");
  }

  @Test
  void readsABinaryPropertyList() throws Exception {
    byte[] binary =
        BinaryPropertyListWriter.writeToArray(
            PropertyListParser.parse(plist(APPLES).getBytes(UTF_8)));
    FileHelpers.write(project.resourcesFolder().resolve(FILE), binary);

    assertThat(project.compileAndLoad().callAccessor("L10n.apples", "en", 1)).isEqualTo("An apple");
  }

  @Test
  void picksTheWidestTextAndTheDefaultDevice() {
    String device = "NSStringDeviceSpecificRuleType";
    GeneratedCode app =
        build(
            dict(
                "wide",
                dict("NSStringVariableWidthRuleType", string("100", "Long"), string("20", "S"))),
            dict("any", dict(device, string("iphone", "Tap"), string("other", "Choose"))),
            dict(
                "phone",
                dict(device, string("mac", "Click"), APPLES.replace(">apples<", ">iphone<"))));

    assertThat(app.callAccessor("L10n.wide", "en")).isEqualTo("Long");
    assertThat(app.callAccessor("L10n.any", "en")).isEqualTo("Choose");
    assertThat(app.callAccessor("L10n.phone", "en", 3)).isEqualTo("3 apples");
  }

  static Stream<String[]> invalidEntries() {
    return Stream.of(
        new String[] {
          plural(
              "a", "%#@x@", variable("x", "d", "other=%#@y@"), variable("y", "d", "other=%#@x@")),
          "7:\\d+: warning: the plural variable \"x\" contains itself: x > y > x"
        },
        new String[] {
          plural("a", "%#@cont@", variable("count", "d", "other=x")),
          "5:\\d+: warning: %#@cont@ refers to a plural variable[^^]*\\^\\s*Did you mean \"count\""
        },
        new String[] {plural("a", "%#@n@", variable("n", "d", "onee=x")), "no \"other\""},
        new String[] {dict("a"), "4:1: warning: \"a\" has no NSStringLocalizedFormatKey"},
        new String[] {dict("a", dict("NSStringVariableWidthRuleType")), "this rule has no texts"},
        new String[] {"<key>a</key><true/>", "the text of \"a\" must be a string"});
  }

  @ParameterizedTest
  @MethodSource("invalidEntries")
  void anInvalidEntryDoesNotAffectTheOthers(String entry, String warning) {
    project
        .writeResource(FILE, plist(entry, APPLES))
        .writeResource(FILE.replace("en.", "de."), plist(entry, APPLES));
    Compilation compilation = project.compile();
    assertThat(compilation).hadWarningContainingMatch(warning);
    assertThat(compilation).hadWarningCount(1);
    assertThat(GeneratedCode.of(compilation).accessors().keySet()).containsExactly("L10n.apples");

    project.writeResource(FILE, plist(APPLES.replace(">apples<", ">a<"), APPLES));
    compilation = project.compile();
    assertThat(compilation).hadWarningContainingMatch(warning);
    assertThat(compilation).hadWarningCount(1);
    assertThat(GeneratedCode.of(compilation).callAccessor("L10n.a", "de", 2)).isEqualTo("2 apples");
  }

  static Stream<String[]> recoverableEntries() {
    return Stream.of(
        new String[] {APPLES.replace(">d<", ">Int<"), "6:.*not a number"},
        new String[] {APPLES.replace(">zero<", ">zeroo<"), "is not a plural category"},
        new String[] {APPLES.replace("PluralRule", "PluralsRule"), "has the unknown rule type"});
  }

  @ParameterizedTest
  @MethodSource("recoverableEntries")
  void anInvalidEntryWhoseMeaningIsClearIsKept(String entry, String warning) {
    Compilation compilation = project.writeResource(FILE, plist(entry)).compile();
    assertThat(compilation).hadWarningContainingMatch(warning);
    assertThat(GeneratedCode.of(compilation).callAccessor("L10n.apples", "en", 1))
        .isEqualTo("An apple");
  }

  @Test
  void aTranslationThatNeedsOtherAndLacksItFallsBack() {
    project.writeResource(
        FILE.replace("en.", "de."),
        plist(plural("apples", "%#@n@", variable("n", "d", "one=Ein Apfel"))));
    assertThat(build(APPLES).callAccessor("L10n.apples", "de", 2)).isEqualTo("2 apples");
  }

  @Test
  void everyWidthIsTypedAndChecked() {
    String rule = "NSStringVariableWidthRuleType";
    project.writeResource(
        FILE.replace("en.", "de."),
        plist(dict("hi", dict(rule, string("9", "%d"), string("20", "Hallo")))));
    GeneratedCode app = build(dict("hi", dict(rule, string("9", "%@"), string("20", "Welcome"))));
    assertThat(app.callAccessor("L10n.hi", "de", "Zoë")).isEqualTo("Hallo");
    assertThat(project.compile()).hadWarningContaining("does not match its text for \"9\"");
  }

  static Stream<String[]> brokenFiles() {
    return Stream.of(
        new String[] {"<key>a</key>", "the key \"a\" has no value"},
        new String[] {string("a", "x <b>y</b>"), "markup in a text must be written with &lt;"},
        new String[] {string("a", "R & D"), "4:\\d+: error: this is not valid XML"});
  }

  @ParameterizedTest
  @MethodSource("brokenFiles")
  void reportsABrokenFileAtItsLine(String entry, String error) {
    assertThat(project.writeResource(FILE, plist(entry)).compile()).hadErrorContainingMatch(error);
  }
}
