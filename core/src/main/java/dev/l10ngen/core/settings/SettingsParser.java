package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputProblems;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Parses and validates {@link RunSettings} from the text values that the user gave. */
final class SettingsParser {
  private final Map<SettingKey, List<String>> rawValues;
  private final Path baseFolder;

  SettingsParser(Map<SettingKey, List<String>> rawValues, Path baseFolder) {
    this.rawValues = rawValues;
    this.baseFolder = baseFolder;
  }

  RunSettings parse() throws InvalidInputException {
    List<Path> sources = resolveSources();
    List<Pattern> patterns = new ArrayList<>();
    for (String regex : nonBlankValues(SettingKey.USAGE_PATTERN)) {
      patterns.add(compileUsagePattern(regex));
    }
    if (sources.isEmpty() && !patterns.isEmpty()) {
      throw new InvalidInputException(SettingsProblems.PATTERN_WITHOUT_SOURCES.withoutPosition());
    }
    return new RunSettings(
        parseSeverities(),
        isOn(SettingKey.WARNINGS_AS_ERRORS),
        commaSeparatedValues(SettingKey.IGNORE).stream().map(IgnoredKeyPattern::parse).toList(),
        loadBaseline(),
        sources,
        resolveClassPath(),
        List.copyOf(patterns),
        isOn(SettingKey.PSEUDO_LOCALES));
  }

  private Map<Rule, Severity> parseSeverities() throws InvalidInputException {
    Map<Rule, Severity> severities = new EnumMap<>(Rule.class);
    for (String item : commaSeparatedValues(SettingKey.RULES)) {
      String[] parts = item.split("\\s*[=:]\\s*", 2);
      Rule rule = requireAdjustableRule(parts[0]);
      severities.put(
          rule,
          Stream.of(Severity.values())
              .filter(severity -> parts.length == 2 && severity.label().equalsIgnoreCase(parts[1]))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          SettingsProblems.BAD_SEVERITY.withoutPosition(item, rule.id()))));
    }
    return Map.copyOf(severities);
  }

  private static Rule requireAdjustableRule(String id) throws InvalidInputException {
    Optional<Rule> rule = Rule.fromId(id);
    if (rule.isEmpty()) {
      List<String> ids = Rule.configurableIds();
      throw new InvalidInputException(
          SettingsProblems.UNKNOWN_RULE.withoutPosition(
              id, NameSuggester.didYouMean(id, ids), String.join(", ", ids)));
    }
    if (!rule.get().isConfigurable()) {
      throw new InvalidInputException(SettingsProblems.RULE_NOT_ADJUSTABLE.withoutPosition(id));
    }
    return rule.get();
  }

  private Baseline loadBaseline() throws InvalidInputException {
    List<String> names = nonBlankValues(SettingKey.BASELINE);
    boolean update = isOn(SettingKey.UPDATE_BASELINE);
    if (names.isEmpty() && update) {
      throw new InvalidInputException(SettingsProblems.NO_BASELINE_TO_UPDATE.withoutPosition());
    }
    if (names.isEmpty()) {
      return Baseline.NONE;
    }
    Path file = resolvePath(names.get(names.size() - 1));
    return update ? Baseline.forUpdate(file) : Baseline.read(file);
  }

  private List<Path> resolveSources() throws InvalidInputException {
    List<Path> sources = new ArrayList<>();
    for (String name :
        nonBlankValues(SettingKey.SOURCES).stream()
            .flatMap(it -> PathList.split(it, baseFolder).stream())
            .toList()) {
      Path path = resolvePath(name);
      if (!Files.exists(path)) {
        throw new InvalidInputException(
            SettingsProblems.SOURCES_NOT_FOUND.withoutPosition(name, path));
      }
      sources.add(path);
    }
    return List.copyOf(sources);
  }

  /**
   * Resolves the class path. As for {@code java}, an entry that does not exist is skipped, and
   * {@code lib/*} stands for the jars in that folder.
   */
  private List<Path> resolveClassPath() throws InvalidInputException {
    List<Path> entries = new ArrayList<>();
    for (String classPath : nonBlankValues(SettingKey.CLASS_PATH)) {
      for (String entry : classPath.split(File.pathSeparator, -1)) {
        if (entry.endsWith("*")) {
          Folders.list(resolvePath(entry.substring(0, entry.length() - 1))).stream()
              .filter(it -> Folders.extensionOf(it).equals("jar"))
              .forEach(entries::add);
        } else if (!entry.isBlank()) {
          entries.add(resolvePath(entry));
        }
      }
    }
    return List.copyOf(entries);
  }

  private static Pattern compileUsagePattern(String regex) throws InvalidInputException {
    try {
      Pattern pattern = Pattern.compile(regex);
      if (pattern.matcher("").groupCount() <= (regex.contains("(?<table>") ? 1 : 0)) {
        throw new InvalidInputException(SettingsProblems.NO_CAPTURE_GROUP.withoutPosition(regex));
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          SettingsProblems.BAD_REGEX.withoutPosition(regex, e.getDescription()));
    }
  }

  private Path resolvePath(String name) throws InvalidInputException {
    try {
      return baseFolder.resolve(name).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(name));
    }
  }

  private boolean isOn(SettingKey setting) throws InvalidInputException {
    boolean on = false;
    for (String text : rawValues.getOrDefault(setting, List.of())) {
      on = RunSettings.parseFlag(text);
    }
    return on;
  }

  private List<String> nonBlankValues(SettingKey setting) {
    return rawValues.getOrDefault(setting, List.of()).stream().filter(it -> !it.isBlank()).toList();
  }

  private List<String> commaSeparatedValues(SettingKey setting) {
    return nonBlankValues(setting).stream()
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
