package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.SameLocaleFiles;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputLimit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Loads a {@link ResourceLayer} for {@code values} and for each locale of an Android table, and
 * decides which of their resources belong to the table, and under which keys.
 */
final class ResourceLayers {
  private final AndroidStoredTable table;
  private final ResourceLayer defaultLayer;
  private final ResourceLayer translatorNotesLayer;
  private final Locale baseLocale;
  private final Map<Locale, ResourceLayer> localizedLayers = new LinkedHashMap<>();
  private final Set<String> ownFileNames = new HashSet<>();

  ResourceLayers(AndroidStoredTable table, TableRequest request) {
    this.table = table;
    defaultLayer = ResourceLayer.read(table.defaultFiles(), request);
    translatorNotesLayer = ResourceLayer.read(table.translatorNotesFiles(), request);
    baseLocale =
        request
            .baseLocale()
            .or(
                () ->
                    defaultLayer.files().stream()
                        .flatMap(it -> it.declaredLocale().stream())
                        .findFirst())
            .orElse(Locale.ENGLISH);
    table
        .localizedFiles()
        .forEach(
            (locale, files) -> {
              if (request.scope() != ReadScope.NAMED_FILES || locale.equals(baseLocale)) {
                ResourceLayer layer = ResourceLayer.read(files, request);
                if (layer.files().stream().anyMatch(AndroidResourceFile::mayHaveStrings)) {
                  localizedLayers.put(locale, layer);
                }
              }
            });
    table.ownFiles().forEach(file -> ownFileNames.add(Folders.nameOf(file)));
  }

  Locale baseLocale() {
    return baseLocale;
  }

  ResourceLayer defaultLayer() {
    return defaultLayer;
  }

  ResourceLayer translatorNotesLayer() {
    return translatorNotesLayer;
  }

  Map<Locale, ResourceLayer> localizedLayers() {
    return localizedLayers;
  }

  /** Returns the findings for unreadable files and duplicate names. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Stream.concat(Stream.of(defaultLayer), localizedLayers.values().stream())
        .forEach(it -> collectFindings(it, findings));
    return findings;
  }

  /**
   * Returns a finding if references multiply the table's texts beyond the limit, counted over all
   * its locales.
   */
  Optional<Finding> checkReferencedLength() {
    long length = 0;
    for (Locale locale :
        Stream.concat(Stream.of(baseLocale), localizedLayers.keySet().stream())
            .distinct()
            .toList()) {
      ResourceReferenceResolver resolver = resolverFor(locale);
      for (AndroidResource resource :
          resolver.layers().stream()
              .flatMap(it -> it.resources().values().stream())
              .filter(AndroidResource::hasReference)
              .toList()) {
        length +=
            resolver.resolve(resource).orElse(List.of()).stream()
                .mapToLong(it -> it.textWithTags().text().length())
                .sum();
        if (length > InputLimit.REFERENCED_LENGTH.max()) {
          return Optional.of(InputLimit.REFERENCED_LENGTH.exceededAt(resource.position()));
        }
      }
    }
    return Optional.empty();
  }

  private void collectFindings(ResourceLayer layer, List<Finding> findings) {
    layer.files().forEach(file -> file.readError().ifPresent(findings::add));
    for (AndroidResource earlier : layer.overwrittenDuplicates()) {
      Position first = earlier.position();
      Position last = layer.findMatching(earlier).orElseThrow().position();
      if (belongsToTable(earlier)) {
        Finding finding =
            AndroidResourceProblems.DUPLICATE_KEY
                .at(last, earlier.name(), describeFile(first.path(), last.path()), first.line())
                .withKey(keyOf(earlier));
        Path firstFolder = Folders.parentOf(first.path());
        Path lastFolder = Folders.parentOf(last.path());
        findings.add(
            firstFolder.equals(lastFolder) || layer.overwrittenDuplicates().size() == 1
                ? finding
                : finding.withCause(SameLocaleFiles.conflict(firstFolder, lastFolder)));
      }
    }
  }

  private static String describeFile(Path file, Path seenFrom) {
    Path folder = Folders.parentOf(file);
    return (folder.equals(Folders.parentOf(seenFrom)) ? "" : Folders.nameOf(folder) + "/")
        + Folders.nameOf(file);
  }

  ResourceReferenceResolver resolverFor(Locale locale) {
    List<Locale> lookupOrder = new ArrayList<>(List.of(locale));
    if (!locale.equals(baseLocale)) {
      lookupOrder.addAll(
          ValuesFolders.fallbackLocales(locale, localizedLayers.keySet(), baseLocale));
    }
    return new ResourceReferenceResolver(
        Stream.concat(
                lookupOrder.stream().filter(localizedLayers::containsKey).map(localizedLayers::get),
                Stream.of(defaultLayer))
            .toList());
  }

  /**
   * Returns whether a resource is defined in one of the table's own files. A resource that {@code
   * values} lacks is assigned by the name of the translated file that contains it.
   */
  private boolean belongsToTable(AndroidResource resource) {
    return table.ownFiles().size() == table.defaultFiles().size()
        || ownFileNames.contains(
            Folders.nameOf(defaultLayer.findMatching(resource).orElse(resource).position().path()));
  }

  /**
   * Returns the resource's name, qualified as in {@code plurals.songs} if a resource of another
   * type has the plain name as its key.
   */
  String keyOf(AndroidResource resource) {
    for (AndroidResource.Type type : AndroidResource.Type.values()) {
      if (defaultLayer.find(type, resource.name()).isPresent()) {
        return type == resource.type() ? resource.name() : resource.type().qualify(resource.name());
      }
    }
    return resource.name();
  }

  Map<String, AndroidResource> resourcesByKey(ResourceLayer layer) {
    Map<String, AndroidResource> byKey = new LinkedHashMap<>();
    for (AndroidResource resource : layer.resources().values()) {
      if (belongsToTable(resource)) {
        byKey.put(keyOf(resource), resource);
      }
    }
    return byKey;
  }

  /**
   * Returns the layer's files that contain keys of the table, are unreadable, or have the same name
   * as the table's first file. Those with that name come first.
   */
  List<Path> tableFilesOf(ResourceLayer layer) {
    String primaryFileName = Folders.nameOf(table.ownFiles().get(0));
    return layer.files().stream()
        .filter(
            it ->
                it.readError().isPresent()
                    || Folders.nameOf(it.path()).equals(primaryFileName)
                    || it.resources().stream().anyMatch(this::belongsToTable))
        .map(AndroidResourceFile::path)
        .sorted(Comparator.comparing(it -> !Folders.nameOf(it).equals(primaryFileName)))
        .toList();
  }
}
