package dev.l10ngen.processor.control;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.InputProblems;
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

/** Reads {@link Settings} from text. */
final class SettingsParser {
  private final Map<Setting, List<String>> texts;
  private final Path folder;

  SettingsParser(Map<Setting, List<String>> texts, Path folder) {
    this.texts = texts;
    this.folder = folder;
  }

  Settings parse() throws Refusal {
    List<Path> sources = sources();
    List<Pattern> patterns = new ArrayList<>();
    for (String regex : values(Setting.USAGE_PATTERN)) {
      patterns.add(usagePattern(regex));
    }
    if (sources.isEmpty() && !patterns.isEmpty()) {
      throw new Refusal(ControlProblems.PATTERN_WITHOUT_SOURCES.with());
    }
    return new Settings(
        severities(),
        isOn(Setting.WARNINGS_AS_ERRORS),
        items(Setting.IGNORE).stream().map(KeyPattern::parse).toList(),
        baseline(),
        sources,
        List.copyOf(patterns),
        isOn(Setting.PSEUDO_LOCALES));
  }

  private Map<Rule, Severity> severities() throws Refusal {
    Map<Rule, Severity> severities = new EnumMap<>(Rule.class);
    for (String item : items(Setting.RULES)) {
      String[] parts = item.split("\\s*[=:]\\s*", 2);
      Rule rule = adjustable(parts[0]);
      severities.put(
          rule,
          Stream.of(Severity.values())
              .filter(each -> parts.length == 2 && each.label().equalsIgnoreCase(parts[1]))
              .findFirst()
              .orElseThrow(() -> new Refusal(ControlProblems.BAD_SEVERITY.with(item, rule.id()))));
    }
    return Map.copyOf(severities);
  }

  private static Rule adjustable(String id) throws Refusal {
    Optional<Rule> rule = Rule.of(id);
    if (rule.isEmpty()) {
      List<String> ids = Rule.adjustableIds();
      throw new Refusal(
          ControlProblems.UNKNOWN_RULE.with(id, Nearest.hint(id, ids), String.join(", ", ids)));
    }
    if (!rule.get().isAdjustable()) {
      throw new Refusal(ControlProblems.FIXED_RULE.with(id));
    }
    return rule.get();
  }

  private Baseline baseline() throws Refusal {
    List<String> names = values(Setting.BASELINE);
    boolean update = isOn(Setting.UPDATE_BASELINE);
    if (names.isEmpty() && update) {
      throw new Refusal(ControlProblems.NOTHING_TO_UPDATE.with());
    }
    if (names.isEmpty()) {
      return Baseline.NONE;
    }
    Path file = path(names.get(names.size() - 1));
    return update ? Baseline.toUpdate(file) : Baseline.read(file);
  }

  private List<Path> sources() throws Refusal {
    List<Path> sources = new ArrayList<>();
    for (String name : items(Setting.SOURCES)) {
      Path path = path(name);
      if (!Files.exists(path)) {
        throw new Refusal(ControlProblems.NO_SOURCES.with(name, path));
      }
      sources.add(path);
    }
    return List.copyOf(sources);
  }

  private static Pattern usagePattern(String regex) throws Refusal {
    try {
      Pattern pattern = Pattern.compile(regex);
      if (pattern.matcher("").groupCount() <= (regex.contains("(?<table>") ? 1 : 0)) {
        throw new Refusal(ControlProblems.NO_GROUP.with(regex));
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new Refusal(ControlProblems.BAD_REGEX.with(regex, e.getDescription()));
    }
  }

  private Path path(String name) throws Refusal {
    try {
      return folder.resolve(name).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(name));
    }
  }

  private boolean isOn(Setting setting) throws Refusal {
    boolean on = false;
    for (String text : texts.getOrDefault(setting, List.of())) {
      on = Settings.isOn(text);
    }
    return on;
  }

  private List<String> values(Setting setting) {
    return texts.getOrDefault(setting, List.of()).stream().filter(it -> !it.isBlank()).toList();
  }

  private List<String> items(Setting setting) {
    return values(setting).stream()
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
