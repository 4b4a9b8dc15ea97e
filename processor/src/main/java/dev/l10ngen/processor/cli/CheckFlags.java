package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The options that say how strictly to check. */
final class CheckFlags {
  static final Flag SHOW_ALL = Flag.toggle("--show-all", "Print every finding, ungrouped.");

  private static final Flag RULES =
      Flag.repeated("--rules", "ID=LEVEL", "Set a rule to off, warning or error.");
  private static final Flag WARNINGS_AS_ERRORS =
      Flag.toggle("--warnings-as-errors", "Fail on warnings too.");
  private static final Flag IGNORE =
      Flag.repeated("--ignore", "PATTERN", "Report nothing about these keys.");
  private static final Flag BASELINE =
      Flag.value("--baseline", "FILE", "Report only what this file does not hold.");
  private static final Flag UPDATE_BASELINE =
      Flag.toggle("--update-baseline", "Accept all present findings into the baseline.");
  private static final Flag SOURCES =
      Flag.repeated("--sources", "DIR", "Code in which to find unused and undefined keys.");
  private static final Flag USAGE_PATTERN =
      Flag.repeated("--usage-pattern", "REGEX", "Captures a key that the code uses.");
  private static final Flag PSEUDO_LOCALES =
      Flag.toggle("--pseudo-locales", "Add en-XA and ar-XB to the Java tables.");

  static final List<Flag> GENERATE_FLAGS =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, PSEUDO_LOCALES, SHOW_ALL);
  static final List<Flag> CHECK_FLAGS =
      List.of(
          RULES,
          WARNINGS_AS_ERRORS,
          IGNORE,
          BASELINE,
          UPDATE_BASELINE,
          SOURCES,
          USAGE_PATTERN,
          SHOW_ALL);

  static final List<Flag> CONVERT_FLAGS =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, SHOW_ALL);
  static final List<Flag> PRUNE_FLAGS = List.of(SOURCES, USAGE_PATTERN, IGNORE, RULES);

  private CheckFlags() {}

  static RunSettings parseSettings(Invocation call) throws InvalidInputException {
    Map<SettingKey, List<String>> texts = new EnumMap<>(SettingKey.class);
    for (SettingKey setting : SettingKey.values()) {
      Flag flag = flagFor(setting);
      if (call.has(flag)) {
        texts.put(setting, flag.label().isEmpty() ? List.of("true") : call.values(flag));
      }
    }
    try {
      return texts.isEmpty()
          ? RunSettings.DEFAULT
          : RunSettings.parse(texts, call.console().workingDirectory());
    } catch (InvalidInputException e) {
      if (e.finding().position() != null) {
        throw e;
      }
      throw new UsageException(e.finding().message() + ". " + e.finding().fix());
    }
  }

  private static Flag flagFor(SettingKey setting) {
    return switch (setting) {
      case RULES -> RULES;
      case WARNINGS_AS_ERRORS -> WARNINGS_AS_ERRORS;
      case IGNORE -> IGNORE;
      case BASELINE -> BASELINE;
      case UPDATE_BASELINE -> UPDATE_BASELINE;
      case SOURCES -> SOURCES;
      case USAGE_PATTERN -> USAGE_PATTERN;
      case PSEUDO_LOCALES -> PSEUDO_LOCALES;
    };
  }
}
