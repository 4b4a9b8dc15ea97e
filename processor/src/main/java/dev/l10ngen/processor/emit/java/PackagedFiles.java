package dev.l10ngen.processor.emit.java;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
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
public final class PackagedFiles {
  private static final int LONGEST_STEM = 60;

  private final String folder;
  private final Packaging packaging;
  private final Snapshot snapshot;
  private final Map<Path, String> resources = new HashMap<>();
  private final Map<String, Output> copies = new TreeMap<>();

  /**
   * What the build does by itself.
   *
   * @param resourceRoots the folders that inputs are found in
   * @param classOutput where it may have copied them to
   */
  public record Packaging(List<Path> resourceRoots, Optional<Path> classOutput) {}

  public PackagedFiles(JavaTarget target, Packaging packaging, Snapshot snapshot) {
    this.folder = target.qualifiedName().replace('.', '/') + "-files/";
    this.packaging = packaging;
    this.snapshot = snapshot;
  }

  /** The absolute name under which a class finds this file. */
  public String resourceOf(Path file) throws Refusal {
    String resource = resources.get(file);
    if (resource == null) {
      byte[] bytes = snapshot.glance(file).bytes();
      resource = "/" + alreadyThere(file, bytes).orElseGet(() -> copy(file, bytes));
      resources.put(file, resource);
    }
    return resource;
  }

  /** The class, and the copies of the files that it has asked for. */
  public List<Output> beside(Output.JavaSource source) {
    return Stream.concat(Stream.of(source), copies.values().stream()).toList();
  }

  private Optional<String> alreadyThere(Path file, byte[] bytes) {
    return packaging.classOutput().stream()
        .flatMap(
            output ->
                packaging.resourceRoots().stream()
                    .filter(root -> root.getFileSystem().equals(output.getFileSystem()))
                    .filter(file::startsWith)
                    .map(root -> root.relativize(file))
                    .filter(path -> AtomicFile.holds(output.resolve(path), bytes)))
        .map(path -> path.toString().replace(File.separatorChar, '/'))
        // A JVM under LANG=C cannot open any other name.
        .filter(path -> path.chars().allMatch(c -> c >= ' ' && c <= '~'))
        .findFirst();
  }

  /** Any compiler and file system takes the copy's name, and only equal files share one. */
  private String copy(Path file, byte[] bytes) {
    String digest = UUID.nameUUIDFromBytes(bytes).toString().substring(24);
    String name =
        plain(Folders.stemOf(file)) + "-" + digest + "." + plain(Folders.extensionOf(file));
    String resource = folder + name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    copies.put(resource, new Output.Resource(resource, ByteBuffer.wrap(bytes)));
    return resource;
  }

  private static String plain(String name) {
    String ascii = name.replaceAll("[^A-Za-z0-9@_-]+", "_");
    return ascii.substring(0, Math.min(ascii.length(), LONGEST_STEM));
  }
}
