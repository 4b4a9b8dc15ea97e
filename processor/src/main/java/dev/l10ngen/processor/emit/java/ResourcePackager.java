package dev.l10ngen.processor.emit.java;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.processor.emit.GeneratedOutput;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Ensures that the files which a generated class loads at run time are on its class path. A file
 * that the build has not already copied there becomes a generated resource.
 */
public final class ResourcePackager {
  private static final int MAX_BASE_NAME_LENGTH = 60;

  private final String copyFolder;
  private final BuildLayout buildLayout;
  private final FileSnapshot snapshot;
  private final Map<Path, String> resourceNamesByFile = new HashMap<>();
  private final Map<String, GeneratedOutput> copies = new TreeMap<>();

  /**
   * The folders between which the build tool itself copies resources.
   *
   * @param resourceRoots the folders in which inputs are looked up
   * @param classOutput the folder to which the build may have copied them
   */
  public record BuildLayout(List<Path> resourceRoots, Optional<Path> classOutput) {}

  public ResourcePackager(TargetClass target, BuildLayout buildLayout, FileSnapshot snapshot) {
    this.copyFolder = target.qualifiedName().replace('.', '/') + "-files/";
    this.buildLayout = buildLayout;
    this.snapshot = snapshot;
  }

  /**
   * Returns the absolute resource name of the file, and adds a copy if it is not on the class path
   * yet.
   */
  public String packageFile(Path file) throws InvalidInputException {
    String resource = resourceNamesByFile.get(file);
    if (resource == null) {
      byte[] bytes = snapshot.readWithoutCaching(file).bytes();
      resource = "/" + findOnClassPath(file, bytes).orElseGet(() -> addCopy(file, bytes));
      resourceNamesByFile.put(file, resource);
    }
    return resource;
  }

  /** Returns {@code source} followed by the copies that {@link #packageFile} has added. */
  public List<GeneratedOutput> outputsWith(GeneratedOutput.JavaSource source) {
    return Stream.concat(Stream.of(source), copies.values().stream()).toList();
  }

  private Optional<String> findOnClassPath(Path file, byte[] bytes) {
    return buildLayout.classOutput().stream()
        .flatMap(
            output ->
                buildLayout.resourceRoots().stream()
                    .filter(root -> root.getFileSystem().equals(output.getFileSystem()))
                    .filter(file::startsWith)
                    .map(root -> root.relativize(file))
                    .filter(path -> AtomicFileWriter.hasContent(output.resolve(path), bytes)))
        .map(path -> path.toString().replace(File.separatorChar, '/'))
        // A JVM under LANG=C can open only files with ASCII names.
        .filter(path -> path.chars().allMatch(c -> c >= ' ' && c <= '~'))
        .findFirst();
  }

  /**
   * Adds a copy of the file and returns its resource name. The name is valid for every compiler and
   * file system, and includes a hash so that only identical files share a name.
   */
  private String addCopy(Path file, byte[] bytes) {
    String digest = UUID.nameUUIDFromBytes(bytes).toString().substring(24);
    String name =
        sanitizeFileName(Folders.stemOf(file))
            + "-"
            + digest
            + "."
            + sanitizeFileName(Folders.extensionOf(file));
    String resource = copyFolder + name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    copies.put(resource, new GeneratedOutput.Resource(resource, ByteBuffer.wrap(bytes)));
    return resource;
  }

  private static String sanitizeFileName(String name) {
    String ascii = name.replaceAll("[^A-Za-z0-9@_-]+", "_");
    return ascii.substring(0, Math.min(ascii.length(), MAX_BASE_NAME_LENGTH));
  }
}
