package dev.l10ngen.core.format.android;

import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The resources of one locale's folders, by their qualified names. */
record ResourceLayer(
    List<AndroidResourceFile> files,
    Map<String, AndroidResource> resources,
    List<AndroidResource> overwrittenDuplicates) {

  static ResourceLayer read(List<Path> paths, TableRequest request) {
    List<AndroidResourceFile> files = new ArrayList<>();
    Map<String, AndroidResource> resources = new LinkedHashMap<>();
    List<AndroidResource> replaced = new ArrayList<>();
    for (Path path : paths) {
      AndroidResourceFile file =
          AndroidResourceFile.read(path, request.encoding(), request.snapshot());
      files.add(file);
      for (AndroidResource resource : file.resources()) {
        AndroidResource earlier = resources.put(resource.type().qualify(resource.name()), resource);
        // Two folders for one locale, such as values-he and values-iw, are often copies.
        if (earlier != null
            && Folders.parentOf(earlier.position().path()).equals(Folders.parentOf(path))) {
          replaced.add(earlier);
        }
      }
    }
    return new ResourceLayer(files, resources, replaced);
  }

  /** Its own resource of that one's type and name. */
  Optional<AndroidResource> findMatching(AndroidResource other) {
    return find(other.type(), other.name());
  }

  Optional<AndroidResource> find(AndroidResource.Type type, String name) {
    return Optional.ofNullable(resources.get(type.qualify(name)));
  }
}
