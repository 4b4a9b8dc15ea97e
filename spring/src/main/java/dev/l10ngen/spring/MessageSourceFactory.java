package dev.l10ngen.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.PropertyResourceBundle;
import java.util.Set;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * Creates an application's message source from its generated classes and {@code spring.messages.*}.
 * A base name that no class was generated from is still served by Spring, at its place in the
 * order.
 */
final class MessageSourceFactory {
  private static final System.Logger LOGGER = System.getLogger("dev.l10ngen.spring");
  private static final String PREFIX = "spring.messages.";

  private final ApplicationContext context;
  private final Binder settings;

  MessageSourceFactory(ApplicationContext context) {
    this.context = context;
    settings = Binder.get(context.getEnvironment());
  }

  MessageSource create(List<Translations> classes) {
    List<ClassTable> remaining = new ArrayList<>(ClassTable.allOf(classes.stream()));
    List<ClassTable> pending = new ArrayList<>();
    List<AbstractMessageSource> sources = new ArrayList<>();
    List<String> explicitNames = readList("basename");
    for (String baseName : explicitNames.isEmpty() ? List.of("messages") : explicitNames) {
      Optional<Set<String>> keys = readRootKeys(baseName);
      Optional<ClassTable> compiled =
          remaining.stream().filter(it -> it.isCompiledFrom(baseName, keys)).findFirst();
      if (compiled.isPresent()) {
        remaining.remove(compiled.get());
        pending.add(compiled.get());
      } else if (keys.isPresent() || !explicitNames.isEmpty()) {
        if (!pending.isEmpty()) {
          sources.add(new L10nMessageSource(pending));
          pending.clear();
        }
        sources.add(createBundleSource(baseName));
      }
    }
    pending.addAll(remaining);
    sources.add(new L10nMessageSource(pending));
    reportUnusedSettings();
    return chain(sources);
  }

  private MessageSource chain(List<AbstractMessageSource> sources) {
    for (int i = 0; i < sources.size(); i++) {
      sources
          .get(i)
          .setAlwaysUseMessageFormat(
              read("always-use-message-format", Boolean.class).orElse(false));
      if (i > 0) {
        sources.get(i - 1).setParentMessageSource(sources.get(i));
      }
    }
    AbstractMessageSource last = sources.get(sources.size() - 1);
    last.setCommonMessages(readCommonMessages());
    if (sources.size() > 1) {
      // Spring connects a parent context only to a source that has no parent yet.
      last.setParentMessageSource(context.getParent());
    }
    sources
        .get(0)
        .setUseCodeAsDefaultMessage(
            read("use-code-as-default-message", Boolean.class).orElse(false));
    return sources.get(0);
  }

  private AbstractMessageSource createBundleSource(String baseName) {
    ResourceBundleMessageSource source = new ResourceBundleMessageSource();
    source.setBasename(baseName);
    Optional.ofNullable(context.getClassLoader()).ifPresent(source::setBundleClassLoader);
    source.setDefaultEncoding(read("encoding", Charset.class).orElse(UTF_8).name());
    source.setFallbackToSystemLocale(read("fallback-to-system-locale", Boolean.class).orElse(true));
    read("cache-duration", String.class)
        .ifPresent(
            it ->
                source.setCacheMillis(
                    DurationStyle.detectAndParse(it, ChronoUnit.SECONDS).toMillis()));
    return source;
  }

  private void reportUnusedSettings() {
    if (read("encoding", Charset.class).filter(it -> !it.equals(UTF_8)).isPresent()) {
      reportUnused("encoding", "Set encoding on @GenerateL10n.");
    }
    if (read("fallback-to-system-locale", Boolean.class).orElse(false)) {
      reportUnused("fallback-to-system-locale", "A language without texts gets the root file.");
    }
    if (read("cache-duration", String.class).isPresent()) {
      reportUnused(
          "cache-duration",
          "To see edits without a restart, set l10ngen.overrides.location and l10ngen.overrides.reload.");
    }
  }

  private static void reportUnused(String name, String advice) {
    LOGGER.log(
        System.Logger.Level.WARNING,
        PREFIX + name + " does not apply to the texts that L10nGen has compiled. " + advice);
  }

  private Properties readCommonMessages() {
    Properties messages = new Properties();
    for (String location : readList("common-messages")) {
      try {
        PropertiesLoaderUtils.fillProperties(messages, context.getResource(location));
      } catch (IOException e) {
        throw new UncheckedIOException(
            PREFIX + "common-messages names " + location + ", which cannot be read", e);
      }
    }
    return messages;
  }

  /** Returns the keys of a bundle's root file, or empty if the class path has no such file. */
  private Optional<Set<String>> readRootKeys(String baseName) {
    Resource root = context.getResource("classpath:" + baseName.replace('.', '/') + ".properties");
    if (!root.exists()) {
      return Optional.empty();
    }
    try (InputStream in = root.getInputStream()) {
      return Optional.of(new PropertyResourceBundle(in).keySet());
    } catch (IOException | IllegalArgumentException malformed) {
      return Optional.of(Set.of());
    }
  }

  private <T> Optional<T> read(String name, Class<T> type) {
    return Optional.ofNullable(settings.bind(PREFIX + name, type).orElse(null));
  }

  private List<String> readList(String name) {
    return settings.bind(PREFIX + name, Bindable.listOf(String.class)).orElseGet(List::of).stream()
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .toList();
  }
}
