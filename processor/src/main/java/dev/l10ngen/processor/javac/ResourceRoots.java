package dev.l10ngen.processor.javac;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.FileLog;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.SearchPath;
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
final class ResourceRoots implements AutoCloseable {
  private static final Problem NOT_A_JAR =
      new Problem(
          Rule.SETUP,
          "this is neither a folder nor a jar",
          "In -A{0}, name the folder or jar that holds the files.");

  private final ProcessingEnvironment environment;
  private final Annotated annotated;
  private final Map<Path, FileSystem> jars = new HashMap<>();

  ResourceRoots(ProcessingEnvironment environment, Annotated annotated) {
    this.environment = environment;
    this.annotated = annotated;
  }

  /** A compiler cannot list its paths, so they are probed for these relative file names. */
  SearchPath searchPath(List<String> probes) throws Refusal {
    String packagePath = annotated.packageName().replace('.', '/');
    List<Path> stated = Option.RESOURCE_ROOTS.paths(environment);
    Set<Path> roots = new LinkedHashSet<>();
    for (Path root : stated) {
      roots.add(Files.isRegularFile(root) ? insideOf(root) : root);
    }
    if (stated.isEmpty()) {
      Optional<Path> sourceRoot = SourceRoot.of(annotated, environment);
      // The originals come before the build's copies, which can be stale, and are no place to edit.
      if (sourceRoot.isPresent() && Folders.nameOf(sourceRoot.get()).equals("java")) {
        SearchPath.resolve(sourceRoot.get(), "../resources").ifPresent(roots::add);
        SearchPath.resolve(sourceRoot.get(), "../res").ifPresent(roots::add);
      }
      ClassOutput.of(environment).ifPresent(roots::add);
      probe(StandardLocation.SOURCE_PATH, probes, packagePath, roots);
      sourceRoot.ifPresent(roots::add);
      probe(StandardLocation.CLASS_PATH, probes, packagePath, roots);
    }
    Set<Path> folders = new LinkedHashSet<>();
    for (Path root : roots) {
      folders.add(root);
      SearchPath.resolve(root, packagePath).ifPresent(folders::add);
    }
    List<String> elsewhere =
        stated.isEmpty()
            ? List.of(
                "the source path and the class path. For another folder, pass -A"
                    + Option.RESOURCE_ROOTS.key()
                    + "=DIR")
            : List.of();
    return new SearchPath(List.copyOf(folders), elsewhere);
  }

  /** The user's own templates. */
  Optional<Path> templateFolder() throws Refusal {
    return Option.TEMPLATE_FOLDER.path(environment);
  }

  private void probe(
      StandardLocation location, List<String> probes, String packagePath, Set<Path> roots) {
    for (String probe : probes) {
      String name = probe.replaceAll("/+$", "");
      rootOf(location, name).ifPresent(roots::add);
      rootOf(location, packagePath + "/" + name).ifPresent(roots::add);
    }
  }

  /** The root in which the compiler finds this name. */
  private Optional<Path> rootOf(StandardLocation location, String name) {
    try {
      Optional<Path> path = pathOf(environment.getFiler().getResource(location, "", name).toUri());
      for (int i = name.split("/", -1).length; i > 0; i--) {
        path = path.map(Path::getParent);
      }
      return path;
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in what they throw for a missing file, name or location.
      return Optional.empty();
    }
  }

  private Optional<Path> pathOf(URI uri) throws IOException {
    if ("file".equals(uri.getScheme())) {
      return Optional.of(Path.of(uri).normalize());
    }
    String whole = uri.getRawSchemeSpecificPart();
    int entry = whole.indexOf("!/");
    if (!"jar".equals(uri.getScheme()) || entry < 0) {
      return Optional.empty();
    }
    FileSystem content = open(Path.of(URI.create(whole.substring(0, entry))));
    return Optional.of(content.getPath(URI.create(whole.substring(entry + 1)).getPath()));
  }

  private Path insideOf(Path jar) throws Refusal {
    try {
      return open(jar).getPath("/");
    } catch (ProviderNotFoundException | ZipException e) {
      throw new Refusal(NOT_A_JAR.at(Position.of(jar), Option.RESOURCE_ROOTS.key()));
    } catch (IOException e) {
      throw InputFile.unreadable(jar, e);
    }
  }

  private FileSystem open(Path jar) throws IOException {
    FileSystem content = jars.get(jar);
    if (content == null) {
      content = FileSystems.newFileSystem(jar);
      jars.put(jar, content);
      FileLog.content(jar);
    }
    return content;
  }

  @Override
  public void close() throws Refusal {
    for (Map.Entry<Path, FileSystem> jar : jars.entrySet()) {
      try {
        jar.getValue().close();
      } catch (IOException e) {
        throw InputFile.unreadable(jar.getKey(), e);
      }
    }
  }
}
