package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Project;
import dev.l10ngen.processor.testing.Tables;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** A real app's files, compiled by the real javac with the packaged jars. */
record App(Path files, String input, Generated generated) {
  private static final Map<String, App> BUILT = new HashMap<>();

  /** One key, as both languages name it. */
  record Call(String table, String key, Method method, String swiftPath) {
    /** Values that tell the positions apart. */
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
      return (String) Generated.invoke(method, all);
    }
  }

  /** Builds each app once for all tests. */
  static synchronized App of(String name) {
    return BUILT.computeIfAbsent(name, App::build);
  }

  private static App build(String name) {
    Path root =
        Prerequisites.root().resolve("processor/target/apps/" + name + "-" + UUID.randomUUID());
    Path files =
        name.equals("sample-app")
            ? Prerequisites.root().resolve("sample-app/src/main/resources")
            : Prerequisites.corpus(name);
    if (name.equals("utm")) {
      files = Disk.copy(files, root.resolve("mended"));
      Path french = files.resolve("fr.lproj/Localizable.strings");
      Disk.write(french, Disk.read(french).replace("\";=", "\";"));
    }
    String input =
        switch (name) {
          case "sparkle" -> "Sparkle.strings";
          case "datetools" -> "DateTools.strings";
          case "rectangle" -> "Main.xcstrings";
          case "coteditor" -> ".";
          default -> "Localizable.strings";
        };
    Project project = new Project(root).annotate('"' + input + '"');
    project.javacProcess("-Al10ngen.resourceRoots=" + files).succeeded();
    return new App(files, input, new Generated(project.classes(), project.generatedSources()));
  }

  /** Every accessor. Which key each stands for is taken from the product's naming. */
  List<Call> calls() {
    List<Table> tables = Tables.read(files, input).value();
    Map<Key, String> java = paths(tables, Language.JAVA);
    Map<Key, String> swift = paths(tables, Language.SWIFT);
    Map<String, Method> methods = generated.accessors();
    assertThat(methods.keySet()).containsExactlyElementsIn(java.values());
    return java.keySet().stream()
        .map(key -> new Call(key.table(), key.name(), methods.get(java.get(key)), swift.get(key)))
        .toList();
  }

  private static Map<Key, String> paths(List<Table> tables, Language language) {
    Map<Key, String> paths = new TreeMap<>(Comparator.comparing(Key::index));
    NameOptions options = new NameOptions("L10n", true, ".");
    for (Group<Accessor> table :
        AccessorNames.of(tables, Key.of(tables), options, language).value()) {
      table
          .byPath(tables.size() == 1 ? "L10n" : "L10n." + table.name())
          .forEach((path, it) -> paths.put(it.key(), path));
    }
    return paths;
  }
}
