package dev.l10ngen.processor.corpus;

import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Computes the expected texts of an app without using L10nGen. One regular expression, which is
 * enough for these apps, finds the placeholders. ICU4J supplies plural rules and number formats.
 */
final class StringsOracle {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%%|%arg|%(?:(\\d+)\\$)?(?:#@([^@]+)@|(?:ll|l)?([@sdiuf]))");
  private static final Map<String, String> PARENTS =
      Map.of(
          "es-MX",
          "es",
          "es-ES",
          "es",
          "pt-PT",
          "pt",
          "zh-HK",
          "zh-Hant zh-TW",
          "ca-ES",
          "ca",
          "nn",
          "nb");

  /** A format, and the plural variables that it may use. */
  record Format(String text, Map<String, Variable> variables) {}

  /**
   * A plural variable with its variants by category. An {@code argument} of 0 means the next
   * argument. If {@code whole} is true, each variant is a complete format string.
   */
  record Variable(int argument, boolean whole, Map<String, String> variants) {}

  private final Map<String, Map<String, Format>> formatsByLocale;
  private final Map<String, NumberFormat> numbers = new HashMap<>();

  StringsOracle(Map<String, Map<String, Format>> formatsByLocale) {
    this.formatsByLocale = formatsByLocale;
  }

  Set<String> keys() {
    return formatsByLocale.get("en").keySet();
  }

  Set<String> locales() {
    return formatsByLocale.keySet();
  }

  boolean anyTextOf(String key, Predicate<String> test) {
    return formatsByLocale.values().stream()
        .anyMatch(it -> it.containsKey(key) && test.test(it.get(key).text()));
  }

  /**
   * Returns the locale's own text if its placeholders match the arguments, or else the text of its
   * parent locale or of English.
   */
  String text(String key, String tag, Object[] arguments) {
    for (String source : (tag + " " + PARENTS.getOrDefault(tag, "") + " en").split(" +")) {
      Format format = formatsByLocale.getOrDefault(source, Map.of()).get(key);
      if (format != null) {
        try {
          return new TextFormatter(format, source, tag, arguments).fill(format.text(), 1);
        } catch (ClassCastException | ArrayIndexOutOfBoundsException mismatch) {
          continue;
        }
      }
    }
    throw new AssertionError("No text fits " + key + " " + Arrays.toString(arguments));
  }

  private static long toLong(Object argument) {
    return argument instanceof Long wide ? wide : (long) (Integer) argument;
  }

  private final class TextFormatter {
    private final Format format;
    private final String textLocale;
    private final String readerLocale;
    private final Object[] arguments;

    TextFormatter(Format format, String textLocale, String readerLocale, Object[] arguments) {
      this.format = format;
      this.textLocale = textLocale;
      this.readerLocale = readerLocale;
      this.arguments = arguments;
    }

    String fill(String text, int first) {
      int[] next = {first};
      return PLACEHOLDER
          .matcher(text)
          .replaceAll(
              match -> {
                if (match.group().equals("%%")) {
                  return "%";
                }
                int position =
                    match.group(1) == null ? next[0]++ : Integer.parseInt(match.group(1));
                return Matcher.quoteReplacement(
                    match.group(2) != null
                        ? plural(format.variables().get(match.group(2)), position)
                        : show(Objects.requireNonNullElse(match.group(3), "d"), position));
              });
    }

    private String plural(Variable variable, int position) {
      int argument = variable.argument() > 0 ? variable.argument() : position;
      while (variable.whole() && !(arguments[argument - 1] instanceof Number)) {
        argument++;
      }
      long count = ((Number) arguments[argument - 1]).longValue();
      Map<String, String> variants = variable.variants();
      String category =
          count == 0 && variants.containsKey("zero")
              ? "zero"
              : PluralRules.forLocale(ULocale.forLanguageTag(textLocale)).select(count);
      String variant = variants.getOrDefault(category, variants.get("other"));
      return fill(variant, variable.whole() ? 1 : argument);
    }

    private String show(String conversion, int position) {
      Object argument = arguments[position - 1];
      NumberFormat number =
          numbers.computeIfAbsent(
              readerLocale, tag -> NumberFormat.getInstance(ULocale.forLanguageTag(tag)));
      number.setMinimumFractionDigits(conversion.equals("f") ? 6 : 0);
      return switch (conversion) {
        case "@", "s" -> (String) argument;
        case "f" -> number.format(((Double) argument).doubleValue());
        default -> number.format(toLong(argument));
      };
    }
  }
}
