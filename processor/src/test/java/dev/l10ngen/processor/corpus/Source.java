package dev.l10ngen.processor.corpus;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import dev.l10ngen.processor.testing.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A real app's texts through their generated class, with arguments to try them on. */
record Source(Path files, Generated generated, List<Table> tables) {

  /** One text to compare. Each number among its arguments is {@code count}. */
  record Trial(Table table, Key key, Locale locale, int count) {
    String tag() {
      return locale.toLanguageTag();
    }

    boolean isPlural() {
      return key.entry().text().uses().stream().anyMatch(Segment.Plural.class::isInstance);
    }

    boolean isTranslated() {
      return table.locales().stream()
          .anyMatch(it -> it.locale().equals(locale) && it.has(key.name()));
    }

    /** For the text that has this signature, be it the source or what was made of it. */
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
                                .filter(style -> style.look().form().family() == Look.Form.FRACTION)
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

  /** {@code input} is the annotation's value, from the app's folder. */
  static Source of(Path files, String input, Path scratch) {
    Project project = new Project(scratch).annotate("value = \"" + input + "\", templates = {}");
    return new Source(
        files,
        Generated.of(project.compile("-Al10ngen.resourceRoots=" + files)),
        Tables.read(files, input).value());
  }

  /**
   * Every key without a date, in every locale. A plural has the counts 0 to 200, and English a
   * large one too.
   */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    Set<Locale> locales = generated.translations().locales();
    for (Locale locale : locales) {
      for (Table table : tables) {
        for (Key key :
            keysOf(table).stream()
                .filter(it -> !it.signature().types().contains(ArgumentType.DATE))
                .toList()) {
          boolean plural =
              table.locales().stream()
                  .flatMap(it -> it.entry(key.name()).stream())
                  .flatMap(it -> it.text().uses().stream())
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

  /** Those that have an accessor, sorted. */
  List<Key> keysOf(Table table) {
    Set<String> shipped = generated.translations().table(table.name()).keys();
    return Key.of(List.of(table)).stream().filter(it -> shipped.contains(it.name())).toList();
  }

  String text(Trial trial) {
    return generated
        .translations()
        .table(trial.table().name())
        .format(
            trial.locale(), trial.key().name(), trial.arguments(trial.key().signature()).toArray());
  }

  /** The trials whose answer is not our text, each with both. */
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
