package dev.l10ngen.processor.testing;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Loads the output of a compilation so that tests can call it. */
public final class GeneratedCode {
  private final Path classesFolder;
  private final Path sourcesFolder;
  private final ClassLoader loader;

  public GeneratedCode(Path classes, Path sources) {
    this.classesFolder = classes;
    this.sourcesFolder = sources;
    try {
      loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that the compilation succeeded, and loads its outputs. */
  public static GeneratedCode of(Compilation compilation) {
    CompilationSubject.assertThat(compilation).succeeded();
    Path folder =
        Prerequisites.projectRoot().resolve("processor/target/compiled/" + UUID.randomUUID());
    for (JavaFileObject file : compilation.generatedFiles()) {
      // The list also contains files that were only looked up and never written.
      if (file.getLastModified() == 0) {
        continue;
      }
      try (InputStream in = file.openInputStream()) {
        FileHelpers.write(folder.resolve(file.toUri().getPath().substring(1)), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new GeneratedCode(folder.resolve("CLASS_OUTPUT"), folder.resolve("SOURCE_OUTPUT"));
  }

  public Path classesFolder() {
    return classesFolder;
  }

  /** Returns a generated source file of the package {@code app}. */
  public Path sourceFile(String name) {
    return sourcesFolder.resolve("app").resolve(name);
  }

  /** Loads a class by its path in the package, such as {@code L10n.Apples}. */
  public Class<?> loadClass(String path) {
    try {
      return Class.forName("app." + path.replace('.', '$'), true, loader);
    } catch (ClassNotFoundException e) {
      throw new AssertionError("No class " + path, e);
    }
  }

  public Translations translations() {
    try {
      return (Translations) loadClass("L10n").getField("TRANSLATIONS").get(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Calls an accessor such as {@code L10n.Apples.count} with the locale of this tag. */
  public String callAccessor(String path, String tag, Object... arguments) {
    Object[] all =
        Stream.concat(Stream.of(Locale.forLanguageTag(tag)), Stream.of(arguments)).toArray();
    return (String) callStatic(path, all);
  }

  public Object callStatic(String path, Object... arguments) {
    int dot = path.lastIndexOf('.');
    for (Method method : loadClass(path.substring(0, dot)).getDeclaredMethods()) {
      if (method.getName().equals(path.substring(dot + 1))
          && method.getParameterCount() == arguments.length
          && !(arguments.length > 0
              && arguments[0] instanceof Locale
              && method.getParameterTypes()[0].isPrimitive())
          && !isForMisplacedLocale(method)) {
        return invokeStatic(method, arguments);
      }
    }
    throw new AssertionError("No " + path + " among " + accessors().keySet());
  }

  public static Object invokeStatic(Method method, Object... arguments) {
    try {
      method.setAccessible(true);
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the accessor overloads that take a locale, keyed by their path from {@code L10n}. */
  public Map<String, Method> accessors() {
    Map<String, Method> accessors = new TreeMap<>();
    addAccessors("L10n", loadClass("L10n"), accessors);
    return accessors;
  }

  private static void addAccessors(String path, Class<?> type, Map<String, Method> accessors) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getParameterCount() > 0
          && method.getParameterTypes()[0] == Locale.class
          && !isForMisplacedLocale(method)) {
        accessors.put(path + "." + method.getName(), method);
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      addAccessors(path + "." + nested.getSimpleName(), nested, accessors);
    }
  }

  private static boolean isForMisplacedLocale(Method method) {
    return method.isAnnotationPresent(Deprecated.class)
        && method.getAnnotation(Deprecated.class).forRemoval();
  }
}
