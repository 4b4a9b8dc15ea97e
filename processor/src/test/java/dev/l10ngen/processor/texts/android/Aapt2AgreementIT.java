package dev.l10ngen.processor.texts.android;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.AndroidToolchain;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that unusual but valid resources give the same texts as with aapt2 and Android's classes.
 */
class Aapt2AgreementIT {
  private static final List<String> PIECES =
      List.of(
          "a",
          "é",
          "\uD83D\uDE00",
          " ",
          "  ",
          "\n  ",
          "\t",
          "\u00A0",
          "\u2003",
          "\"",
          "\" ' \"",
          "\\'",
          "\\\"",
          "\\\\",
          "\\n",
          "\\t",
          "\\x",
          "\\ ",
          "\\@",
          "\\u0020",
          "\\u00e9",
          "&amp;",
          "&#32;",
          "&#10;",
          "&quot;",
          "&name;",
          "<![CDATA[ <i>x</i> ]]>",
          "<!-- c -->",
          "<b> x </b>",
          "<u></u>",
          "<xliff:g id=\"n\"> y </xliff:g>",
          "<xliff:g>\" z\"</xliff:g>",
          "x@string/k0",
          "x?");

  @TempDir Path root;

  @Test
  void readsEveryMixOfQuotesEscapesAndTagsAsAndroidDoes() {
    Random random = new Random(16);
    List<String> lines = new ArrayList<>();
    while (lines.size() < 1500) {
      String inside =
          random
              .ints(random.nextInt(7), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      // After an odd number of quotes, the apostrophe would be unquoted, which aapt2 rejects.
      if (inside.indexOf("\" ' \"") == inside.lastIndexOf("\" ' \"")
          && (!inside.contains("\" ' \"") || inside.startsWith("\" ' \""))) {
        lines.add(ResApp.string("k" + lines.size(), inside));
      }
    }
    ResApp app = new ResApp(root);
    app.cli()
        .writeFile(
            "res/values/strings.xml",
            "<!DOCTYPE resources [<!ENTITY name \"My  App\">]>\n"
                + ResApp.resources(lines.toArray(String[]::new)));
    dev.l10ngen.runtime.Table table = app.build().translations().table("strings");
    List<String> keys = List.copyOf(table.keys());

    List<String> answers =
        AndroidToolchain.queryResources(
            app.cli().folder(),
            keys.stream()
                .map(it -> new AndroidToolchain.ResourceQuery("en", "string", it, 0, List.of()))
                .toList());

    assertThat(keys).hasSize(lines.size());
    for (int i = 0; i < keys.size(); i++) {
      assertWithMessage(lines.get(Integer.parseInt(keys.get(i).substring(1))))
          .that(table.format(Locale.ENGLISH, keys.get(i)))
          .isEqualTo(answers.get(i));
    }
  }

  @Test
  void mergesSourceSetsAndVersionsAsAapt2Does() {
    Random random = new Random(27);
    CliRunner cli = new CliRunner(root);
    List<String> keys = IntStream.range(0, 60).mapToObj(it -> "k" + it).toList();
    // The Android Gradle plugin documents this order, from the lowest priority to the highest.
    List<String> resFolders =
        Stream.of("main", "paid", "debug", "paidDebug").map(it -> "src/" + it + "/res").toList();
    for (String res : Stream.concat(resFolders.stream(), Stream.of("src/free/res")).toList()) {
      for (String folder :
          List.of(
              "values", "values-v21", "values-de", "values-de-v23", "values-de-rAT", "values-fr")) {
        String path = res + "/" + folder;
        cli.writeFile(
            path + "/" + (random.nextBoolean() ? "strings" : "other") + ".xml",
            ResApp.resources(
                keys.stream()
                    .filter(it -> path.equals("src/main/res/values") || random.nextInt(6) == 0)
                    .map(
                        it ->
                            ResApp.string(
                                it,
                                !it.equals("k0") && random.nextInt(8) == 0
                                    ? "@string/k0"
                                    : it + " in " + path))
                    .toArray(String[]::new)));
      }
    }
    CompiledTables compiled =
        CompiledApp.compile(
            TableHelpers.readSet(root, ReadScope.ALL_LOCALES, "src/paidDebug/res")
                .value()
                .tables());
    dev.l10ngen.runtime.Table table = CompiledApp.load(compiled).translations().table("strings");
    List<AndroidToolchain.ResourceQuery> queries =
        Stream.of("en", "de", "de-AT", "fr", "ja")
            .flatMap(
                tag ->
                    keys.stream()
                        .map(
                            key ->
                                new AndroidToolchain.ResourceQuery(
                                    tag, "string", key, 0, List.of())))
            .toList();
    assertThat(
            queries.stream()
                .map(it -> table.format(Locale.forLanguageTag(it.localeTag()), it.name()))
                .toList())
        .containsExactlyElementsIn(AndroidToolchain.queryMergedResources(root, resFolders, queries))
        .inOrder();
  }

  @Test
  void fallsBackAndFollowsReferencesAsAndroidDoes() {
    ResApp app =
        new ResApp(root)
            .file(
                "values",
                ResApp.string("a", "base"),
                ResApp.string("b", "base"),
                ResApp.string("alias", "@string/b"),
                ResApp.string("c", "%1$b %2$,d %3$S"));
    List<String> folders =
        List.of(
            "en",
            "en-rGB",
            "en-rAU",
            "pt-rBR",
            "pt-rPT",
            "es",
            "b+es+419",
            "es-rMX",
            "zh-rCN",
            "zh-rTW",
            "sr",
            "b+sr+Latn",
            "iw",
            "de-land");
    for (int i = 0; i < folders.size(); i++) {
      app.file("values-" + folders.get(i), ResApp.string(i % 3 == 0 ? "a" : "b", folders.get(i)));
    }
    dev.l10ngen.runtime.Table table = app.build().translations().table("strings");
    List<AndroidToolchain.ResourceQuery> queries = new ArrayList<>();
    for (String tag :
        "en en-US en-GB en-AU pt-BR pt-PT es es-MX es-419 es-AR zh-CN zh-TW zh-HK sr sr-Latn he de fr"
            .split(" ")) {
      Stream.of("a", "b", "alias")
          .forEach(
              key ->
                  queries.add(
                      new AndroidToolchain.ResourceQuery(tag, "string", key, 0, List.of())));
    }
    queries.add(
        new AndroidToolchain.ResourceQuery("de", "string", "c", 0, List.of("x", 2500L, "up")));

    List<String> answers = AndroidToolchain.queryResources(app.cli().folder(), queries);

    assertThat(
            queries.stream()
                .map(
                    it ->
                        it
                            + table.format(
                                Locale.forLanguageTag(it.localeTag()),
                                it.name(),
                                it.arguments().toArray()))
                .toList())
        .containsExactlyElementsIn(
            IntStream.range(0, answers.size())
                .mapToObj(i -> queries.get(i) + answers.get(i))
                .toList());
  }
}
