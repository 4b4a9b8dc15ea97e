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

/** Sees to it that the files which a generated class opens are on its class path. */
public final class ResourcePackager {
  private static final int MAX_BASE_NAME_LENGTH = 60;

  private final String copyFolder;
  private final BuildLayout packaging;
  private final FileSnapshot snapshot;
  private final Map<Path, String> resourceNamesByFile = new HashMap<>();
  private final Map<String, GeneratedOutput> copies = new TreeMap<>();

  /**
   * What the build does by itself.
   *
   * @param resourceRoots the folders that inputs are found in
   * @param classOutput where it may have copied them to
   */
  public record BuildLayout(List<Path> resourceRoots, Optional<Path> classOutput) {}

  public ResourcePackager(TargetClass target, BuildLayout packaging, FileSnapshot snapshot) {
    this.copyFolder = target.qualifiedName().replace('.', '/') + "-files/";
    this.packaging = packaging;
    this.snapshot = snapshot;
  }

  /** The absolute name under which a class finds this file. */
  public String packageFile(Path file) throws InvalidInputException {
    String resource = resourceNamesByFile.get(file);
    if (resource == null) {
      byte[] bytes = snapshot.readWithoutCaching(file).bytes();
      resource = "/" + findOnClassPath(file, bytes).orElseGet(() -> addCopy(file, bytes));
      resourceNamesByFile.put(file, resource);
    }
    return resource;
  }

  /** The class, and the copies of the files that it has asked for. */
  public List<GeneratedOutput> outputsWith(GeneratedOutput.JavaSource source) {
    return Stream.concat(Stream.of(source), copies.values().stream()).toList();
  }

  private Optional<String> findOnClassPath(Path file, byte[] bytes) {
    return packaging.classOutput().stream()
        .flatMap(
            output ->
                packaging.resourceRoots().stream()
                    .filter(root -> root.getFileSystem().equals(output.getFileSystem()))
                    .filter(file::startsWith)
                    .map(root -> root.relativize(file))
                    .filter(path -> AtomicFileWriter.hasContent(output.resolve(path), bytes)))
        .map(path -> path.toString().replace(File.separatorChar, '/'))
        // A JVM under LANG=C cannot open any other name.
        .filter(path -> path.chars().allMatch(c -> c >= ' ' && c <= '~'))
        .findFirst();
  }

  /** Any compiler and file system takes the copy's name, and only equal files share one. */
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
