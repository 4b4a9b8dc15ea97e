package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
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
  private static final Problem DEFINED_IN_TWO_MODULES =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" has another text in the module {1}, which is used instead of this one",
          "Rename one of them, or list this module first to use its text.");

  private final AndroidStoredTable table;
  private final ResourceLayer defaultLayer;
  private final ResourceLayer translatorNotesLayer;
  private final Locale baseLocale;
  private final Map<Locale, ResourceLayer> localizedLayers = new LinkedHashMap<>();
  private final List<Path> ownFiles;
  private final boolean ownsAllFiles;
  private final Set<String> ownFileNames = new HashSet<>();

  ResourceLayers(AndroidStoredTable table, TableRequest request) {
    this.table = table;
    defaultLayer = ResourceLayer.read(table.defaultFiles(), request);
    translatorNotesLayer = ResourceLayer.read(table.translatorNotesFiles(), request);
    Map<Locale, List<Path>> localizedFiles = table.localizedFiles();
    baseLocale =
        request
            .baseLocale()
            .or(() -> findDeclaredLocale(localizedFiles.keySet()))
            .orElse(Locale.ENGLISH);
    localizedFiles.forEach(
        (locale, files) -> {
          if (request.scope() != ReadScope.NAMED_FILES || locale.equals(baseLocale)) {
            ResourceLayer layer = ResourceLayer.read(files, request);
            if (layer.files().stream().anyMatch(AndroidResourceFile::mayHaveStrings)) {
              localizedLayers.put(locale, layer);
            }
          }
        });
    ownFiles = table.ownFiles();
    ownsAllFiles = ownFiles.size() == defaultLayer.files().size();
    ownFiles.forEach(file -> ownFileNames.add(Folders.nameOf(file)));
  }

  /**
   * Returns the language of {@code values} according to {@code resources.properties} or {@code
   * tools:locale}.
   */
  private Optional<Locale> findDeclaredLocale(Set<Locale> translated) {
    // An American reader gets values-en rather than values, so that folder stays part of the base.
    return table.folders().stream()
        .flatMap(it -> it.declaredLocale().stream())
        .reduce((lower, upper) -> upper)
        .map(
            it -> it.equals(Locale.US) && translated.contains(Locale.ENGLISH) ? Locale.ENGLISH : it)
        .or(
            () ->
                defaultLayer.files().stream()
                    .flatMap(it -> it.declaredLocale().stream())
                    .findFirst());
  }

  /** Returns the files in {@code values} whose keys belong to the table. */
  List<Path> ownFiles() {
    return ownFiles;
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
    List<ResourceLayer.Replacement> mistakes =
        layer.replacements().stream()
            .filter(
                it ->
                    !table.overridesByRule(
                        it.earlier().position().path(), it.later().position().path()))
            .toList();
    for (ResourceLayer.Replacement mistake : mistakes) {
      if (belongsToTable(mistake.earlier())) {
        findings.add(
            reportDuplicate(mistake, mistakes.size() > 1).withKey(keyOf(mistake.earlier())));
      }
    }
  }

  private Finding reportDuplicate(ResourceLayer.Replacement duplicate, boolean isOneOfSeveral) {
    String name = duplicate.earlier().name();
    Position first = duplicate.earlier().position();
    Position last = duplicate.later().position();
    Path lastModule = table.folderOf(last.path()).module().folder();
    if (!lastModule.equals(table.folderOf(first.path()).module().folder())) {
      return DEFINED_IN_TWO_MODULES.at(first, name, Folders.nameOf(lastModule));
    }
    Finding finding =
        AndroidResourceProblems.DUPLICATE_KEY.at(
            last, name, describeFile(first.path(), last.path()), first.line());
    Path firstFolder = Folders.parentOf(first.path());
    Path lastFolder = Folders.parentOf(last.path());
    return isOneOfSeveral && !firstFolder.equals(lastFolder)
        ? finding.withCause(SameLocaleFiles.conflict(firstFolder, lastFolder))
        : finding;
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
    return ownsAllFiles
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
   * as the table's first file. Those with that name come first, and an overlay's before those below
   * it.
   */
  List<Path> tableFilesOf(ResourceLayer layer) {
    String primaryFileName = Folders.nameOf(ownFiles.get(0));
    return layer.files().stream()
        .filter(
            it ->
                it.readError().isPresent()
                    || Folders.nameOf(it.path()).equals(primaryFileName)
                    || it.resources().stream().anyMatch(this::belongsToTable))
        .map(AndroidResourceFile::path)
        .sorted(
            Comparator.<Path, Boolean>comparing(it -> !table.topFolder().contains(it))
                .thenComparing(it -> !Folders.nameOf(it).equals(primaryFileName)))
        .toList();
  }
}
