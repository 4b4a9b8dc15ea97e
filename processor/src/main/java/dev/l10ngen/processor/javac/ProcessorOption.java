package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.core.settings.PathList;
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
  CLASS_PATH("classPath"),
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

  /**
   * Returns whether an option rules out incremental compilation, because it writes files without
   * the compiler's {@code Filer} or needs to see all the code.
   */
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

  /** Parses the settings of the checks, each from the option with the same name. */
  static RunSettings parseSettings(ProcessingEnvironment environment) throws InvalidInputException {
    Map<SettingKey, List<String>> valuesBySetting = new EnumMap<>(SettingKey.class);
    for (SettingKey setting : SettingKey.values()) {
      valueOf(setting.name())
          .valueIfPresent(environment)
          .ifPresent(text -> valuesBySetting.put(setting, List.of(text)));
    }
    if (valuesBySetting.containsKey(SettingKey.SOURCES) || FIND_UNUSED.isEnabled(environment)) {
      Stream<String> given =
          valuesBySetting.getOrDefault(SettingKey.CLASS_PATH, List.of()).stream();
      valuesBySetting.put(
          SettingKey.CLASS_PATH,
          Stream.concat(given, MavenStatusFolder.readClassPath(environment).stream()).toList());
    }
    return RunSettings.parse(valuesBySetting, Path.of(""));
  }

  boolean isEnabled(ProcessingEnvironment environment) throws InvalidInputException {
    return RunSettings.parseFlag(valueIfPresent(environment).orElse("false"));
  }

  /** Returns the option's value, "" if it is given without one, or empty if it is not given. */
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

  /** Returns the option's comma-separated paths, made absolute. */
  List<Path> paths(ProcessingEnvironment environment) throws InvalidInputException {
    List<Path> paths = new ArrayList<>();
    for (String item : PathList.split(nonBlankValue(environment).orElse(""), Path.of(""))) {
      paths.add(resolvePath(Path.of(""), item));
    }
    return paths;
  }

  static Path resolvePath(Path base, String text) throws InvalidInputException {
    try {
      return base.resolve(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(text));
    }
  }
}
