package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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
 * Reads a table in each locale. Its base is {@code values}, with the base locale's folder over it.
 */
final class TableReader {
  private final ResourceTable table;
  private final Layer usual;
  private final Layer notes;
  private final Locale base;
  private final Map<Locale, Layer> localized = new LinkedHashMap<>();
  private final Set<String> ownNames = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  TableReader(ResourceTable table, TableRequest request) {
    this.table = table;
    usual = Layer.read(table.usual(), request);
    notes = Layer.read(table.notes(), request);
    base =
        request
            .baseLocale()
            .or(() -> usual.files().stream().flatMap(it -> it.language().stream()).findFirst())
            .orElse(Locale.ENGLISH);
    table
        .localized()
        .forEach(
            (locale, files) -> {
              if (request.scope() != Scope.NAMED_FILES || locale.equals(base)) {
                Layer layer = Layer.read(files, request);
                if (layer.files().stream().anyMatch(ResourceFile::matters)) {
                  localized.put(locale, layer);
                }
              }
            });
    table.own().forEach(file -> ownNames.add(Folders.nameOf(file)));
  }

  Outcome<Table> read() {
    Stream.concat(Stream.of(usual), localized.values().stream()).forEach(this::report);
    References forBase = references(base);
    Map<String, Resource> defined = new LinkedHashMap<>(resourcesOf(usual));
    List<Path> baseFiles = new ArrayList<>(table.own());
    Layer over = localized.get(base);
    if (over != null) {
      defined.putAll(resourcesOf(over));
      baseFiles.addAll(filesOf(over));
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    defined.forEach((key, resource) -> entries.put(key, baseEntry(key, resource, forBase)));
    Translation original = new Translation(base, baseFiles, entries);

    List<Translation> translations = new ArrayList<>();
    List<Table.Absent> absent = new ArrayList<>();
    List<Resource> referring = defined.values().stream().filter(Resource::hasReference).toList();
    localized.forEach(
        (locale, layer) -> {
          if (!locale.equals(base)) {
            Translation translation = translation(locale, layer, original, referring);
            if (!filesOf(layer).isEmpty() || !translation.byKey().isEmpty()) {
              translations.add(translation);
            } else {
              absent.add(
                  new Table.Absent(
                      locale,
                      layer
                          .files()
                          .get(0)
                          .path()
                          .resolveSibling(table.own().get(0).getFileName())));
            }
          }
        });
    Inheritance inheritance =
        new Inheritance(
            (locale, available) -> ValuesFolders.parents(locale, available, base), root(original));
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

  private void report(Layer layer) {
    layer.files().forEach(file -> file.fault().ifPresent(findings::add));
    for (Resource earlier : layer.replaced()) {
      Position first = earlier.position();
      Position last = layer.twinOf(earlier).orElseThrow().position();
      if (isOwn(earlier)) {
        findings.add(
            ResourceProblems.DUPLICATE_KEY
                .at(last, earlier.name(), Folders.nameOf(first.path()), first.line())
                .about(keyOf(earlier)));
      }
    }
  }

  private References references(Locale locale) {
    List<Locale> lineage = new ArrayList<>(List.of(locale));
    if (!locale.equals(base)) {
      lineage.addAll(ValuesFolders.parents(locale, localized.keySet(), base));
    }
    return new References(
        Stream.concat(
                lineage.stream().filter(localized::containsKey).map(localized::get),
                Stream.of(usual))
            .toList());
  }

  /** A key that {@code values} lacks goes with the file of its name. */
  private boolean isOwn(Resource resource) {
    return table.own().size() == table.usual().size()
        || ownNames.contains(
            Folders.nameOf(usual.twinOf(resource).orElse(resource).position().path()));
  }

  private String keyOf(Resource resource) {
    for (Resource.Type type : Resource.Type.values()) {
      if (usual.get(type, resource.name()).isPresent()) {
        return type == resource.type() ? resource.name() : resource.type().qualify(resource.name());
      }
    }
    return resource.name();
  }

  private Map<String, Resource> resourcesOf(Layer layer) {
    Map<String, Resource> byKey = new LinkedHashMap<>();
    for (Resource resource : layer.resources().values()) {
      if (isOwn(resource)) {
        byKey.put(keyOf(resource), resource);
      }
    }
    return byKey;
  }

  /** Those with any of the table's keys; first the one that is named as the base's. */
  private List<Path> filesOf(Layer layer) {
    String lead = Folders.nameOf(table.own().get(0));
    return layer.files().stream()
        .filter(
            it ->
                it.fault().isPresent()
                    || Folders.nameOf(it.path()).equals(lead)
                    || it.resources().stream().anyMatch(this::isOwn))
        .map(ResourceFile::path)
        .sorted(Comparator.comparing(it -> !Folders.nameOf(it).equals(lead)))
        .toList();
  }

  private Entry baseEntry(String key, Resource resource, References references) {
    Resource first = usual.twinOf(resource).orElse(resource);
    Comments comments = first.comments();
    if (comments.above().isEmpty()
        && notes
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
    References references = references(locale);
    Map<String, Entry> entries = new LinkedHashMap<>();
    resourcesOf(layer)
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
                    .filter(each -> each.hasReference() && original.has(keyOf(each)))
                    .forEach(inherited::add));
    for (Resource each : inherited) {
      Resource resource = references.find(each.type(), each.name()).orElse(each);
      // A text that it inherits is its own all the same, where it translates what that refers to.
      if (!entries.containsKey(keyOf(resource))
          && !references.resolve(resource).equals(references.inherited().resolve(resource))) {
        entries.put(
            keyOf(resource),
            entry(resource, locale, references, original, new ArrayList<>())
                .with(Entry.Mark.DERIVED));
      }
    }
    List<Path> files = filesOf(layer);
    return new Translation(
        locale, files.isEmpty() ? List.of(layer.files().get(0).path()) : files, entries);
  }

  private Entry entry(
      Resource resource,
      Locale locale,
      References references,
      Translation original,
      List<Finding> slips) {
    String key = keyOf(resource);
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
  private Optional<Translation> root(Translation original) {
    References plain = new References(List.of(usual));
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Resource resource :
        localized.containsKey(base) ? resourcesOf(usual).values() : List.<Resource>of()) {
      Entry entry = entry(resource, base, plain, original, new ArrayList<>());
      if (!entry.is(Entry.Mark.TEXT_UNKNOWN)
          && !plain
              .resolve(resource)
              .equals(
                  references(base)
                      .find(resource.type(), resource.name())
                      .flatMap(references(base)::resolve))) {
        entries.put(entry.key(), entry);
      }
    }
    return Optional.of(new Translation(base, table.own(), entries))
        .filter(it -> !entries.isEmpty());
  }
}
