package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.GenerateL10n;
import dev.l10ngen.spring.L10nMessageSource;
import java.text.MessageFormat;
import java.util.Date;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

/**
 * JMH benchmarks for the accessors generated from {@code .properties} files, and for peers that
 * have parsed the patterns of the same files in advance.
 */
@GenerateL10n(
    value = {"patterns.properties", "plurals.properties"},
    className = "Bundled")
@State(Scope.Thread)
public class PatternBenchmarks {
  private static final String BUNDLE = "patterns";

  private final MessageFormat[] inboxFormats = parseForEachLocale("inbox");
  private final MessageFormat[] choiceFormats = parseForEachLocale("choice");
  private final MessageFormat[] dateFormats = parseForEachLocale("due");
  private final com.ibm.icu.text.MessageFormat[] pluralFormats =
      AccessorBenchmarks.parseForEachLocale(
              "plurals", "selected", com.ibm.icu.text.MessageFormat::new)
          .toArray(com.ibm.icu.text.MessageFormat[]::new);
  private final ResourceBundleMessageSource springMessageSource = new ResourceBundleMessageSource();
  private final MessageSource l10nMessageSource = new L10nMessageSource(Bundled.TRANSLATIONS);

  public PatternBenchmarks() {
    springMessageSource.setBasename(BUNDLE);
    springMessageSource.setDefaultEncoding("UTF-8");
  }

  private static MessageFormat[] parseForEachLocale(String key) {
    return AccessorBenchmarks.parseForEachLocale(BUNDLE, key, MessageFormat::new)
        .toArray(MessageFormat[]::new);
  }

  @Benchmark
  public String mixed(RequestSequence request) {
    request.next();
    return Bundled.Patterns.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  public String mixedMessageFormat(RequestSequence request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.count()});
  }

  @Benchmark
  public String mixedSpring(RequestSequence request) {
    return formatInbox(springMessageSource, request);
  }

  @Benchmark
  public String mixedMessageSource(RequestSequence request) {
    return formatInbox(l10nMessageSource, request);
  }

  private static String formatInbox(MessageSource source, RequestSequence request) {
    request.next();
    return source.getMessage(
        "inbox", new Object[] {request.name(), request.count()}, request.locale());
  }

  @Benchmark
  public String choice(RequestSequence request) {
    request.next();
    return Bundled.Patterns.choice(request.locale(), request.count());
  }

  @Benchmark
  public String choiceMessageFormat(RequestSequence request) {
    return choiceFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String plural(RequestSequence request) {
    request.next();
    return Bundled.Plurals.selected(request.locale(), request.count());
  }

  @Benchmark
  public String pluralIcu(RequestSequence request) {
    return pluralFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String date(RequestSequence request) {
    request.next();
    return Bundled.Patterns.due(request.locale(), dueDate(request));
  }

  @Benchmark
  public String dateMessageFormat(RequestSequence request) {
    return dateFormats[request.next()].format(new Object[] {dueDate(request)});
  }

  @SuppressWarnings("JavaUtilDate") // MessageFormat does not accept java.time values.
  private static Date dueDate(RequestSequence request) {
    return new Date(1_600_000_000_000L + request.count() * 86_400_000L);
  }
}
