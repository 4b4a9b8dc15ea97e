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

/** Accessors for {@code .properties} files, and peers that hold the same files' patterns parsed. */
@GenerateL10n(
    value = {"patterns.properties", "plurals.properties"},
    className = "Bundled")
@State(Scope.Thread)
public class PatternCalls {
  private static final String BUNDLE = "patterns";

  private final MessageFormat[] inboxFormats = held("inbox");
  private final MessageFormat[] choiceFormats = held("choice");
  private final MessageFormat[] dateFormats = held("due");
  private final com.ibm.icu.text.MessageFormat[] pluralFormats =
      Calls.held("plurals", "selected", com.ibm.icu.text.MessageFormat::new)
          .toArray(com.ibm.icu.text.MessageFormat[]::new);
  private final ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
  private final MessageSource ours = new L10nMessageSource(Bundled.TRANSLATIONS);

  public PatternCalls() {
    spring.setBasename(BUNDLE);
    spring.setDefaultEncoding("UTF-8");
  }

  private static MessageFormat[] held(String key) {
    return Calls.held(BUNDLE, key, MessageFormat::new).toArray(MessageFormat[]::new);
  }

  @Benchmark
  public String mixed(Requests request) {
    request.next();
    return Bundled.Patterns.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  public String mixedMessageFormat(Requests request) {
    return inboxFormats[request.next()].format(new Object[] {request.name(), request.count()});
  }

  @Benchmark
  public String mixedSpring(Requests request) {
    return inbox(spring, request);
  }

  @Benchmark
  public String mixedMessageSource(Requests request) {
    return inbox(ours, request);
  }

  private static String inbox(MessageSource source, Requests request) {
    request.next();
    return source.getMessage(
        "inbox", new Object[] {request.name(), request.count()}, request.locale());
  }

  @Benchmark
  public String choice(Requests request) {
    request.next();
    return Bundled.Patterns.choice(request.locale(), request.count());
  }

  @Benchmark
  public String choiceMessageFormat(Requests request) {
    return choiceFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String plural(Requests request) {
    request.next();
    return Bundled.Plurals.selected(request.locale(), request.count());
  }

  @Benchmark
  public String pluralIcu(Requests request) {
    return pluralFormats[request.next()].format(new Object[] {request.count()});
  }

  @Benchmark
  public String date(Requests request) {
    request.next();
    return Bundled.Patterns.due(request.locale(), day(request));
  }

  @Benchmark
  public String dateMessageFormat(Requests request) {
    return dateFormats[request.next()].format(new Object[] {day(request)});
  }

  @SuppressWarnings("JavaUtilDate") // MessageFormat takes nothing newer.
  private static Date day(Requests request) {
    return new Date(1_600_000_000_000L + request.count() * 86_400_000L);
  }
}
