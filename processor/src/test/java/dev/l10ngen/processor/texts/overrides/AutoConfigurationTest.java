package dev.l10ngen.processor.texts.overrides;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.CurrentLocale;
import dev.l10ngen.runtime.CurrentTimeZone;
import dev.l10ngen.runtime.Message;
import dev.l10ngen.spring.L10nAutoConfiguration;
import dev.l10ngen.spring.ResolvableMessage;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.env.MapPropertySource;

/**
 * Tests Spring Boot's auto-configuration with generated classes, beside Boot's own message source.
 */
class AutoConfigurationTest {
  private static final Logger LOGGER = Logger.getLogger("dev.l10ngen");

  @TempDir Path root;
  private GeneratedCode app;
  private final List<AnnotationConfigApplicationContext> contexts = new ArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          log.add(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @ImportAutoConfiguration({L10nAutoConfiguration.class, MessageSourceAutoConfiguration.class})
  static class WithL10nGen {}

  @ImportAutoConfiguration(MessageSourceAutoConfiguration.class)
  static class BootAlone {}

  @BeforeEach
  void compile() {
    FixtureProject project =
        new FixtureProject(root)
            .annotatePackage("\"messages.properties\"")
            .writeSource(
                "Mailer",
                "package app;\n@dev.l10ngen.GenerateL10n(value = \"mail/texts.properties\", className = \"Mail\", deferred = true, access = dev.l10ngen.Access.PACKAGE)\nclass Mailer {}\n")
            .writeResource(
                "messages.properties", "title=Shop\nlate=It''s late\nat=At {0,time,HH:mm}\n")
            .writeResource(
                "messages_de.properties", "title=Laden\nlate=Spät\nat=Um {0,time,HH:mm}\n")
            .writeResource("mail/texts.properties", "title=Subject\nhi=Hi {0}\n")
            .writeResource("mail/texts_de.properties", "title=Betreff\nhi=Hallo {0}\n")
            .writeResource(
                "library/messages.properties", "title=Library\ndenied=Denied\nlocked=Locked\n")
            .writeResource("common.properties", "brand=Acme\n");
    app = GeneratedCode.of(project.compile());
    FileHelpers.copyFolder(project.resourcesFolder(), app.classesFolder());
    LOGGER.addHandler(handler);
  }

  @AfterEach
  void reset() {
    LOGGER.removeHandler(handler);
    contexts.forEach(AnnotationConfigApplicationContext::close);
    CurrentLocale.setSupplier(null);
    CurrentTimeZone.setSupplier(null);
    LocaleContextHolder.resetLocaleContext();
  }

  private AnnotationConfigApplicationContext prepare(
      Class<?> configuration, Map<String, Object> settings) {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    context.setClassLoader(app.loadClass("L10n").getClassLoader());
    context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", settings));
    context.register(configuration);
    contexts.add(context);
    return context;
  }

  private AnnotationConfigApplicationContext start(
      Class<?> configuration, Map<String, Object> settings) {
    AnnotationConfigApplicationContext context = prepare(configuration, settings);
    context.refresh();
    return context;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "messages,mail/texts",
        "mail.texts, messages",
        "library/messages,messages",
        "mail/texts,library.messages,messages"
      })
  void theSettingsGiveWhatBootsOwnSourceGives(String baseNames) {
    Map<String, Object> settings =
        Map.of(
            "spring.messages.basename", baseNames,
            "spring.messages.always-use-message-format", "true",
            "spring.messages.use-code-as-default-message", "true",
            "spring.messages.fallback-to-system-locale", "false",
            "spring.messages.common-messages", "classpath:common.properties");
    MessageSource ours = start(WithL10nGen.class, settings);
    MessageSource boots =
        start(
            BootAlone.class,
            Stream.concat(
                    settings.entrySet().stream().filter(it -> !it.getKey().endsWith("basename")),
                    Stream.of(Map.entry("spring.messages.basename", baseNames.replace('.', '/'))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    for (String code : List.of("title", "late", "denied", "brand", "unknown")) {
      for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
        assertThat(ours.getMessage(code, null, locale))
            .isEqualTo(boots.getMessage(code, null, locale));
      }
    }
    assertThat(log).isEmpty();
  }

  @Test
  void theSettingsThatDoNotApplyAreReported() {
    start(
        WithL10nGen.class,
        Map.of(
            "spring.messages.encoding",
            "ISO-8859-1",
            "spring.messages.cache-duration",
            "5",
            "spring.messages.fallback-to-system-locale",
            "true",
            "l10ngen.overrides.reload",
            "true"));
    assertThat(log.stream().map(it -> it.split(" ", 2)[0]).toList())
        .containsExactly(
            "spring.messages.encoding",
            "spring.messages.cache-duration",
            "spring.messages.fallback-to-system-locale",
            "l10ngen.overrides.reload");
  }

  @Test
  void accessorsFollowTheRequestsLocaleAndTimeZone() {
    MessageSource source = start(WithL10nGen.class, Map.of());
    LocaleContextHolder.setLocale(Locale.GERMANY);
    LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Asia/Kolkata"));

    assertThat(app.callStatic("L10n.at", Instant.EPOCH)).isEqualTo("Um 05:30");
    assertThat(source.getMessage("at", new Object[] {new Date(0)}, Locale.US))
        .isEqualTo("At 05:30");
    assertThat(source.getMessage("hi", new Object[] {"Al"}, Locale.GERMAN)).isEqualTo("Hallo Al");
  }

  @Test
  void anAppsOwnBeanOrSupplierStays() {
    AnnotationConfigApplicationContext context = prepare(WithL10nGen.class, Map.of());
    context.registerBean("messageSource", StaticMessageSource.class, StaticMessageSource::new);
    context.refresh();
    assertThrows(NoSuchMessageException.class, () -> context.getMessage("title", null, Locale.US));
    assertThat(CurrentLocale.hasSupplier()).isFalse();

    CurrentLocale.setSupplier(() -> Locale.GERMAN);
    start(WithL10nGen.class, Map.of());
    assertThat(app.callStatic("L10n.title")).isEqualTo("Laden");
  }

  @Test
  void aLaterLocationWinsUntilTheContextCloses() {
    FileHelpers.write(root.resolve("one/messages_de.properties"), "title=Eins\nlate=Sehr spät\n");
    FileHelpers.write(root.resolve("one/texts_de.properties"), "hi=Moin {0}\n");
    FileHelpers.write(root.resolve("two/messages_de.properties"), "title=Zwei\n");
    AnnotationConfigApplicationContext context =
        start(
            WithL10nGen.class,
            Map.of(
                "l10ngen.overrides.location",
                root.resolve("one") + "," + root.resolve("two").toUri()));

    assertThat(app.callAccessor("L10n.title", "de")).isEqualTo("Zwei");
    assertThat(context.getMessage("late", null, Locale.GERMAN)).isEqualTo("Sehr spät");
    assertThat(context.getMessage("hi", new Object[] {"Al"}, Locale.GERMAN)).isEqualTo("Moin Al");
    assertThat(log).isEmpty();
    context.close();
    assertThat(app.callAccessor("L10n.title", "de")).isEqualTo("Laden");
  }

  @Test
  void aDeferredMessageResolvesToItsOwnClassesText() {
    MessageSource source = start(WithL10nGen.class, Map.of());
    ResolvableMessage title = ResolvableMessage.of((Message) app.callStatic("Mail.title"));

    assertThat(source.getMessage("title", null, Locale.GERMAN)).isEqualTo("Laden");
    assertThat(source.getMessage(title, Locale.GERMAN)).isEqualTo("Betreff");
    assertThat(source.getMessage("hi", new Object[] {title}, Locale.GERMAN))
        .isEqualTo("Hallo Betreff");
    MessageSource boots = start(BootAlone.class, Map.of("spring.messages.basename", "mail/texts"));
    assertThat(
            boots.getMessage(
                ResolvableMessage.of((Message) app.callStatic("Mail.hi", "Al")), Locale.GERMAN))
        .isEqualTo("Hallo Al");
  }
}
