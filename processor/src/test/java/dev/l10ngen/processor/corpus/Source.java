package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Formats a real app's texts through their generated class, and supplies sample arguments for them.
 */
record Source(Path files, GeneratedCode generated, List<StringTable> tables) {

  /** One text to compare. Each number among its arguments is {@code count}. */
  record Trial(StringTable table, IndexedKey key, Locale locale, int count) {
    String tag() {
      return locale.toLanguageTag();
    }

    boolean isPlural() {
      return key.entry().text().argumentUses().stream().anyMatch(Segment.Plural.class::isInstance);
    }

    boolean isTranslated() {
      return table.baseAndTranslations().stream()
          .anyMatch(it -> it.locale().equals(locale) && it.hasKey(key.name()));
    }

    /**
     * Returns sample arguments for the text that has this signature, which is either the source
     * text or its converted form.
     */
    List<Object> arguments(Signature signature) {
      List<Object> arguments = new ArrayList<>();
      for (ArgumentType own : key.signature().types()) {
        int position = arguments.size() + 1;
        ArgumentType type = signature.typeAt(position);
        boolean fraction =
            Stream.of(key.signature(), signature)
                .anyMatch(
                    it ->
                        it.parameters().size() >= position
                            && it.parameters()
                                .get(position - 1)
                                .style()
                                .filter(
                                    style ->
                                        style.formatSpec().notation().family()
                                            == FormatSpec.Notation.DECIMAL)
                                .isPresent());
        arguments.add(
            fraction
                ? (Object) (count + 0.1)
                : own.isNumber() || type.isNumber()
                    ? (Object) (long) count
                    : own == ArgumentType.CHAR ? (Object) 'x' : "A" + position);
      }
      return arguments;
    }

    @Override
    public String toString() {
      return tag() + " " + key.name() + " " + count;
    }
  }

  /**
   * Compiles the app's texts. {@code input} is the annotation's value, relative to the app's
   * folder.
   */
  static Source of(Path files, String input, Path scratch) {
    FixtureProject project =
        new FixtureProject(scratch).annotatePackage("value = \"" + input + "\", templates = {}");
    return new Source(
        files,
        GeneratedCode.of(project.compile("-Al10ngen.resourceRoots=" + files)),
        TableHelpers.read(files, input).value());
  }

  /**
   * Returns trials for every key without a date argument, in every locale. A plural is tried with
   * the counts 0 to 200, and English is also tried with a large number.
   */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    Set<Locale> locales = generated.translations().locales();
    for (Locale locale : locales) {
      for (StringTable table : tables) {
        for (IndexedKey key :
            keysOf(table).stream()
                .filter(it -> !it.signature().types().contains(ArgumentType.DATE))
                .toList()) {
          boolean plural =
              table.baseAndTranslations().stream()
                  .flatMap(it -> it.entry(key.name()).stream())
                  .flatMap(it -> it.text().argumentUses().stream())
                  .anyMatch(Segment.Plural.class::isInstance);
          IntStream counts = plural ? IntStream.rangeClosed(0, 200) : IntStream.of(42);
          boolean large =
              locale.equals(Locale.ENGLISH)
                  && key.signature().types().stream().anyMatch(ArgumentType::isNumber);
          IntStream.concat(counts, large ? IntStream.of(2500) : IntStream.of())
              .forEach(it -> trials.add(new Trial(table, key, locale, it)));
        }
      }
    }
    return trials;
  }

  /** Returns the keys that have an accessor, sorted. */
  List<IndexedKey> keysOf(StringTable table) {
    Set<String> shipped = generated.translations().table(table.name()).keys();
    return IndexedKey.allOf(List.of(table)).stream()
        .filter(it -> shipped.contains(it.name()))
        .toList();
  }

  String text(Trial trial) {
    return generated
        .translations()
        .table(trial.table().name())
        .format(
            trial.locale(), trial.key().name(), trial.arguments(trial.key().signature()).toArray());
  }

  /**
   * Returns the trials whose answer differs from our text, each with a description that shows both.
   */
  Map<Trial, String> differences(List<Trial> trials, List<String> answers) {
    assertThat(answers).hasSize(trials.size());
    Map<Trial, String> differences = new IdentityHashMap<>();
    for (int i = 0; i < trials.size(); i++) {
      String ours = text(trials.get(i));
      if (!ours.equals(answers.get(i))) {
        differences.put(
            trials.get(i), trials.get(i) + ": <" + ours + "> but <" + answers.get(i) + ">");
      }
    }
    return differences;
  }
}
