package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** A real app's files, compiled by a javac process with the packaged jars. */
record CorpusApp(Path files, String input, GeneratedCode generated) {
  private static final Map<String, CorpusApp> BUILT = new HashMap<>();

  /** One key, with its Java accessor and the path of its Swift accessor. */
  record Call(String table, String key, Method method, String swiftPath) {
    /** Returns sample arguments that differ by position. */
    Object[] arguments(int count) {
      Class<?>[] types = method.getParameterTypes();
      Object[] arguments = new Object[types.length - 1];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] =
            switch (types[i + 1].getSimpleName()) {
              case "int" -> Integer.valueOf(count + i);
              case "long" -> Long.valueOf(count + i);
              case "double" -> Double.valueOf(count + 0.5);
              default -> "<" + (i + 1) + ">";
            };
      }
      return arguments;
    }

    String text(String tag, Object[] arguments) {
      Object[] all = new Object[arguments.length + 1];
      all[0] = Locale.forLanguageTag(tag);
      System.arraycopy(arguments, 0, all, 1, arguments.length);
      return (String) GeneratedCode.invokeStatic(method, all);
    }
  }

  /** Builds each app once for all tests. */
  static synchronized CorpusApp of(String name) {
    return BUILT.computeIfAbsent(name, CorpusApp::build);
  }

  private static CorpusApp build(String name) {
    Path root =
        Prerequisites.projectRoot()
            .resolve("processor/target/apps/" + name + "-" + UUID.randomUUID());
    Path files =
        name.equals("sample-app")
            ? Prerequisites.projectRoot().resolve("sample-app/src/main/resources")
            : Prerequisites.corpusPath(name);
    if (name.equals("utm")) {
      files = FileHelpers.copyFolder(files, root.resolve("fixed"));
      Path french = files.resolve("fr.lproj/Localizable.strings");
      FileHelpers.write(french, FileHelpers.readString(french).replace("\";=", "\";"));
    }
    String input =
        switch (name) {
          case "sparkle" -> "Sparkle.strings";
          case "datetools" -> "DateTools.strings";
          case "rectangle" -> "Main.xcstrings";
          case "coteditor" -> ".";
          default -> "Localizable.strings";
        };
    FixtureProject project = new FixtureProject(root).annotatePackage('"' + input + '"');
    project.runJavac("-Al10ngen.resourceRoots=" + files).assertSucceeded();
    return new CorpusApp(
        files, input, new GeneratedCode(project.classesFolder(), project.generatedSourcesFolder()));
  }

  /** Returns every accessor. L10nGen's own naming determines which key each one belongs to. */
  List<Call> calls() {
    List<StringTable> tables = TableHelpers.read(files, input).value();
    Map<IndexedKey, String> java = paths(tables, TargetLanguage.JAVA);
    Map<IndexedKey, String> swift = paths(tables, TargetLanguage.SWIFT);
    Map<String, Method> methods = generated.accessors();
    assertThat(methods.keySet()).containsExactlyElementsIn(java.values());
    return java.keySet().stream()
        .map(
            key ->
                new Call(key.tableName(), key.name(), methods.get(java.get(key)), swift.get(key)))
        .toList();
  }

  private static Map<IndexedKey, String> paths(List<StringTable> tables, TargetLanguage language) {
    Map<IndexedKey, String> paths = new TreeMap<>(Comparator.comparing(IndexedKey::index));
    NamingOptions options = new NamingOptions("L10n", true, ".", TextOptions.Naming.L10NGEN);
    for (NamedGroup<Accessor> table :
        AccessorNamer.assignNames(tables, IndexedKey.allOf(tables), options, language).value()) {
      table
          .valuesByPath(tables.size() == 1 ? "L10n" : "L10n." + table.name())
          .forEach((path, it) -> paths.put(it.key(), path));
    }
    return paths;
  }
}
