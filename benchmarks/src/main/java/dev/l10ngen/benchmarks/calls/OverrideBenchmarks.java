package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.GenerateL10n;
import dev.l10ngen.overrides.TextOverrides;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;

/**
 * JMH benchmarks for accessors with and without overrides. Each runs in a JVM of its own, and the
 * overrides have the same words as the compiled texts, so that all do the same work.
 */
@GenerateL10n(value = "shop.properties", className = "Overridable")
public class OverrideBenchmarks {
  private static TextOverrides loadOverrides(String... keys) {
    Map<Locale, Map<String, String>> texts = new HashMap<>();
    for (String tag : RequestSequence.LOCALE_TAGS) {
      Locale language = Locale.forLanguageTag(tag.substring(0, 2));
      ResourceBundle bundle = ResourceBundle.getBundle("shop", language);
      texts.put(language, Stream.of(keys).collect(Collectors.toMap(it -> it, bundle::getString)));
    }
    TextOverrides overrides = TextOverrides.of(Overridable.TRANSLATIONS, texts);
    if (!overrides.findings().isEmpty()) {
      throw new IllegalStateException(overrides.findings().toString());
    }
    return overrides;
  }

  /** Overrides both keys for the whole app. */
  @State(Scope.Thread)
  public static class Installed {
    @Setup
    public void install() {
      loadOverrides("title", "inbox").install();
    }
  }

  /** Overrides both keys for a tenant, over the app's own override of one. */
  @State(Scope.Thread)
  public static class Tenant {
    // JMH may run each iteration on another thread, and a scope belongs to one.
    @Setup(Level.Iteration)
    public void enter() {
      loadOverrides("title").install();
      loadOverrides("title", "inbox").openScope();
    }
  }

  /** Overrides both keys for the whole app, and has a tenant whose scope is closed again. */
  @State(Scope.Thread)
  public static class IdleTenant {
    final TextOverrides overrides = loadOverrides("title", "inbox");

    @Setup
    public void use() {
      loadOverrides("title", "inbox").install();
      overrides.runIn(() -> Overridable.title(Locale.US));
    }
  }

  /** Spring's reloadable source, which looks at its files once a second. */
  @State(Scope.Thread)
  public static class Reloadable {
    final ReloadableResourceBundleMessageSource source =
        new ReloadableResourceBundleMessageSource();

    public Reloadable() {
      source.setBasename("classpath:shop");
      source.setDefaultEncoding("UTF-8");
      source.setCacheSeconds(1);
    }
  }

  @Benchmark
  public String plain(RequestSequence request) {
    request.next();
    return Overridable.title(request.locale());
  }

  @Benchmark
  public String mixed(RequestSequence request) {
    request.next();
    return Overridable.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  public String plainInstalled(RequestSequence request, Installed overrides) {
    return plain(request);
  }

  @Benchmark
  public String mixedInstalled(RequestSequence request, Installed overrides) {
    return mixed(request);
  }

  @Benchmark
  public String plainTenant(RequestSequence request, Tenant overrides) {
    return plain(request);
  }

  @Benchmark
  public String mixedTenant(RequestSequence request, Tenant overrides) {
    return mixed(request);
  }

  @Benchmark
  public String plainOutsideScope(RequestSequence request, IdleTenant tenant) {
    return plain(request);
  }

  @Benchmark
  public String mixedOutsideScope(RequestSequence request, IdleTenant tenant) {
    return mixed(request);
  }

  @Benchmark
  public String plainOwnScope(RequestSequence request, IdleTenant tenant) {
    return tenant.overrides.callIn(() -> plain(request));
  }

  @Benchmark
  public String mixedOwnScope(RequestSequence request, IdleTenant tenant) {
    return tenant.overrides.callIn(() -> mixed(request));
  }

  @Benchmark
  public String plainSpring(RequestSequence request, Reloadable spring) {
    request.next();
    return spring.source.getMessage("title", null, request.locale());
  }

  @Benchmark
  public String mixedSpring(RequestSequence request, Reloadable spring) {
    request.next();
    return spring.source.getMessage(
        "inbox", new Object[] {request.name(), request.count()}, request.locale());
  }
}
