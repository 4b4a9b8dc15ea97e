package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Refusal;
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

  static final List<Flag> WHILE_GENERATING =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, PSEUDO_LOCALES, SHOW_ALL);
  static final List<Flag> WHILE_CHECKING =
      List.of(
          RULES,
          WARNINGS_AS_ERRORS,
          IGNORE,
          BASELINE,
          UPDATE_BASELINE,
          SOURCES,
          USAGE_PATTERN,
          SHOW_ALL);

  static final List<Flag> WHILE_CONVERTING =
      List.of(RULES, WARNINGS_AS_ERRORS, IGNORE, BASELINE, SHOW_ALL);
  static final List<Flag> WHILE_PRUNING = List.of(SOURCES, USAGE_PATTERN, IGNORE, RULES);

  private CheckFlags() {}

  static Settings settings(Call call) throws Refusal {
    Map<Setting, List<String>> texts = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      Flag flag = flagFor(setting);
      if (call.has(flag)) {
        texts.put(setting, flag.label().isEmpty() ? List.of("true") : call.values(flag));
      }
    }
    try {
      return texts.isEmpty() ? Settings.DEFAULT : Settings.parse(texts, call.console().folder());
    } catch (Refusal refusal) {
      if (refusal.finding().position() != null) {
        throw refusal;
      }
      throw new WrongCall(refusal.finding().message() + ". " + refusal.finding().fix());
    }
  }

  private static Flag flagFor(Setting setting) {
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
