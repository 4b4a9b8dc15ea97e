package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.accessors.JavaClass;
import dev.l10ngen.core.accessors.JavaClassFinder;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.core.usage.files.TextFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the user's classes where no compiler runs: enums in Java and Kotlin sources, and any class
 * on the class path or in the JDK. No class is loaded.
 */
public final class ProjectClassFinder implements JavaClassFinder {
  private final List<Path> sources;
  private final List<Path> classPath;
  private final FileSnapshot snapshot;
  private final Map<String, Optional<JavaClass>> classesByName = new HashMap<>();

  public ProjectClassFinder(List<Path> sources, List<Path> classPath, FileSnapshot snapshot) {
    this.sources = sources;
    this.classPath = classPath;
    this.snapshot = snapshot;
  }

  @Override
  public Optional<JavaClass> find(String name) {
    return classesByName.computeIfAbsent(
        name, it -> findInSources(name).or(() -> findOnClassPath(name)));
  }

  /** If build variants declare the enum differently, none of them is chosen. */
  private Optional<JavaClass> findInSources(String name) {
    List<String> parts = List.of(name.split("\\.", -1));
    Set<List<String>> declarations = new HashSet<>();
    for (Path file : ProjectFileFinder.findFiles(sources, snapshot).value()) {
      String extension = Folders.extensionOf(file);
      if (extension.equals("kt")
          || (extension.equals("java") && parts.contains(Folders.stemOf(file)))) {
        readConstants(file, name, parts.get(parts.size() - 1)).ifPresent(declarations::add);
      }
    }
    return declarations.stream()
        .findFirst()
        .filter(it -> declarations.size() == 1)
        .map(it -> new JavaClass(name, Set.of(), Optional.of(it)));
  }

  private Optional<List<String>> readConstants(Path file, String name, String simpleName) {
    try {
      SourceFile source = TextFileReader.decodeLeniently(snapshot.readWithoutCaching(file));
      return CodeLanguage.of(file)
          .filter(it -> source.content().contains("enum") && source.content().contains(simpleName))
          .map(language -> EnumDeclarations.read(CodeFile.of(source, language)).get(name));
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<JavaClass> findOnClassPath(String name) {
    // Any of the last parts may be a nested class, whose file has a dollar sign for the dot.
    StringBuilder binaryName = new StringBuilder(name.replace('.', '/'));
    for (int slash = binaryName.lastIndexOf("/"); slash > 0; slash = binaryName.lastIndexOf("/")) {
      Optional<ClassFileReader.Header> header = readHeader(binaryName.toString());
      if (header.isPresent()) {
        Set<String> supertypes = new HashSet<>();
        boolean isKnown =
            collectSupertypes(header.get(), supertypes) || header.get().enumConstants().isPresent();
        return isKnown
            ? Optional.of(new JavaClass(name, supertypes, header.get().enumConstants()))
            : Optional.empty();
      }
      binaryName.setCharAt(slash, '$');
    }
    return Optional.empty();
  }

  /** Adds the supertypes, and returns whether all of them could be read. */
  private boolean collectSupertypes(ClassFileReader.Header header, Set<String> supertypes) {
    boolean isComplete = true;
    for (String supertype : header.supertypes()) {
      if (supertypes.add(supertype.replace('/', '.'))) {
        isComplete &=
            readHeader(supertype).map(it -> collectSupertypes(it, supertypes)).orElse(false);
      }
    }
    return isComplete;
  }

  private Optional<ClassFileReader.Header> readHeader(String binaryName) {
    try {
      URL[] urls = new URL[classPath.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = classPath.get(i).toUri().toURL();
      }
      try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
          InputStream in = loader.getResourceAsStream(binaryName + ".class")) {
        return in == null ? Optional.empty() : Optional.of(ClassFileReader.readHeader(in));
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
