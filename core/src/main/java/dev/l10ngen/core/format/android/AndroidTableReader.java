package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Reads Android resource files into a {@link StringTable}. The base translation is {@code values},
 * overridden by the base locale's own folder, such as {@code values-en}, if there is one.
 */
final class AndroidTableReader {
  private final AndroidStoredTable table;
  private final ResourceLayers layers;
  private final OverlayScope scope;
  private final IcuEvidence.Choice icu;
  private final Locale baseLocale;
  private final List<Finding> findings = new ArrayList<>();

  AndroidTableReader(AndroidStoredTable table, TableRequest request) {
    this.table = table;
    layers = new ResourceLayers(table, request);
    scope = new OverlayScope(table, layers, request);
    icu = IcuEvidence.of(table, layers.defaultLayer(), request.options().syntax());
    baseLocale = layers.baseLocale();
  }

  Outcome<StringTable> read() {
    findings.addAll(layers.findings());
    Optional<Finding> tooLong = layers.checkReferencedLength();
    if (tooLong.isPresent()) {
      Translation empty = new Translation(baseLocale, layers.ownFiles(), Map.of());
      return new Outcome<>(
          new StringTable(table.name(), StringTable.Layout.FOLDER_PER_LOCALE, empty, List.of()),
          List.of(tooLong.get()));
    }
    ResourceReferenceResolver baseResolver = layers.resolverFor(baseLocale);
    Map<String, AndroidResource> baseResources =
        new LinkedHashMap<>(layers.resourcesByKey(layers.defaultLayer()));
    List<Path> baseFiles = new ArrayList<>(layers.ownFiles());
    ResourceLayer baseLocaleLayer = layers.localizedLayers().get(baseLocale);
    if (baseLocaleLayer != null) {
      baseResources.putAll(layers.resourcesByKey(baseLocaleLayer));
      baseFiles.addAll(layers.tableFilesOf(baseLocaleLayer));
    }
    baseResources.values().removeIf(it -> !scope.includes(it));
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    baseResources.forEach(
        (key, resource) -> entries.put(key, readBaseEntry(key, resource, baseResolver)));
    Translation base = new Translation(baseLocale, baseFiles, entries);

    List<Translation> translations = new ArrayList<>();
    List<StringTable.MissingLocaleFile> missingFiles = new ArrayList<>();
    List<AndroidResource> baseReferences =
        baseResources.values().stream().filter(AndroidResource::hasReference).toList();
    Map<Locale, ResourceLayer> translationLayers = new LinkedHashMap<>(layers.localizedLayers());
    translationLayers.remove(baseLocale);
    translationLayers.forEach(
        (locale, layer) -> {
          Translation translation =
              readTranslation(locale, layer, base, baseResources, baseReferences);
          if (!layers.tableFilesOf(layer).isEmpty() || !translation.entriesByKey().isEmpty()) {
            translations.add(translation);
          } else {
            Path siblingFile = layer.files().get(0).path();
            missingFiles.add(
                new StringTable.MissingLocaleFile(
                    locale, siblingFile.resolveSibling(layers.ownFiles().get(0).getFileName())));
          }
        });
    LocaleInheritance inheritance =
        new LocaleInheritance(
            (locale, available) ->
                table.topFolder().dialect().fallbackLocales(locale, available, baseLocale),
            readRootTranslation(base, baseResolver));
    return new Outcome<>(
        new StringTable(
            table.name(),
            StringTable.Layout.FOLDER_PER_LOCALE,
            true,
            base,
            translations,
            missingFiles,
            inheritance,
            Optional.empty(),
            icu.note().stream().toList()),
        findings.stream().distinct().toList());
  }

  private TableEntry readBaseEntry(
      String key, AndroidResource resource, ResourceReferenceResolver resolver) {
    AndroidResource defaultResource = layers.defaultLayer().findMatching(resource).orElse(resource);
    Comments comments = defaultResource.comments();
    if (comments.above().isEmpty()
        && layers
                .translatorNotesLayer()
                .findMatching(resource)
                .flatMap(it -> it.items().stream().findFirst())
                .map(AndroidResource.Item::value)
                .orElse(null)
            instanceof ResourceValue.TextValue note) {
      comments = new Comments(note.displayText().text(), comments.trailing());
    }
    AndroidResource withComments =
        new AndroidResource(
            resource.dialect(),
            resource.type(),
            resource.element(),
            resource.name(),
            comments,
            defaultResource.translatable(),
            resource.items());
    boolean derived =
        resource.hasReference()
            && resource.items().stream()
                .allMatch(it -> it.value() instanceof ResourceValue.Reference);
    TableEntry entry =
        new AndroidEntryBuilder(key, withComments, baseLocale, Optional.empty(), icu.evidence())
            .build(resolver.resolve(resource), derived ? new ArrayList<>() : findings);
    entry = scope.isInherited(resource) ? entry.with(TableEntry.EntryFlag.INHERITED) : entry;
    return derived ? entry.with(TableEntry.EntryFlag.DERIVED) : entry;
  }

  private Translation readTranslation(
      Locale locale,
      ResourceLayer layer,
      Translation base,
      Map<String, AndroidResource> baseResources,
      List<AndroidResource> baseReferences) {
    ResourceReferenceResolver resolver = layers.resolverFor(locale);
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    layers
        .resourcesByKey(layer)
        .forEach(
            (key, resource) -> {
              AndroidResource baseResource = baseResources.get(key);
              if (baseResource == null
                  ? !scope.isBelow(resource) && !scope.isDefinedByOtherSourceSet(resource)
                  : !(scope.isBelow(resource) && scope.isBelow(baseResource))) {
                entries.put(key, readTranslatedEntry(resource, locale, resolver, base, findings));
              }
            });
    baseResources.forEach(
        (key, resource) -> {
          if (scope.mayBeAbsent(resource, locale) && !entries.containsKey(key)) {
            entries.put(
                key,
                new AndroidEntryBuilder(key, resource, locale, base.entry(key), icu.evidence())
                    .build(Optional.empty(), findings)
                    .with(TableEntry.EntryFlag.DERIVED));
          }
        });
    List<AndroidResource> inherited = new ArrayList<>(baseReferences);
    resolver
        .withoutNearestLayer()
        .layers()
        .forEach(
            it ->
                it.resources().values().stream()
                    .filter(
                        candidate ->
                            candidate.hasReference() && base.hasKey(layers.keyOf(candidate)))
                    .forEach(inherited::add));
    for (AndroidResource candidate : inherited) {
      AndroidResource resource =
          resolver.find(candidate.type(), candidate.name()).orElse(candidate);
      // An inherited reference counts as translated if this locale translates the string that it
      // refers to.
      if (!entries.containsKey(layers.keyOf(resource))
          && !resolver.resolve(resource).equals(resolver.withoutNearestLayer().resolve(resource))) {
        entries.put(
            layers.keyOf(resource),
            readTranslatedEntry(resource, locale, resolver, base, new ArrayList<>())
                .with(TableEntry.EntryFlag.DERIVED));
      }
    }
    List<Path> files = layers.tableFilesOf(layer);
    return new Translation(
        locale, files.isEmpty() ? List.of(layer.files().get(0).path()) : files, entries);
  }

  private TableEntry readTranslatedEntry(
      AndroidResource resource,
      Locale locale,
      ResourceReferenceResolver resolver,
      Translation base,
      List<Finding> entryFindings) {
    String key = layers.keyOf(resource);
    Optional<TableEntry> baseEntry =
        base.entry(key)
            .filter(
                it ->
                    !it.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
                        && typeOf(it) == resource.type());
    // Without a base text to compare it with, the translation is neither shown nor checked.
    return new AndroidEntryBuilder(key, resource, locale, baseEntry, icu.evidence())
        .build(baseEntry.isEmpty() ? Optional.empty() : resolver.resolve(resource), entryFindings);
  }

  static AndroidResource.Type typeOf(TableEntry entry) {
    if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
      return AndroidResource.Type.ARRAY;
    }
    return entry.text().segments().stream().anyMatch(Segment.Plural.class::isInstance)
            && !IcuEvidence.isIcuMessage(entry)
        ? AndroidResource.Type.PLURALS
        : AndroidResource.Type.STRING;
  }

  /**
   * Returns the texts of {@code values} that the base locale's own folder overrides. Other
   * languages still fall back to them.
   */
  private Optional<Translation> readRootTranslation(
      Translation base, ResourceReferenceResolver baseResolver) {
    if (!layers.localizedLayers().containsKey(baseLocale)) {
      return Optional.empty();
    }
    ResourceReferenceResolver defaultResolver =
        new ResourceReferenceResolver(List.of(layers.defaultLayer()));
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (AndroidResource resource : layers.resourcesByKey(layers.defaultLayer()).values()) {
      TableEntry entry =
          readTranslatedEntry(resource, baseLocale, defaultResolver, base, new ArrayList<>());
      if (!entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
          && !defaultResolver
              .resolve(resource)
              .equals(
                  baseResolver
                      .find(resource.type(), resource.name())
                      .flatMap(baseResolver::resolve))) {
        entries.put(entry.key(), entry);
      }
    }
    return Optional.of(new Translation(baseLocale, layers.ownFiles(), entries))
        .filter(it -> !entries.isEmpty());
  }
}
