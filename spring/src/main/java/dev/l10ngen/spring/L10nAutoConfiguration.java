package dev.l10ngen.spring;

import dev.l10ngen.runtime.CurrentLocale;
import dev.l10ngen.runtime.CurrentTimeZone;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Sets up a Spring Boot application that has generated classes: it declares the {@code
 * MessageSource}, makes accessors follow the request's locale and time zone, and installs the
 * overrides that {@code l10ngen.overrides.*} names.
 */
@AutoConfiguration(before = MessageSourceAutoConfiguration.class)
@Conditional(L10nAutoConfiguration.HasGeneratedClasses.class)
public final class L10nAutoConfiguration {
  private final ApplicationContext context;

  L10nAutoConfiguration(ApplicationContext context) {
    this.context = context;
  }

  // An app with a source of its own has made its own choices, so the suppliers are left alone too.
  @Bean
  @ConditionalOnMissingBean(
      name = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME,
      search = SearchStrategy.CURRENT)
  MessageSource messageSource() {
    if (!CurrentLocale.hasSupplier()) {
      CurrentLocale.setSupplier(LocaleContextHolder::getLocale);
    }
    if (!CurrentTimeZone.hasSupplier()) {
      CurrentTimeZone.setSupplier(LocaleContextHolder::getTimeZone);
    }
    return new MessageSourceFactory(context).create(GeneratedClasses.load(context));
  }

  // Nothing asks for this bean, so lazy initialization would never create it.
  @Bean
  @Lazy(false)
  ConfiguredOverrides l10nOverrides() {
    return new ConfiguredOverrides(context);
  }

  /** Leaves an application without generated classes to Spring Boot's own source. */
  static final class HasGeneratedClasses implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return !GeneratedClasses.findNames(context.getResourceLoader()).isEmpty();
    }
  }
}
