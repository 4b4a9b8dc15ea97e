package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Defines the command-line options that configure the checks, such as {@code --rules} and {@code
 * --baseline}, and parses them into {@link RunSettings}.
 */
final class CheckFlags {
  static final Flag SHOW_ALL =
      Flag.toggle("--show-all", "Print every finding instead of grouping similar ones.");

  private static final Flag RULES =
      Flag.repeated(
          "--rules",
          "ID=LEVEL",
          "Set the severity of a rule to off, warning or error, as in missing-key=error."
              + " May be repeated.");
  private static final Flag WARNINGS_AS_ERRORS =
      Flag.toggle("--warnings-as-errors", "Treat warnings as errors.");
  private static final Flag IGNORE =
      Flag.repeated(
          "--ignore",
          "PATTERN",
          "Ignore the keys that match this pattern, in which * and ? are wildcards. Write"
              + " ID:PATTERN to ignore them for one rule only. May be repeated.");
  private static final Flag BASELINE =
      Flag.value(
          "--baseline",
          "FILE",
          "Report only the findings that are not recorded in this baseline file.");
  private static final Flag UPDATE_BASELINE =
      Flag.toggle(
          "--update-baseline",
          "Write the current findings to the baseline file, so that later runs do not"
              + " report them. Requires --baseline.");
  private static final Flag SOURCES =
      Flag.repeated(
          "--sources",
          "DIR",
          "Search the source code in this folder for uses of keys, to find unused and"
              + " undefined ones, and for enums. May be repeated.");
  static final Flag CLASS_PATH =
      Flag.repeated(
          "--class-path",
          "PATH",
          "Treat the keys that these jars define or name as used, and look for classes in them. Write it as a Java class path.");
  private static final Flag USAGE_PATTERN =
      Flag.repeated(
          "--usage-pattern",
          "REGEX",
          "Treat the text that this regular expression captures in the source code as a"
              + " used key, for example in calls of your own lookup function. May be repeated.");
  private static final Flag PSEUDO_LOCALES =
      Flag.toggle(
          "--pseudo-locales",
          "Add the pseudo-locales en-XA and ar-XB to the generated Java tables.");

  static final List<Flag> GENERATE_FLAGS =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, PSEUDO_LOCALES, SHOW_ALL);

  static final List<Flag> CODE_FLAGS = List.of(SOURCES, CLASS_PATH);
  static final List<Flag> CHECK_FLAGS =
      List.of(
          RULES,
          WARNINGS_AS_ERRORS,
          IGNORE,
          BASELINE,
          UPDATE_BASELINE,
          SOURCES,
          CLASS_PATH,
          USAGE_PATTERN,
          SHOW_ALL);

  static final List<Flag> CONVERT_FLAGS =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, SHOW_ALL);
  static final List<Flag> PRUNE_FLAGS =
      List.of(SOURCES, CLASS_PATH, USAGE_PATTERN, IGNORE, RULES, SHOW_ALL);

  private CheckFlags() {}

  static RunSettings parseSettings(Invocation invocation) throws InvalidInputException {
    Map<SettingKey, List<String>> rawValues = new EnumMap<>(SettingKey.class);
    for (SettingKey setting : SettingKey.values()) {
      Flag flag = flagFor(setting);
      if (invocation.has(flag)) {
        rawValues.put(setting, flag.label().isEmpty() ? List.of("true") : invocation.values(flag));
      }
    }
    try {
      return rawValues.isEmpty()
          ? RunSettings.DEFAULT
          : RunSettings.parse(rawValues, invocation.console().workingDirectory());
    } catch (InvalidInputException e) {
      // A finding with a position concerns a file, such as the baseline, and is not a usage error.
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
      case CLASS_PATH -> CLASS_PATH;
      case USAGE_PATTERN -> USAGE_PATTERN;
      case PSEUDO_LOCALES -> PSEUDO_LOCALES;
    };
  }
}
