package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileEncoding;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The options of one job as the user wrote them, in an annotation, on the command line, in {@code
 * swiftgen.yml} or in a Gradle build. Each kind of resource parses them once into a typed record,
 * such as {@link TextOptions}.
 *
 * @param textsByName only the options that the user has set, such as {@code style=flat}
 */
public record OptionValues(Map<String, String> textsByName, Defaults defaults) {
  /** The name of the option that gives the code page of files that are not Unicode. */
  public static final String ENCODING = "encoding";

  public static final OptionValues NONE = new OptionValues(Map.of(), Defaults.COMMAND_LINE);

  private static final Problem INVALID_CHOICE =
      new Problem(Rule.SETUP, "the option {0} cannot be \"{1}\"", "Use one of: {2}.");

  /** Selects the defaults for options that are not set. */
  public enum Defaults {
    /** The command line and {@code swiftgen.yml} have SwiftGen's defaults. */
    COMMAND_LINE,
    /** The annotations and the Gradle plugin have the defaults that the annotations declare. */
    BUILD
  }

  public OptionValues {
    textsByName = Map.copyOf(textsByName);
  }

  /** Creates the options of a command or of {@code swiftgen.yml}, converting each value to text. */
  public static OptionValues forCommandLine(Map<String, ?> values) {
    Map<String, String> texts = new HashMap<>();
    values.forEach((name, value) -> texts.put(name, String.valueOf(value)));
    return new OptionValues(texts, Defaults.COMMAND_LINE);
  }

  /** Returns these options, with the values that {@code overrides} sets taking precedence. */
  public OptionValues overriddenBy(OptionValues overrides) {
    Map<String, String> texts = new HashMap<>(textsByName);
    texts.putAll(overrides.textsByName);
    return new OptionValues(texts, defaults);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(textsByName.get(name));
  }

  /** Parses a switch. Every text but "false", "0" and the empty one turns it on. */
  public Optional<Boolean> flag(String name) {
    return text(name).map(text -> !List.of("", "false", "0").contains(text));
  }

  /** Parses an enum constant. {@code MESSAGE_FORMAT} may be written as {@code message-format}. */
  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type)
      throws InvalidInputException {
    Optional<String> text = text(name);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<String> spellings = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (normalize(constant.name()).equals(normalize(text.get()))) {
        return Optional.of(constant);
      }
      spellings.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    throw new InvalidInputException(
        INVALID_CHOICE.withoutPosition(name, text.get(), String.join(", ", spellings)));
  }

  /** Parses the code page of files that are not Unicode. */
  public Optional<Charset> encoding() throws InvalidInputException {
    return FileEncoding.parseCharset(text(ENCODING).orElse(""));
  }

  private static String normalize(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
