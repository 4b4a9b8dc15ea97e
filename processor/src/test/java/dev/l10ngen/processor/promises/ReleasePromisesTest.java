package dev.l10ngen.processor.promises;

import static com.google.common.truth.Truth.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.l10ngen.Access;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.javac.L10nProcessor;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Message;
import dev.l10ngen.runtime.Translations;
import dev.l10ngen.spring.L10nMessageSource;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release has promised: its names stay, and what users built with it still runs. */
class ReleasePromisesTest {
  private static final Path RESOURCES =
      Prerequisites.projectRoot().resolve("processor/src/test/resources");

  /** The jar holds what release 0.1.0 made of the files in {@code release}. Never rebuild it. */
  @Test
  void classesAndTablesOfFormatVersion1StillRun() {
    GeneratedCode app = new GeneratedCode(RESOURCES.resolve("tables-v1.jar"), RESOURCES);

    assertThat(app.callAccessor("L10n.Localizable.title", "pl")).isEqualTo("Sklep");
    assertThat(app.callAccessor("L10n.Localizable.odd", "pl")).isEqualTo("Half a pair: \uD83D");
    assertThat(
            app.callAccessor(
                "L10n.Localizable.Styles.all",
                "en",
                "a",
                "b",
                7,
                1000L,
                8,
                255,
                255,
                2.675,
                1234.5,
                0.5,
                'c',
                16L,
                3,
                1))
        .isEqualTo("a|    b|+000,007|1,000|10|0xff|FF|2.68|1.2E+03|0.5|c|0x10|  1");
    assertThat(app.callAccessor("L10n.Plurals.apples", "en", 0L)).isEqualTo("No apples");
    assertThat(app.callAccessor("L10n.Plurals.apples", "pl", 22L)).isEqualTo("22 jabłka");
    assertThat(app.translations().table("Plurals").format(Locale.US, "apples", 1))
        .isEqualTo("An apple");
    assertThat(((Message) app.callStatic("Later.apples", 5L)).format(Locale.US))
        .isEqualTo("5 apples");
  }

  /** A new name is added to the pinned file by running with -Dl10ngen.pin. None is ever removed. */
  @Test
  void everyPinnedNameIsStillThere(@TempDir Path root) throws Exception {
    Set<String> names = new TreeSet<>();
    addPackage(Access.class, names);
    addPackage(Translations.class, names);
    addPackage(L10nMessageSource.class, names);
    GeneratedCode app = generate(root);
    for (Path file : FileHelpers.findFiles(app.classesFolder().resolve("app"), ".class")) {
      if (!file.getFileName().toString().startsWith("package-info")) {
        addType(app.loadClass(Folders.stemOf(file)), names);
      }
    }
    Stream.of(Rule.values()).forEach(rule -> names.add("rule " + rule.id()));
    new L10nProcessor().getSupportedOptions().forEach(option -> names.add("option " + option));
    addCommand(List.of(), root, names);
    names.addAll(OutputNames.of(RESOURCES.resolve("release"), root.resolve("outputs")));
    Path pinned = RESOURCES.resolve("public-names.txt");
    if (Boolean.getBoolean("l10ngen.pin")) {
      Set<String> all = new TreeSet<>(names);
      all.addAll(Files.readAllLines(pinned));
      Files.write(pinned, all);
    }

    assertThat(names).containsExactlyElementsIn(Files.readAllLines(pinned));
  }

  private static GeneratedCode generate(Path root) {
    FixtureProject project = new FixtureProject(root);
    FileHelpers.copyFolder(RESOURCES.resolve("release"), project.resourcesFolder());
    project.writeSource(
        "package-info",
        """
        @GenerateL10n(".")
        @GenerateColors("colors.txt")
        @GenerateImages("Media.xcassets")
        @GenerateStoryboards("Main.storyboard")
        package app;
        import dev.l10ngen.*;
        """);
    project.writeSource(
        "Push",
        """
        package app;
        @dev.l10ngen.GenerateL10n(value = "Plurals.xcstrings", className = "Later", deferred = true)
        class Push {}
        """);
    project
        .writeResource(
            "bundle/messages.properties", "all={a} {b,number} {c,date} {d,select,other{}}")
        .writeSource(
            "Web",
            """
            package app;

            @dev.l10ngen.GenerateL10n(value = "bundle/messages.properties", className = "Bundled")
            class Web {}
            """);
    return GeneratedCode.of(project.compile());
  }

  private static void addPackage(Class<?> member, Set<String> names) throws Exception {
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackagesOf(member)) {
      if (type.getPackageName().equals(member.getPackageName())) {
        addType(type.reflect(), names);
      }
    }
  }

  private static void addType(Class<?> type, Set<String> names) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    names.add(type.toGenericString());
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        Object value = method.getDefaultValue();
        String fallback =
            value == null ? "" : " default " + Arrays.deepToString(new Object[] {value});
        names.add(method.toGenericString() + fallback);
      }
    }
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(names::add);
    Stream.of(type.getConstructors()).forEach(each -> names.add(each.toGenericString()));
  }

  /** The options and subcommands that a command's help lists. */
  private static void addCommand(List<String> words, Path folder, Set<String> names) {
    String usage = new CliRunner(folder).run(String.join(" ", words), "--help").assertSucceeded();
    String[] help = usage.split("\nExamples:", 2)[0].split("\nCommands:", 2);
    Set<String> flags = new TreeSet<>();
    Pattern.compile("(?<=^ {1,8}|, )--?[A-Za-z][\\w-]*", Pattern.MULTILINE)
        .matcher(help[0])
        .results()
        .forEach(flag -> flags.add(flag.group()));
    flags.forEach(flag -> names.add(("l10ngen " + String.join(" ", words)).strip() + " " + flag));
    Pattern.compile("^  (\\w[\\w-]*(?:, \\w[\\w-]*)*)", Pattern.MULTILINE)
        .matcher(help.length > 1 ? help[1] : "")
        .results()
        .flatMap(line -> Stream.of(line.group(1).split(", ")))
        .forEach(
            name ->
                addCommand(Stream.concat(words.stream(), Stream.of(name)).toList(), folder, names));
  }
}
