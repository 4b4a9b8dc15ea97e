package dev.l10ngen.processor.kinds.strings.uses;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.check.CheckedApp;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Plists;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceUsageTest {
  @TempDir Path root;

  private CheckedApp app(String file, String... code) {
    return new CheckedApp(root)
        .strings("en", "\"menu.open_file\" = \"Open\";")
        .file("src/" + file, code)
        .set(Setting.SOURCES, "src");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.swift | label.text = L10n.Menu.openFile.uppercased()
          A.swift | print("a \\(f("(", L10n.Menu.openFile)) b")
          A.swift | let url = "https://x"; L10n.Menu.openFile
          A.swift | typealias M = L10n.Menu; M.openFile
          A.swift | let m = L10n.Menu.self; m.openFile
          A.swift | L10n.menuOpenFile
          A.swift | tr(.menuOpenFile)
          A.swift | NSLocalizedString( "menu.open_file", comment: "a table: \\"X\\"")
          A.swift | NSLocalizedString(#"menu.open_file"#, tableName: nil, comment: "")
          A.swift | NSLocalizedString("menu.open\\u{5F}file", comment: "")
          A.swift | NSLocalizedString("menu.\\(action)", comment: "")
          A.swift | NSLocalizedString("menu." + action, comment: "")
          A.swift | String(localized: "menu.open_file", table: "Localizable")
          A.swift | "menu.open_file".localized
          A.swift | Text("menu.open_file"); Text("Not a key")
          A.m     | char c = '"'; NSLocalizedString(@"menu.open_file", nil);
          A.m     | NSLocalizedStringFromTable(@"menu.open_file", @"Localizable", nil);
          A.m     | [Localizable menuOpenFile];
          A.kt    | import app.L10n.Menu as M; val x = "${M.openFile()}"
          A.kt    | import app.L10n.Menu.openFile; val x = openFile()
          A.java  | import static app.L10n.Menu.*; class A { Object x = openFile(); }
          A.java  | class A { Supplier<String> x = app.L10n.Menu::openFile; }
          A.java  | table.format(user.locale(), "menu.open_file");
          """)
  void aUse(String file, String code) {
    assertThat(app(file, code).found()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.swift      | // L10n.Menu.openFile NSLocalizedString("gone", comment: "")
          A.swift      | /* /* nested */ L10n.Menu.openFile */
          A.swift      | print("L10n.Menu.openFile", "menu.open_file")
          A.swift      | L10n.Menu.openFileAgain; Other.Menu.openFile; x.openFile
          A.swift      | NSLocalizedString("menu.open_file", tableName: "Other", comment: "")
          A.swift      | NSLocalizedString(key, comment: ""); "Title".localizedUppercase
          A.swift      | NSLocalizedString("\\(key)", comment: "")
          A.swift      | /* Generated using SwiftGen */ L10n.Menu.openFile
          Pods/A.swift | L10n.Menu.openFile; "theirs".localized
          A.java       | import static app.L10n.Menu.openFile; class A {}
          A.txt        | L10n.Menu.openFile
          """)
  void noUse(String file, String code) {
    assertThat(app(file, code).found()).containsExactly("unused-key en menu.open_file");
  }

  @Test
  void anUndefinedKeyIsReportedAtItsLineOfCode() {
    CheckedApp app =
        app(
            "A.swift",
            "L10n.Menu.openFile",
            "let a = NSLocalizedString(",
            "  \"menu.open_fiel\", comment: \"\")",
            "let b = \"second\".localized",
            "let c = \"known\".localized // l10ngen:ignore undefined-key",
            "let d = String(localized: \"Hi \\(name)\")");
    assertThat(app.found())
        .containsExactly(
            "undefined-key menu.open_fiel", "undefined-key second", "undefined-key Hi %@");
    assertThat(app.text())
        .startsWith(
            "src/A.swift:3:3: warning: \"menu.open_fiel\" is not a key of the table \"Localizable\"");
    assertThat(app.text()).contains("Did you mean \"menu.open_file\"?");
  }

  @Test
  void catalogsAndPluralsAreUsedAsWell() {
    CheckedApp app =
        app(
            "A.swift",
            "String(localized: \"\\(n)% of \\(m.f(1))\")",
            "String(localized: \"\"\"",
            "  Two",
            "  lines",
            "  \"\"\")",
            "\"nope\".localized");
    app.file(
        "Localizable.xcstrings",
        Plists.catalog("'%lld%% of %@': {}", "'Two\\nlines': {}", "'Spare': {}"));
    assertThat(app.inputs("Localizable.xcstrings").found())
        .containsExactly("unused-key en Spare", "undefined-key nope");
    app.file(
        "p/en.lproj/Localizable.stringsdict",
        Plists.plist(Plists.plural("nope", "x"), Plists.plural("spare", "y")));
    assertThat(app.inputs("p/en.lproj").found())
        .containsAtLeast("unused-key en spare", "undefined-key Two\nlines");
    assertThat(app.found()).doesNotContain("unused-key en nope");
  }

  @Test
  void theUsersOwnPattern() {
    CheckedApp app =
        app(
            "A.kt",
            "say(\"menu.open_file\")",
            "say(\"typo\")",
            "// say(\"gone\")",
            "from(Other, x)");
    assertThat(app.found()).containsExactly("unused-key en menu.open_file");
    app.set(Setting.USAGE_PATTERN, "say\\(\"([^\"]+)\"", "from\\((?<table>\\w+), (\\w+)");
    assertThat(app.found()).containsExactly("undefined-key typo");
  }

  @Test
  void whatTheSystemReadsIsNotUnused() {
    CheckedApp app =
        app("A.swift", "L10n.Localizable.Menu.openFile")
            .file("en.lproj/InfoPlist.strings", "CFBundleName = Shop;")
            .file("en.lproj/Main.strings", "\"a1B-c2-D3e.normalTitle\" = Buy;", "spare = Spare;");
    assertThat(app.found()).containsExactly("unused-key en spare");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"",
        "\"\"\"",
        "/*",
        "\"\\(",
        "\"${",
        "#\"\\",
        "'",
        "NSLocalizedStringFromTable(@\"",
        "\"\\u{FFFFFF}\""
      })
  void unfinishedCodeIsReadAsFarAsItGoes(String ending) {
    CheckedApp app = app("A.swift", "L10n.Menu.openFile");
    for (String file : List.of("B.swift", "B.m", "B.kt", "B.java")) {
      Disk.write(root.resolve("src").resolve(file), ending.repeat(2_001));
    }
    assertThat(
            app.report().findings().stream()
                .map(Finding::rule)
                .filter(rule -> rule != Rule.UNDEFINED_KEY))
        .isEmpty();
  }
}
