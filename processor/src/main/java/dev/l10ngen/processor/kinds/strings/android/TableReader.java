package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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
final class TableReader {
  private final ResourceTable table;
  private final Layers layers;
  private final Locale base;
  private final List<Finding> findings = new ArrayList<>();

  TableReader(ResourceTable table, TableRequest request) {
    this.table = table;
    layers = new Layers(table, request);
    base = layers.base();
  }

  Outcome<Table> read() {
    findings.addAll(layers.faults());
    References forBase = layers.references(base);
    Map<String, Resource> defined = new LinkedHashMap<>(layers.resourcesOf(layers.usual()));
    List<Path> baseFiles = new ArrayList<>(table.own());
    Layer over = layers.localized().get(base);
    if (over != null) {
      defined.putAll(layers.resourcesOf(over));
      baseFiles.addAll(layers.filesOf(over));
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    defined.forEach((key, resource) -> entries.put(key, baseEntry(key, resource, forBase)));
    Translation original = new Translation(base, baseFiles, entries);

    List<Translation> translations = new ArrayList<>();
    List<Table.Absent> absent = new ArrayList<>();
    List<Resource> referring = defined.values().stream().filter(Resource::hasReference).toList();
    Map<Locale, Layer> others = new LinkedHashMap<>(layers.localized());
    others.remove(base);
    others.forEach(
        (locale, layer) -> {
          Translation translation = translation(locale, layer, original, referring);
          if (!layers.filesOf(layer).isEmpty() || !translation.byKey().isEmpty()) {
            translations.add(translation);
          } else {
            Path neighbour = layer.files().get(0).path();
            absent.add(
                new Table.Absent(
                    locale, neighbour.resolveSibling(table.own().get(0).getFileName())));
          }
        });
    Inheritance inheritance =
        new Inheritance(
            (locale, available) -> ValuesFolders.parents(locale, available, base),
            root(original, forBase));
    return new Outcome<>(
        new Table(
            table.name(),
            Table.Layout.FOLDER_FOR_EACH_LOCALE,
            true,
            original,
            translations,
            absent,
            inheritance),
        findings.stream().distinct().toList());
  }

  private Entry baseEntry(String key, Resource resource, References references) {
    Resource first = layers.usual().twinOf(resource).orElse(resource);
    Comments comments = first.comments();
    if (comments.above().isEmpty()
        && layers
                .notes()
                .twinOf(resource)
                .flatMap(it -> it.items().stream().findFirst())
                .map(Resource.Item::value)
                .orElse(null)
            instanceof Value.Written note) {
      comments = new Comments(note.shown().text(), comments.after());
    }
    Resource described =
        new Resource(
            resource.type(),
            resource.element(),
            resource.name(),
            comments,
            first.translatable(),
            resource.items());
    boolean derived =
        resource.hasReference()
            && resource.items().stream().allMatch(it -> it.value() instanceof Value.Reference);
    Entry entry =
        new EntryMaker(key, described, base, Optional.empty())
            .make(references.resolve(resource), derived ? new ArrayList<>() : findings);
    return derived ? entry.with(Entry.Mark.DERIVED) : entry;
  }

  private Translation translation(
      Locale locale, Layer layer, Translation original, List<Resource> referring) {
    References references = layers.references(locale);
    Map<String, Entry> entries = new LinkedHashMap<>();
    layers
        .resourcesOf(layer)
        .forEach(
            (key, resource) ->
                entries.put(key, entry(resource, locale, references, original, findings)));
    List<Resource> inherited = new ArrayList<>(referring);
    references
        .inherited()
        .layers()
        .forEach(
            it ->
                it.resources().values().stream()
                    .filter(each -> each.hasReference() && original.has(layers.keyOf(each)))
                    .forEach(inherited::add));
    for (Resource each : inherited) {
      Resource resource = references.find(each.type(), each.name()).orElse(each);
      // A text that it inherits is its own all the same, where it translates what that refers to.
      if (!entries.containsKey(layers.keyOf(resource))
          && !references.resolve(resource).equals(references.inherited().resolve(resource))) {
        entries.put(
            layers.keyOf(resource),
            entry(resource, locale, references, original, new ArrayList<>())
                .with(Entry.Mark.DERIVED));
      }
    }
    List<Path> files = layers.filesOf(layer);
    return new Translation(
        locale, files.isEmpty() ? List.of(layer.files().get(0).path()) : files, entries);
  }

  private Entry entry(
      Resource resource,
      Locale locale,
      References references,
      Translation original,
      List<Finding> slips) {
    String key = layers.keyOf(resource);
    Optional<Entry> definition =
        original
            .entry(key)
            .filter(it -> !it.is(Entry.Mark.TEXT_UNKNOWN) && typeOf(it) == resource.type());
    // With no base text to hold it against, nothing of it is shown or judged.
    return new EntryMaker(key, resource, locale, definition)
        .make(definition.isEmpty() ? Optional.empty() : references.resolve(resource), slips);
  }

  private static Resource.Type typeOf(Entry entry) {
    if (entry.is(Entry.Mark.LIST)) {
      return Resource.Type.ARRAY;
    }
    return entry.text().segments().get(0) instanceof Segment.Plural
        ? Resource.Type.PLURALS
        : Resource.Type.STRING;
  }

  /** The texts of {@code values} that the base locale's own folder hides from its readers alone. */
  private Optional<Translation> root(Translation original, References forBase) {
    if (!layers.localized().containsKey(base)) {
      return Optional.empty();
    }
    References plain = new References(List.of(layers.usual()));
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Resource resource : layers.resourcesOf(layers.usual()).values()) {
      Entry entry = entry(resource, base, plain, original, new ArrayList<>());
      if (!entry.is(Entry.Mark.TEXT_UNKNOWN)
          && !plain
              .resolve(resource)
              .equals(forBase.find(resource.type(), resource.name()).flatMap(forBase::resolve))) {
        entries.put(entry.key(), entry);
      }
    }
    return Optional.of(new Translation(base, table.own(), entries))
        .filter(it -> !entries.isEmpty());
  }
}
