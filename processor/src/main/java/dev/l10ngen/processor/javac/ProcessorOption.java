package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;

/** The processor's options, given as {@code -Al10ngen.name=value}. */
enum ProcessorOption {
  RESOURCE_ROOTS("resourceRoots"),
  TEMPLATE_FOLDER("templateFolder"),
  TEMPLATE_OUTPUT("templateOutput"),
  RULES("rules"),
  WARNINGS_AS_ERRORS("warningsAsErrors"),
  IGNORE("ignore"),
  BASELINE("baseline"),
  UPDATE_BASELINE("updateBaseline"),
  SOURCES("sources"),
  USAGE_PATTERN("usagePattern"),
  PSEUDO_LOCALES("pseudoLocales"),
  FIND_UNUSED("findUnused"),
  REPORT("report"),
  SHOW_ALL("showAll");

  private final String key;

  ProcessorOption(String name) {
    this.key = "l10ngen." + name;
  }

  static Set<String> keys() {
    return Stream.of(values()).map(ProcessorOption::key).collect(Collectors.toSet());
  }

  /** Whether the run writes past the compiler or looks at all the code, as no partial build can. */
  static boolean isFullBuildRequired(ProcessingEnvironment environment) {
    return Stream.of(TEMPLATE_OUTPUT, REPORT, UPDATE_BASELINE, FIND_UNUSED, SOURCES)
        .anyMatch(
            it -> it.valueIfPresent(environment).filter(text -> !text.equals("false")).isPresent());
  }

  String key() {
    return key;
  }

  Optional<String> nonBlankValue(ProcessingEnvironment environment) {
    return Optional.ofNullable(environment.getOptions().get(key)).filter(it -> !it.isBlank());
  }

  /** The settings of the checks, each from the option of the same name. */
  static RunSettings parseSettings(ProcessingEnvironment environment) throws InvalidInputException {
    Map<SettingKey, List<String>> texts = new EnumMap<>(SettingKey.class);
    for (SettingKey setting : SettingKey.values()) {
      valueOf(setting.name())
          .valueIfPresent(environment)
          .ifPresent(text -> texts.put(setting, List.of(text)));
    }
    return RunSettings.parse(texts, Path.of(""));
  }

  boolean isEnabled(ProcessingEnvironment environment) throws InvalidInputException {
    return RunSettings.parseFlag(valueIfPresent(environment).orElse("false"));
  }

  /** An option that is given without a value has the text "". */
  private Optional<String> valueIfPresent(ProcessingEnvironment environment) {
    return environment.getOptions().containsKey(key)
        ? Optional.of(nonBlankValue(environment).orElse(""))
        : Optional.empty();
  }

  Optional<Path> path(ProcessingEnvironment environment) throws InvalidInputException {
    Optional<String> value = nonBlankValue(environment);
    return value.isPresent()
        ? Optional.of(resolvePath(Path.of(""), value.get()))
        : Optional.empty();
  }

  /** The paths between commas. */
  List<Path> paths(ProcessingEnvironment environment) throws InvalidInputException {
    List<Path> paths = new ArrayList<>();
    for (String each : nonBlankValue(environment).orElse("").split(",", -1)) {
      if (!each.isBlank()) {
        paths.add(resolvePath(Path.of(""), each.strip()));
      }
    }
    return paths;
  }

  static Path resolvePath(Path start, String text) throws InvalidInputException {
    try {
      return start.resolve(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(text));
    }
  }
}
