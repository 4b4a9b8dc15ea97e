package dev.l10ngen.builds;

import java.util.List;

/**
 * One setting in the spelling of each entry point.
 *
 * @param annotation an element of the annotation, or an option of javac if it starts with {@code
 *     -A}
 * @param effect a regular expression for what the outputs contain only with this setting
 */
record SettingExample(
    String name, String annotation, String commandLine, String gradle, String effect) {

  /** The settings that change the generated files. The first two say where the texts are. */
  static final List<SettingExample> GENERATING =
      List.of(
          new SettingExample(
              "value",
              "value = \"words.properties\"",
              "texts/words.properties",
              "texts.from('texts/words.properties')",
              "texts of words"),
          new SettingExample(
              "resourceRoots", "-Al10ngen.resourceRoots=texts", "", "", "texts of words"),
          new SettingExample(
              "className",
              "className = \"Words\"",
              "--java-class app.Words",
              "className = 'app.Words'",
              "class Words"),
          new SettingExample(
              "access",
              "access = Access.PACKAGE",
              "--access package",
              "access = dev.l10ngen.Access.PACKAGE",
              "\nfinal class Words"),
          new SettingExample(
              "baseLocale",
              "baseLocale = \"de\"",
              "--option baseLocale=de",
              "baseLocale = 'de'",
              "locales=\\[de,"),
          new SettingExample(
              "style",
              "style = Style.FLAT",
              "--option style=flat",
              "style = 'FLAT'",
              " menuOpen\\("),
          new SettingExample(
              "separator",
              "separator = \"Z\"",
              "--option separator=Z",
              "separator = 'Z'",
              " cartTotal\\("),
          new SettingExample(
              "naming",
              "naming = Naming.SWIFTGEN",
              "--option naming=swiftgen",
              "naming = 'SWIFTGEN'",
              "CannotBeUndoneAtAll\\("),
          new SettingExample(
              "deferred",
              "deferred = true",
              "--option deferred=true",
              "deferred = true",
              "static Message "),
          new SettingExample(
              "strict",
              "strict = true",
              "--option strict=true",
              "strict = true",
              "cartTotal\\(CharSequence "),
          new SettingExample(
              "explicitLocale",
              "explicitLocale = true",
              "--option explicitLocale=true",
              "explicitLocale = true",
              "(?s)\\A(?!.*CurrentLocale)"),
          new SettingExample(
              "html", "html = true", "--option html=true", "html = true", " menuOpenAsHtml\\("),
          new SettingExample(
              "enums",
              "enums = @EnumKeys(type = java.nio.file.LinkOption.class, prefix = \"link\")",
              "--option enums=link=java.nio.file.LinkOption",
              "enums.put('link', 'java.nio.file.LinkOption')",
              "case NOFOLLOW_LINKS:"),
          new SettingExample(
              "isolateArguments",
              "isolateArguments = true",
              "--option isolateArguments=true",
              "isolateArguments = true",
              "total=Summe %E2%81%A8"),
          new SettingExample(
              "encoding",
              "encoding = \"windows-1251\"",
              "--option encoding=windows-1251",
              "encoding = 'windows-1251'",
              "open=%D0%96"),
          new SettingExample(
              "syntax",
              "syntax = Syntax.PRINTF",
              "--option syntax=printf",
              "syntax = 'PRINTF'",
              "cartTotal\\(\\w+ p1\\)"),
          new SettingExample(
              "apostrophes",
              "apostrophes = Apostrophes.DOUBLED",
              "--option apostrophes=doubled",
              "apostrophes = 'DOUBLED'",
              "all=100%25\n"),
          new SettingExample(
              "templates",
              "templates = \"note=Note.swift\"",
              "-n note",
              "templates = ['note=Note.swift']",
              "Note:"),
          new SettingExample(
              "templateFolder",
              "-Al10ngen.templateFolder=templates",
              "--template-folder templates",
              "templateFolder = file('templates')",
              "Note:"),
          new SettingExample(
              "templateParams",
              "templateParams = \"tone=warm\"",
              "--param tone=warm",
              "templateParams.add('tone=warm')",
              "Note: warm"),
          new SettingExample(
              "templateOutput",
              "-Al10ngen.templateOutput=out",
              "-o out/Note.swift",
              "swiftOutput = file('out')",
              "out/Note.swift"),
          new SettingExample(
              "convertTo",
              "convertTo = \"android=res\"",
              "",
              "convertTo('android', 'out/res')",
              "out/res/values/"),
          new SettingExample(
              "pseudoLocales",
              "-Al10ngen.pseudoLocales",
              "--pseudo-locales",
              "pseudoLocales = true",
              "en_XA"));

  /** The settings that change the findings. The last one names the report. */
  static final List<SettingExample> CHECKING =
      List.of(
          new SettingExample(
              "sources",
              "-Al10ngen.sources=code",
              "--sources code",
              "sources.from('code')",
              "\"unused-key\""),
          new SettingExample(
              "classPath",
              "-Al10ngen.classPath=library",
              "--class-path library",
              "classPath.from('library')",
              "\\A(?![\\s\\S]*uses \\\\?\"theirs)"),
          new SettingExample(
              "usagePattern",
              "-Al10ngen.usagePattern=tr:([a-z]+)",
              "--usage-pattern tr:([a-z]+)",
              "usagePattern = 'tr:([a-z]+)'",
              "\"undefined-key\""),
          new SettingExample(
              "rules",
              "-Al10ngen.rules=untranslated=warning",
              "--rules untranslated=warning",
              "rules.put('untranslated', 'warning')",
              "\"rule\": \"untranslated\""),
          new SettingExample(
              "ignore",
              "-Al10ngen.ignore=hidden",
              "--ignore hidden",
              "ignore.add('hidden')",
              "\\A(?![\\s\\S]*\"hidden\")"),
          new SettingExample(
              "warningsAsErrors",
              "-Al10ngen.warningsAsErrors",
              "--warnings-as-errors",
              "warningsAsErrors = true",
              "\"severity\": \"error\""),
          new SettingExample(
              "showAll",
              "-Al10ngen.showAll",
              "--show-all",
              "showAll = true",
              "error: \"k19\" is missing"),
          new SettingExample(
              "report",
              "-Al10ngen.report=out/report.json",
              "-o out/report.json",
              "report = file('out/report.json')",
              "out/report.json"));

  /** The settings that write a baseline. */
  static final List<SettingExample> ACCEPTING =
      List.of(
          new SettingExample(
              "baseline",
              "-Al10ngen.baseline=out/accepted.json",
              "--baseline out/accepted.json",
              "baseline = file('out/accepted.json')",
              "out/accepted.json"),
          new SettingExample(
              "updateBaseline",
              "-Al10ngen.updateBaseline",
              "--update-baseline",
              "-Pl10ngen.updateBaseline",
              "baselineVersion"));
}
