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
 * Works out which folders hold a compilation's resources. Jars among them stay open until closed.
 */
final class ResourceRootFinder implements AutoCloseable {
  private static final Problem NOT_A_JAR =
      new Problem(
          Rule.SETUP,
          "this is neither a folder nor a jar",
          "In -A{0}, name the folder or jar that holds the files.");

  private final ProcessingEnvironment environment;
  private final AnnotationUsage annotation;
  private final Map<Path, FileSystem> openJars = new HashMap<>();

  ResourceRootFinder(ProcessingEnvironment environment, AnnotationUsage annotated) {
    this.environment = environment;
    this.annotation = annotated;
  }

  /** A compiler cannot list its paths, so they are probed for these relative file names. */
  SearchPath buildSearchPath(List<String> probes) throws InvalidInputException {
    String packagePath = annotation.packageName().replace('.', '/');
    List<Path> stated = ProcessorOption.RESOURCE_ROOTS.paths(environment);
    Set<Path> roots = new LinkedHashSet<>();
    for (Path root : stated) {
      roots.add(Files.isRegularFile(root) ? openJarRoot(root) : root);
    }
    if (stated.isEmpty()) {
      Optional<Path> sourceRoot = SourceRootFinder.findSourceRoot(annotation, environment);
      // The originals come before the build's copies, which can be stale, and are no place to edit.
      if (sourceRoot.isPresent()) {
        roots.addAll(AnnotationElements.resourceFoldersBeside(sourceRoot.get()));
      }
      CompilerOutputLocator.findClassOutput(environment).ifPresent(roots::add);
      probeForRoots(StandardLocation.SOURCE_PATH, probes, packagePath, roots);
      sourceRoot.ifPresent(roots::add);
      probeForRoots(StandardLocation.CLASS_PATH, probes, packagePath, roots);
    }
    List<String> elsewhere =
        stated.isEmpty()
            ? List.of(
                "the source path and the class path. For another folder, pass -A"
                    + ProcessorOption.RESOURCE_ROOTS.key()
                    + "=DIR")
            : List.of();
    return new SearchPath(
        AnnotationElements.withPackageFolders(roots, annotation.packageName()), elsewhere);
  }

  /** The user's own templates. */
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

  /** The root in which the compiler finds this name. */
  private Optional<Path> findRootContaining(StandardLocation location, String name) {
    try {
      Optional<Path> path = toPath(environment.getFiler().getResource(location, "", name).toUri());
      for (int i = name.split("/", -1).length; i > 0; i--) {
        path = path.map(Path::getParent);
      }
      return path;
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in what they throw for a missing file, name or location.
      return Optional.empty();
    }
  }

  private Optional<Path> toPath(URI uri) throws IOException {
    if ("file".equals(uri.getScheme())) {
      return Optional.of(Path.of(uri).normalize());
    }
    String whole = uri.getRawSchemeSpecificPart();
    int entry = whole.indexOf("!/");
    if (!"jar".equals(uri.getScheme()) || entry < 0) {
      return Optional.empty();
    }
    FileSystem content = openJar(Path.of(URI.create(whole.substring(0, entry))));
    return Optional.of(content.getPath(URI.create(whole.substring(entry + 1)).getPath()));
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
    FileSystem content = openJars.get(jar);
    if (content == null) {
      content = FileSystems.newFileSystem(jar);
      openJars.put(jar, content);
      FileAccessLog.recordContent(jar);
    }
    return content;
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
