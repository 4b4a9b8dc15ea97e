package dev.l10ngen.benchmarks.calls;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.springframework.context.support.ResourceBundleMessageSource;

/**
 * JMH benchmarks for the accessors generated from Apple's files, and for their peers, such as
 * {@code MessageFormat}. A peer's pattern is looked up and parsed in advance.
 */
@State(Scope.Thread)
public class AccessorBenchmarks {
  private static final String BUNDLE = "peers";

  private final MessageFormat[] inboxFormats =
      parseForEachLocale("inbox", MessageFormat::new).toArray(MessageFormat[]::new);
  private final com.ibm.icu.text.MessageFormat[] pluralFormats =
      parseForEachLocale("selected", com.ibm.icu.text.MessageFormat::new)
          .toArray(com.ibm.icu.text.MessageFormat[]::new);
  private final String[] inboxPatterns =
      parseForEachLocale("inbox.printf", (pattern, locale) -> pattern).toArray(String[]::new);
  private final String[] distancePatterns =
      parseForEachLocale("distance.printf", (pattern, locale) -> pattern).toArray(String[]::new);
  private final ResourceBundleMessageSource springMessageSource = new ResourceBundleMessageSource();

  public AccessorBenchmarks() {
    springMessageSource.setBasename(BUNDLE);
    springMessageSource.setDefaultEncoding("UTF-8");
  }

  private static <T> Stream<T> parseForEachLocale(String key, BiFunction<String, Locale, T> parse) {
    return parseForEachLocale(BUNDLE, key, parse);
  }

  static <T> Stream<T> parseForEachLocale(
      String bundle, String key, BiFunction<String, Locale, T> parse) {
    return RequestSequence.LOCALE_TAGS.stream()
        .map(Locale::forLanguageTag)
        .map(
            locale -> parse.apply(ResourceBundle.getBundle(bundle, locale).getString(key), locale));
  }

  @Benchmark
  public String plain(RequestSequence request) {
    request.next();
    return L10n.welcome(request.locale());
  }

  @Benchmark
  public String plainResourceBundle(RequestSequence request) {
    request.next();
    return ResourceBundle.getBundle(BUNDLE, request.locale()).getString("welcome");
  }

  @Benchmark
  public String mixed(RequestSequence request) {
    request.next();
    return L10n.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  @Threads(2)
  public String mixedTwoThreads(RequestSequence request) {
    return mixed(request);
  }

  @Benchmark
  public String mixedMessageFormat(RequestSequence request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.count()});
  }

  @Benchmark
  public String mixedSpring(RequestSequence request) {
    request.next();
    return springMessageSource.getMessage(
        "inbox", new Object[] {request.name(), request.count()}, request.locale());
  }

  @Benchmark
  public String mixedStringFormat(RequestSequence request) {
    String pattern = inboxPatterns[request.next()];
    return String.format(request.locale(), pattern, request.name(), request.count());
  }

  /** Measures the lower bound: the same words as constants, and the number without grouping. */
  @Benchmark
  public String mixedConcatenation(RequestSequence request) {
    return concatenate(request.next(), request.name(), request.count());
  }

  private static String concatenate(int localeIndex, String name, int count) {
    return switch (localeIndex) {
      case 0 -> name + " has " + count + " new messages";
      case 1 -> name + " hat " + count + " neue Nachrichten";
      case 2 -> name + " tiene " + count + " mensajes nuevos";
      default -> name + ": новых сообщений — " + count;
    };
  }

  @Benchmark
  public String small(RequestSequence request) {
    request.next();
    return L10n.inbox(request.locale(), request.name(), request.smallCount());
  }

  @Benchmark
  public String smallMessageFormat(RequestSequence request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.smallCount()});
  }

  @Benchmark
  public String smallConcatenation(RequestSequence request) {
    return concatenate(request.next(), request.name(), request.smallCount());
  }

  @Benchmark
  public String plural(RequestSequence request) {
    request.next();
    return L10n.selected(request.locale(), request.count());
  }

  @Benchmark
  public String pluralIcu(RequestSequence request) {
    return pluralFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String fraction(RequestSequence request) {
    request.next();
    return L10n.distance(request.locale(), request.amount());
  }

  @Benchmark
  public String fractionStringFormat(RequestSequence request) {
    String pattern = distancePatterns[request.next()];
    return String.format(request.locale(), pattern, request.amount());
  }
}
