package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How certain it is that the braces in a table's strings are ICU arguments, as for Cash App's
 * Paraphrase. Android itself gives them no meaning.
 */
enum IcuEvidence {
  /** Braces are text. */
  NONE,
  /**
   * Most texts with placeholders have one like <code>{name}</code>, which any library may fill in.
   */
  NAMES,
  /** A text has a plural or a select, or the build or the user says so. */
  CERTAIN;

  // This pattern excludes {{name}}, ${name} and #{name}, which belong to template engines.
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "(?<![{$#])\\{\\s*+(?:[\\p{L}_][\\p{L}\\p{N}_]*+|[0-9]++(?!\\s*+,\\s*+[0-9}]))\\s*+[,}]");
  private static final Pattern PLURAL_OR_SELECT =
      Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");

  /** A stray text of another syntax among this many is no reason to doubt. */
  private static final int CLEAR_MAJORITY = 10;

  /** The evidence in a table, and a note if its texts also speak for another reading. */
  record Choice(IcuEvidence evidence, Optional<String> note) {}

  static Choice of(
      AndroidStoredTable table, ResourceLayer defaultLayer, TextOptions.Syntax syntax) {
    if (syntax != TextOptions.Syntax.AUTO) {
      return new Choice(syntax == TextOptions.Syntax.ICU ? CERTAIN : NONE, Optional.empty());
    }
    List<String> texts =
        defaultLayer.resources().values().stream()
            .filter(
                it ->
                    it.type() == AndroidResource.Type.STRING
                        && it.dialect() == ResourceDialect.ANDROID)
            .flatMap(
                it ->
                    it.items().get(0).value() instanceof ResourceValue.TextValue value
                            && value.formatted()
                        ? Stream.of(value.displayText().text())
                        : Stream.empty())
            .toList();
    long named = texts.stream().filter(IcuEvidence::hasArgument).count();
    if (named == 0) {
      return new Choice(NONE, Optional.empty());
    }
    if (texts.stream().anyMatch(IcuEvidence::hasPluralOrSelect)
        || table.folders().stream().anyMatch(it -> it.module().usesParaphrase())) {
      return new Choice(CERTAIN, Optional.empty());
    }
    long printf = texts.stream().filter(JavaFormatDetector::hasPlaceholders).count();
    boolean isIcu = named >= printf;
    String note =
        NotePaths.shortPath(table.ownFiles().get(0))
            + (isIcu
                ? " has as many texts with {name} as with %s, or more, so every {name} is a parameter. To keep them as text, set syntax to PRINTF."
                : " has more texts with %s than with {name}, so every {name} stays text. To make them parameters, set syntax to ICU.");
    return new Choice(
        isIcu ? NAMES : NONE,
        Optional.of(note)
            .filter(it -> Math.min(named, printf) * CLEAR_MAJORITY > Math.max(named, printf)));
  }

  /** Returns whether a base text is meant as an ICU message. */
  boolean appliesTo(String text) {
    return this != NONE
        && hasArgument(text)
        && (hasPluralOrSelect(text) || !JavaFormatDetector.hasPlaceholders(text));
  }

  static boolean hasArgument(String text) {
    return text.indexOf('{') >= 0 && ARGUMENT.matcher(text).find();
  }

  private static boolean hasPluralOrSelect(String text) {
    return text.indexOf('{') >= 0 && PLURAL_OR_SELECT.matcher(text).find();
  }

  /** Returns whether a base entry was read as an ICU message, by this build or an earlier one. */
  static boolean isIcuMessage(TableEntry base) {
    return !base.isPlain()
        && base.text().argumentUses().stream().anyMatch(it -> it.span().text().startsWith("{"));
  }
}
