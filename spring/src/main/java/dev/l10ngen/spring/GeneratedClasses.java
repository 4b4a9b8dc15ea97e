package dev.l10ngen.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds the generated classes on the class path, by the folders of their tables. */
final class GeneratedClasses {
  private static final System.Logger LOGGER = System.getLogger("dev.l10ngen.spring");

  private GeneratedClasses() {}

  static List<String> findNames(ResourceLoader resources) {
    try {
      Set<String> names = new TreeSet<>();
      for (Resource keys :
          ResourcePatternUtils.getResourcePatternResolver(resources)
              .getResources("classpath*:META-INF/l10ngen/*/keys.bin")) {
        names.add(
            StringUtils.uriDecode(
                keys.getURL().toString().replaceFirst(".*/([^/]+)/keys.bin", "$1"), UTF_8));
      }
      return List.copyOf(names);
    } catch (IOException e) {
      throw new UncheckedIOException("The class path cannot be searched for generated classes", e);
    }
  }

  /**
   * Returns the translations of each class, with the application's own before those of its
   * libraries.
   */
  static List<Translations> load(ApplicationContext context) {
    List<String> packages =
        AutoConfigurationPackages.has(context.getAutowireCapableBeanFactory())
            ? AutoConfigurationPackages.get(context.getAutowireCapableBeanFactory())
            : List.of();
    return findNames(context).stream()
        .sorted(
            Comparator.comparing(
                name -> packages.stream().noneMatch(it -> name.startsWith(it + "."))))
        .flatMap(name -> loadTranslations(name, context.getClassLoader()).stream())
        .toList();
  }

  private static Optional<Translations> loadTranslations(
      String className, @Nullable ClassLoader loader) {
    try {
      Field field = ClassUtils.forName(className, loader).getField("TRANSLATIONS");
      // A generated class may be package-private.
      field.trySetAccessible();
      return Optional.of((Translations) field.get(null));
    } catch (ReflectiveOperationException | ClassCastException e) {
      LOGGER.log(
          System.Logger.Level.WARNING,
          "The tables of "
              + className
              + " are not used, because that class cannot be loaded by its name. If it no longer exists, run a clean build. If it is in a named module, open its package.");
      return Optional.empty();
    }
  }
}
