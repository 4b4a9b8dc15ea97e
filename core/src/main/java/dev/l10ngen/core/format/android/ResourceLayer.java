package dev.l10ngen.core.format.android;

import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The Android resources that one locale's folders define, without any that the locale inherits.
 *
 * @param resources the resources by qualified name, such as {@code string.title}
 * @param overwrittenDuplicates the definitions that a later one replaced
 */
record ResourceLayer(
    List<AndroidResourceFile> files,
    Map<String, AndroidResource> resources,
    List<AndroidResource> overwrittenDuplicates) {

  static ResourceLayer read(List<Path> paths, TableRequest request) {
    return of(
        paths.stream()
            .map(it -> AndroidResourceFile.read(it, request.encoding(), request.snapshot()))
            .toList());
  }

  static ResourceLayer of(List<AndroidResourceFile> files) {
    Map<String, AndroidResource> resources = new LinkedHashMap<>();
    List<AndroidResource> duplicates = new ArrayList<>();
    for (AndroidResourceFile file : files) {
      for (AndroidResource resource : file.resources()) {
        AndroidResource earlier = resources.put(resource.type().qualify(resource.name()), resource);
        // Two folders for one locale, such as values-he and values-iw, are often copies, so a
        // repetition across them counts only if it has another text.
        if (earlier != null
            && (Folders.parentOf(earlier.position().path()).equals(Folders.parentOf(file.path()))
                || !textsOf(earlier).equals(textsOf(resource)))) {
          duplicates.add(earlier);
        }
      }
    }
    return new ResourceLayer(files, resources, duplicates);
  }

  private static List<String> textsOf(AndroidResource resource) {
    return resource.items().stream()
        .map(
            it ->
                it.value() instanceof ResourceValue.TextValue text ? text.displayText().text() : "")
        .toList();
  }

  /** Returns this layer's resource with the same type and name as {@code other}. */
  Optional<AndroidResource> findMatching(AndroidResource other) {
    return find(other.type(), other.name());
  }

  Optional<AndroidResource> find(AndroidResource.Type type, String name) {
    return Optional.ofNullable(resources.get(type.qualify(name)));
  }
}
