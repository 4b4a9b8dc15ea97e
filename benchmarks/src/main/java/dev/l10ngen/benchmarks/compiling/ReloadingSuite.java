package dev.l10ngen.benchmarks.compiling;

import dev.l10ngen.benchmarks.harness.BenchmarkFiles;
import dev.l10ngen.benchmarks.harness.BenchmarkSuite;
import dev.l10ngen.benchmarks.harness.Median;
import dev.l10ngen.benchmarks.harness.ReportRow;
import dev.l10ngen.benchmarks.harness.ReportRow.Cost;
import dev.l10ngen.benchmarks.harness.TimedCommand;
import dev.l10ngen.overrides.OverrideWatcher;
import dev.l10ngen.overrides.TextOverrides;
import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.lang.ref.Reference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures a tenant's memory and the time until an edit shows, in an app of Home Assistant's size.
 */
public final class ReloadingSuite implements BenchmarkSuite {
  private static final String TABLE = "Localizable";
  private static final int TENANTS = 200;
  private static final int OVERRIDES_PER_TENANT = 20;
  private static final int EDITS = 15;
  private static final String UNTRANSLATED = "_untranslated";

  @Override
  public String name() {
    return "reloading";
  }

  @Override
  public List<ReportRow> run()
      throws IOException, InterruptedException, ReflectiveOperationException {
    Optional<Path> corpus = BenchmarkFiles.findCorpusApp("home-assistant");
    if (corpus.isEmpty()) {
      return List.of();
    }
    Path texts = copyTexts(corpus.get());
    addUntranslatedKeys(texts.resolve("en.lproj/" + TABLE + ".strings"));
    JavacProject project =
        new JavacProject(TABLE + ".strings", texts, BenchmarkFiles.createTempFolder(name()));
    Cost compile =
        new Cost(
            TimedCommand.measureMedians(
                3, TimedCommand.Result::millis, project.commandWithProcessor())[0],
            "ms");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {project.folder().resolve("classes").toUri().toURL()},
            getClass().getClassLoader())) {
      Translations translations =
          (Translations) loader.loadClass("app.L10n").getField("TRANSLATIONS").get(null);
      double[] edits = measureEdits(translations, texts);
      List<String> keys = plainKeys(translations.table(TABLE));
      List<String> untranslated = keys.stream().filter(it -> it.endsWith(UNTRANSLATED)).toList();
      List<String> translated =
          pickEvenly(keys.stream().filter(it -> !untranslated.contains(it)).toList());
      Cost limit = new Cost(100, "KB");
      return List.of(
          ReportRow.ofMaxCostRatio(
              "The first edit shows", new Cost(edits[0], "ms"), "a compile", compile, 0.1),
          ReportRow.ofMaxCostRatio(
              "An edit shows",
              new Cost(Median.of(Arrays.stream(edits)), "ms"),
              "a compile",
              compile,
              0.1),
          ReportRow.ofMaxCost(
              "A tenant with 20 overrides in German",
              measureTenant(translations, translated, List.of(Locale.GERMAN)),
              limit),
          ReportRow.ofMaxCost(
              "A tenant with one override in each of 20 locales",
              measureTenant(translations, translated, List.copyOf(translations.locales())),
              limit),
          ReportRow.ofMaxCost(
              "A tenant with 20 overrides that every locale falls back to",
              measureTenant(translations, untranslated, List.of(Locale.ENGLISH)),
              limit));
    }
  }

  private Path copyTexts(Path app) throws IOException {
    Path copy = BenchmarkFiles.createTempFolder(name());
    try (Stream<Path> files = Files.walk(app, 2)) {
      for (Path file : files.filter(it -> it.endsWith(TABLE + ".strings")).toList()) {
        Path target = copy.resolve(app.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
    return copy;
  }

  /** Adds keys that no locale translates, so that an override of one reaches all locales. */
  private static void addUntranslatedKeys(Path baseFile) throws IOException {
    List<String> entries =
        Files.readAllLines(baseFile).stream().filter(it -> it.matches("\"[\\w.]+\" = .*")).toList();
    List<String> added =
        pickEvenly(entries).stream()
            .map(it -> it.replaceFirst("\" = .*", UNTRANSLATED + "\" = \"Text\";"))
            .toList();
    Files.write(baseFile, added, StandardOpenOption.APPEND);
  }

  /** Picks keys that are far apart, because a tenant needs less memory for neighbouring ones. */
  private static List<String> pickEvenly(List<String> keys) {
    return IntStream.range(0, OVERRIDES_PER_TENANT)
        .mapToObj(i -> keys.get(i * keys.size() / OVERRIDES_PER_TENANT))
        .toList();
  }

  private static List<String> plainKeys(Table table) {
    return table.keys().stream()
        .filter(it -> Objects.requireNonNull(table.resolve(Locale.ENGLISH, it)).matches("[\\w ]+"))
        .toList();
  }

  /**
   * Returns the milliseconds from saving the German file until a lookup gives the new text, for
   * each edit.
   */
  private static double[] measureEdits(Translations translations, Path texts)
      throws IOException, InterruptedException {
    Table table = translations.table(TABLE);
    String key = plainKeys(table).get(0);
    Path german = texts.resolve("de.lproj/" + TABLE + ".strings");
    String content = Files.readString(german);
    double[] millis = new double[EDITS];
    OverrideWatcher watcher = TextOverrides.watch(translations, texts, TextOverrides::install);
    try (watcher) {
      for (int edit = 0; edit < EDITS; edit++) {
        // The pauses differ, so that the edits fall at different points of the watcher's interval.
        Thread.sleep(300 + 37L * edit);
        String text = "Text " + edit;
        long start = System.nanoTime();
        Files.writeString(
            german,
            content.replaceFirst(
                "(?m)^(\"" + Pattern.quote(key) + "\" = ).*", "$1\"" + text + "\";"));
        while (!table.format(Locale.GERMANY, key).equals(text)) {
          if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(1)) {
            throw new IllegalStateException("The edit of " + key + " did not show");
          }
          Thread.sleep(1);
        }
        millis[edit] = (System.nanoTime() - start) / 1e6;
      }
    }
    return millis;
  }

  /**
   * Returns the heap that one more tenant keeps alive, after all its texts were read in every
   * locale.
   */
  private static Cost measureTenant(
      Translations translations, List<String> keys, List<Locale> locales) {
    Table table = translations.table(TABLE);
    List<TextOverrides> tenants = new ArrayList<>();
    long before = 0;
    for (int tenant = 0; tenant <= TENANTS; tenant++) {
      Map<Locale, Map<String, String>> texts = new HashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        texts
            .computeIfAbsent(locales.get(i % locales.size()), unused -> new HashMap<>())
            .put(keys.get(i), "The wording that tenant " + tenant + " has chosen for text " + i);
      }
      TextOverrides overrides = TextOverrides.of(translations, texts);
      overrides.runIn(
          () ->
              translations
                  .locales()
                  .forEach(locale -> keys.forEach(key -> table.format(locale, key))));
      tenants.add(overrides);
      // The first tenant also loads what all of them share.
      before = tenant == 0 ? usedHeap() : before;
    }
    try {
      return new Cost((usedHeap() - before) / 1000.0 / TENANTS, "KB");
    } finally {
      Reference.reachabilityFence(tenants);
    }
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
