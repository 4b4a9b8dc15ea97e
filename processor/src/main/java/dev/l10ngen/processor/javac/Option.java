package dev.l10ngen.processor.javac;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputProblems;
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
enum Option {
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

  Option(String name) {
    this.key = "l10ngen." + name;
  }

  static Set<String> keys() {
    return Stream.of(values()).map(Option::key).collect(Collectors.toSet());
  }

  /** Whether the run writes past the compiler or looks at all the code, as no partial build can. */
  static boolean needWholeBuild(ProcessingEnvironment environment) {
    return Stream.of(TEMPLATE_OUTPUT, REPORT, UPDATE_BASELINE, FIND_UNUSED, SOURCES)
        .anyMatch(it -> it.text(environment).filter(text -> !text.equals("false")).isPresent());
  }

  String key() {
    return key;
  }

  Optional<String> value(ProcessingEnvironment environment) {
    return Optional.ofNullable(environment.getOptions().get(key)).filter(it -> !it.isBlank());
  }

  /** The settings of the checks, each from the option of the same name. */
  static Settings settings(ProcessingEnvironment environment) throws Refusal {
    Map<Setting, List<String>> texts = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      valueOf(setting.name())
          .text(environment)
          .ifPresent(text -> texts.put(setting, List.of(text)));
    }
    return Settings.parse(texts, Path.of(""));
  }

  boolean isOn(ProcessingEnvironment environment) throws Refusal {
    return Settings.isOn(text(environment).orElse("false"));
  }

  /** An option that is given without a value has the text "". */
  private Optional<String> text(ProcessingEnvironment environment) {
    return environment.getOptions().containsKey(key)
        ? Optional.of(value(environment).orElse(""))
        : Optional.empty();
  }

  Optional<Path> path(ProcessingEnvironment environment) throws Refusal {
    Optional<String> value = value(environment);
    return value.isPresent() ? Optional.of(toPath(Path.of(""), value.get())) : Optional.empty();
  }

  /** The paths between commas. */
  List<Path> paths(ProcessingEnvironment environment) throws Refusal {
    List<Path> paths = new ArrayList<>();
    for (String each : value(environment).orElse("").split(",", -1)) {
      if (!each.isBlank()) {
        paths.add(toPath(Path.of(""), each.strip()));
      }
    }
    return paths;
  }

  static Path toPath(Path start, String text) throws Refusal {
    try {
      return start.resolve(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(text));
    }
  }
}
