package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The resources of one locale's folders, by their qualified names. */
record Layer(List<ResourceFile> files, Map<String, Resource> resources, List<Resource> replaced) {

  static Layer read(List<Path> paths, TableRequest request) {
    List<ResourceFile> files = new ArrayList<>();
    Map<String, Resource> resources = new LinkedHashMap<>();
    List<Resource> replaced = new ArrayList<>();
    for (Path path : paths) {
      ResourceFile file = ResourceFile.read(path, request.encoding(), request.snapshot());
      files.add(file);
      for (Resource resource : file.resources()) {
        Resource earlier = resources.put(resource.type().qualify(resource.name()), resource);
        // Two folders for one locale, such as values-he and values-iw, are often copies.
        if (earlier != null
            && Folders.parentOf(earlier.position().path()).equals(Folders.parentOf(path))) {
          replaced.add(earlier);
        }
      }
    }
    return new Layer(files, resources, replaced);
  }

  /** Its own resource of that one's type and name. */
  Optional<Resource> twinOf(Resource other) {
    return get(other.type(), other.name());
  }

  Optional<Resource> get(Resource.Type type, String name) {
    return Optional.ofNullable(resources.get(type.qualify(name)));
  }
}
