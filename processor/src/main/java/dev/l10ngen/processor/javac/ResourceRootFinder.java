package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.processor.config.AnnotationElements;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;

/**
 * Finds the folders and jars in which to look for an annotation's input files. The jars stay open
 * until this finder is closed.
 */
final class ResourceRootFinder implements AutoCloseable {
  private static final Problem NOT_A_JAR =
      new Problem(
          Rule.SETUP,
          "this is neither a folder nor a jar",
          "Set -A{0} to the folder or jar that contains the files.");

  private final ProcessingEnvironment environment;
  private final AnnotationUsage annotation;
  private final Map<Path, FileSystem> openJars = new HashMap<>();

  ResourceRootFinder(ProcessingEnvironment environment, AnnotationUsage annotation) {
    this.environment = environment;
    this.annotation = annotation;
  }

  /**
   * Returns the roots to search. A processor cannot list the source path or the class path, so
   * their roots are found by asking the compiler for the relative file names in {@code probes}.
   */
  SearchPath buildSearchPath(List<String> probes) throws InvalidInputException {
    String packagePath = annotation.packageName().replace('.', '/');
    List<Path> configuredRoots = ProcessorOption.RESOURCE_ROOTS.paths(environment);
    Set<Path> roots = new LinkedHashSet<>();
    for (Path root : configuredRoots) {
      roots.add(Files.isRegularFile(root) ? openJarRoot(root) : root);
    }
    if (configuredRoots.isEmpty()) {
      Optional<Path> sourceRoot = SourceRootFinder.findSourceRoot(annotation, environment);
      // The original resources come before the build's copies, which can be stale and are the wrong
      // files to edit.
      if (sourceRoot.isPresent()) {
        roots.addAll(AnnotationElements.resourceFoldersBeside(sourceRoot.get()));
      }
      CompilerOutputLocator.findClassOutput(environment).ifPresent(roots::add);
      probeForRoots(StandardLocation.SOURCE_PATH, probes, packagePath, roots);
      sourceRoot.ifPresent(roots::add);
      probeForRoots(StandardLocation.CLASS_PATH, probes, packagePath, roots);
    }
    List<String> otherLocations =
        configuredRoots.isEmpty()
            ? List.of(
                "the source path and the class path. For another folder, pass -A"
                    + ProcessorOption.RESOURCE_ROOTS.key()
                    + "=DIR")
            : List.of();
    return new SearchPath(
        AnnotationElements.withPackageFolders(roots, annotation.packageName()), otherLocations);
  }

  /** Returns the folder of the user's own templates, if one is configured. */
  Optional<Path> templateFolder() throws InvalidInputException {
    return ProcessorOption.TEMPLATE_FOLDER.path(environment);
  }

  private void probeForRoots(
      StandardLocation location, List<String> probes, String packagePath, Set<Path> roots) {
    for (String probe : probes) {
      String name = probe.replaceAll("/+$", "");
      findRootContaining(location, name).ifPresent(roots::add);
      findRootContaining(location, packagePath + "/" + name).ifPresent(roots::add);
    }
  }

  /** Returns the root of {@code location} in which the compiler finds the file {@code name}. */
  private Optional<Path> findRootContaining(StandardLocation location, String name) {
    try {
      Optional<Path> path = toPath(environment.getFiler().getResource(location, "", name).toUri());
      for (int i = name.split("/", -1).length; i > 0; i--) {
        path = path.map(Path::getParent);
      }
      return path;
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in which exception they throw for a missing file, name or location.
      return Optional.empty();
    }
  }

  private Optional<Path> toPath(URI uri) throws IOException {
    if ("file".equals(uri.getScheme())) {
      return Optional.of(Path.of(uri).normalize());
    }
    String jarAndEntry = uri.getRawSchemeSpecificPart();
    int separator = jarAndEntry.indexOf("!/");
    if (!"jar".equals(uri.getScheme()) || separator < 0) {
      return Optional.empty();
    }
    FileSystem fileSystem = openJar(Path.of(URI.create(jarAndEntry.substring(0, separator))));
    return Optional.of(
        fileSystem.getPath(URI.create(jarAndEntry.substring(separator + 1)).getPath()));
  }

  private Path openJarRoot(Path jar) throws InvalidInputException {
    try {
      return openJar(jar).getPath("/");
    } catch (ProviderNotFoundException | ZipException e) {
      throw new InvalidInputException(
          NOT_A_JAR.at(Position.of(jar), ProcessorOption.RESOURCE_ROOTS.key()));
    } catch (IOException e) {
      throw InputFile.unreadableError(jar, e);
    }
  }

  private FileSystem openJar(Path jar) throws IOException {
    FileSystem fileSystem = openJars.get(jar);
    if (fileSystem == null) {
      fileSystem = FileSystems.newFileSystem(jar);
      openJars.put(jar, fileSystem);
      FileAccessLog.recordContent(jar);
    }
    return fileSystem;
  }

  @Override
  public void close() throws InvalidInputException {
    for (Map.Entry<Path, FileSystem> jar : openJars.entrySet()) {
      try {
        jar.getValue().close();
      } catch (IOException e) {
        throw InputFile.unreadableError(jar.getKey(), e);
      }
    }
  }
}
