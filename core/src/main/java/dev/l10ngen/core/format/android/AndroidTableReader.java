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
 * Reads a table in each locale. Its base is {@code values}, with the base locale's folder over it.
 */
final class AndroidTableReader {
  private final AndroidStoredTable table;
  private final ResourceLayers layers;
  private final Locale baseLocale;
  private final List<Finding> findings = new ArrayList<>();

  AndroidTableReader(AndroidStoredTable table, TableRequest request) {
    this.table = table;
    layers = new ResourceLayers(table, request);
    baseLocale = layers.baseLocale();
  }

  Outcome<StringTable> read() {
    findings.addAll(layers.findings());
    ResourceReferenceResolver forBase = layers.resolverFor(baseLocale);
    Map<String, AndroidResource> defined =
        new LinkedHashMap<>(layers.resourcesByKey(layers.defaultLayer()));
    List<Path> baseFiles = new ArrayList<>(table.ownFiles());
    ResourceLayer over = layers.localizedLayers().get(baseLocale);
    if (over != null) {
      defined.putAll(layers.resourcesByKey(over));
      baseFiles.addAll(layers.tableFilesOf(over));
    }
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    defined.forEach((key, resource) -> entries.put(key, readBaseEntry(key, resource, forBase)));
    Translation original = new Translation(baseLocale, baseFiles, entries);

    List<Translation> translations = new ArrayList<>();
    List<StringTable.MissingLocaleFile> absent = new ArrayList<>();
    List<AndroidResource> referring =
        defined.values().stream().filter(AndroidResource::hasReference).toList();
    Map<Locale, ResourceLayer> others = new LinkedHashMap<>(layers.localizedLayers());
    others.remove(baseLocale);
    others.forEach(
        (locale, layer) -> {
          Translation translation = readTranslation(locale, layer, original, referring);
          if (!layers.tableFilesOf(layer).isEmpty() || !translation.entriesByKey().isEmpty()) {
            translations.add(translation);
          } else {
            Path neighbour = layer.files().get(0).path();
            absent.add(
                new StringTable.MissingLocaleFile(
                    locale, neighbour.resolveSibling(table.ownFiles().get(0).getFileName())));
          }
        });
    LocaleInheritance inheritance =
        new LocaleInheritance(
            (locale, available) -> ValuesFolders.fallbackLocales(locale, available, baseLocale),
            readRootTranslation(original, forBase));
    return new Outcome<>(
        new StringTable(
            table.name(),
            StringTable.Layout.FOLDER_PER_LOCALE,
            true,
            original,
            translations,
            absent,
            inheritance),
        findings.stream().distinct().toList());
  }

  private TableEntry readBaseEntry(
      String key, AndroidResource resource, ResourceReferenceResolver references) {
    AndroidResource first = layers.defaultLayer().findMatching(resource).orElse(resource);
    Comments comments = first.comments();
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
    AndroidResource described =
        new AndroidResource(
            resource.type(),
            resource.element(),
            resource.name(),
            comments,
            first.translatable(),
            resource.items());
    boolean derived =
        resource.hasReference()
            && resource.items().stream()
                .allMatch(it -> it.value() instanceof ResourceValue.Reference);
    TableEntry entry =
        new AndroidEntryBuilder(key, described, baseLocale, Optional.empty())
            .build(references.resolve(resource), derived ? new ArrayList<>() : findings);
    return derived ? entry.with(TableEntry.EntryFlag.DERIVED) : entry;
  }

  private Translation readTranslation(
      Locale locale, ResourceLayer layer, Translation original, List<AndroidResource> referring) {
    ResourceReferenceResolver references = layers.resolverFor(locale);
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    layers
        .resourcesByKey(layer)
        .forEach(
            (key, resource) ->
                entries.put(
                    key, readTranslatedEntry(resource, locale, references, original, findings)));
    List<AndroidResource> inherited = new ArrayList<>(referring);
    references
        .withoutNearestLayer()
        .layers()
        .forEach(
            it ->
                it.resources().values().stream()
                    .filter(each -> each.hasReference() && original.hasKey(layers.keyOf(each)))
                    .forEach(inherited::add));
    for (AndroidResource each : inherited) {
      AndroidResource resource = references.find(each.type(), each.name()).orElse(each);
      // A text that it inherits is its own all the same, where it translates what that refers to.
      if (!entries.containsKey(layers.keyOf(resource))
          && !references
              .resolve(resource)
              .equals(references.withoutNearestLayer().resolve(resource))) {
        entries.put(
            layers.keyOf(resource),
            readTranslatedEntry(resource, locale, references, original, new ArrayList<>())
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
      ResourceReferenceResolver references,
      Translation original,
      List<Finding> slips) {
    String key = layers.keyOf(resource);
    Optional<TableEntry> definition =
        original
            .entry(key)
            .filter(
                it ->
                    !it.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
                        && typeOf(it) == resource.type());
    // With no base text to hold it against, nothing of it is shown or judged.
    return new AndroidEntryBuilder(key, resource, locale, definition)
        .build(definition.isEmpty() ? Optional.empty() : references.resolve(resource), slips);
  }

  private static AndroidResource.Type typeOf(TableEntry entry) {
    if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
      return AndroidResource.Type.ARRAY;
    }
    return entry.text().segments().get(0) instanceof Segment.Plural
        ? AndroidResource.Type.PLURALS
        : AndroidResource.Type.STRING;
  }

  /** The texts of {@code values} that the base locale's own folder hides from its readers alone. */
  private Optional<Translation> readRootTranslation(
      Translation original, ResourceReferenceResolver forBase) {
    if (!layers.localizedLayers().containsKey(baseLocale)) {
      return Optional.empty();
    }
    ResourceReferenceResolver plain = new ResourceReferenceResolver(List.of(layers.defaultLayer()));
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (AndroidResource resource : layers.resourcesByKey(layers.defaultLayer()).values()) {
      TableEntry entry =
          readTranslatedEntry(resource, baseLocale, plain, original, new ArrayList<>());
      if (!entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
          && !plain
              .resolve(resource)
              .equals(forBase.find(resource.type(), resource.name()).flatMap(forBase::resolve))) {
        entries.put(entry.key(), entry);
      }
    }
    return Optional.of(new Translation(baseLocale, table.ownFiles(), entries))
        .filter(it -> !entries.isEmpty());
  }
}
