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
 * @param replacements the definitions that a later one replaced, by mistake or as an overlay
 */
record ResourceLayer(
    List<AndroidResourceFile> files,
    Map<String, AndroidResource> resources,
    List<Replacement> replacements) {

  /** Two definitions of one resource, of which the later one counts. */
  record Replacement(AndroidResource earlier, AndroidResource later) {}

  static ResourceLayer read(List<Path> paths, TableRequest request) {
    return of(
        paths.stream()
            .map(it -> AndroidResourceFile.read(it, request.encoding(), request.snapshot()))
            .toList());
  }

  static ResourceLayer of(List<AndroidResourceFile> files) {
    Map<String, AndroidResource> resources = new LinkedHashMap<>();
    List<Replacement> replacements = new ArrayList<>();
    for (AndroidResourceFile file : files) {
      for (AndroidResource resource : file.resources()) {
        AndroidResource earlier = resources.put(resource.qualifiedName(), resource);
        if (earlier == null) {
          continue;
        }
        boolean isSameFolder =
            Folders.parentOf(earlier.position().path()).equals(Folders.parentOf(file.path()));
        if (!isSameFolder) {
          resources.put(resource.qualifiedName(), resource.overriding(earlier));
        }
        // Two folders for one locale, such as values-he and values-iw, are often copies, so a
        // repetition across them counts only if it has another text.
        if (isSameFolder || !textsOf(earlier).equals(textsOf(resource))) {
          replacements.add(new Replacement(earlier, resource));
        }
      }
    }
    return new ResourceLayer(files, resources, replacements);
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
