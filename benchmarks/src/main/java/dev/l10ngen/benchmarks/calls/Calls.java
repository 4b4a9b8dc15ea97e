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

/** Generated accessors and their peers. A peer's pattern is found and parsed beforehand. */
@State(Scope.Thread)
public class Calls {
  private static final String BUNDLE = "peers";

  private final MessageFormat[] inboxFormats =
      held("inbox", MessageFormat::new).toArray(MessageFormat[]::new);
  private final com.ibm.icu.text.MessageFormat[] pluralFormats =
      held("selected", com.ibm.icu.text.MessageFormat::new)
          .toArray(com.ibm.icu.text.MessageFormat[]::new);
  private final String[] inboxPatterns =
      held("inbox.printf", (pattern, locale) -> pattern).toArray(String[]::new);
  private final String[] distancePatterns =
      held("distance.printf", (pattern, locale) -> pattern).toArray(String[]::new);
  private final ResourceBundleMessageSource spring = new ResourceBundleMessageSource();

  public Calls() {
    spring.setBasename(BUNDLE);
    spring.setDefaultEncoding("UTF-8");
  }

  private static <T> Stream<T> held(String key, BiFunction<String, Locale, T> parse) {
    return held(BUNDLE, key, parse);
  }

  static <T> Stream<T> held(String bundle, String key, BiFunction<String, Locale, T> parse) {
    return Requests.TAGS.stream()
        .map(Locale::forLanguageTag)
        .map(
            locale -> parse.apply(ResourceBundle.getBundle(bundle, locale).getString(key), locale));
  }

  @Benchmark
  public String plain(Requests request) {
    request.next();
    return L10n.welcome(request.locale());
  }

  @Benchmark
  public String plainResourceBundle(Requests request) {
    request.next();
    return ResourceBundle.getBundle(BUNDLE, request.locale()).getString("welcome");
  }

  @Benchmark
  public String mixed(Requests request) {
    request.next();
    return L10n.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  @Threads(2)
  public String mixedTwoThreads(Requests request) {
    return mixed(request);
  }

  @Benchmark
  public String mixedMessageFormat(Requests request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.count()});
  }

  @Benchmark
  public String mixedSpring(Requests request) {
    request.next();
    return spring.getMessage(
        "inbox", new Object[] {request.name(), request.count()}, request.locale());
  }

  @Benchmark
  public String mixedStringFormat(Requests request) {
    String pattern = inboxPatterns[request.next()];
    return String.format(request.locale(), pattern, request.name(), request.count());
  }

  /** The floor: the same words as constants, and the number without its grouping. */
  @Benchmark
  public String mixedConcatenation(Requests request) {
    return joined(request.next(), request.name(), request.count());
  }

  private static String joined(int language, String name, int count) {
    return switch (language) {
      case 0 -> name + " has " + count + " new messages";
      case 1 -> name + " hat " + count + " neue Nachrichten";
      case 2 -> name + " tiene " + count + " mensajes nuevos";
      default -> name + ": новых сообщений — " + count;
    };
  }

  @Benchmark
  public String small(Requests request) {
    request.next();
    return L10n.inbox(request.locale(), request.name(), request.smallCount());
  }

  @Benchmark
  public String smallMessageFormat(Requests request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.smallCount()});
  }

  @Benchmark
  public String smallConcatenation(Requests request) {
    return joined(request.next(), request.name(), request.smallCount());
  }

  @Benchmark
  public String plural(Requests request) {
    request.next();
    return L10n.selected(request.locale(), request.count());
  }

  @Benchmark
  public String pluralIcu(Requests request) {
    return pluralFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String fraction(Requests request) {
    request.next();
    return L10n.distance(request.locale(), request.amount());
  }

  @Benchmark
  public String fractionStringFormat(Requests request) {
    String pattern = distancePatterns[request.next()];
    return String.format(request.locale(), pattern, request.amount());
  }
}
