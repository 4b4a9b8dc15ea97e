package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the folders of one table hold, and which of that is the table's own. */
final class Layers {
  private final ResourceTable table;
  private final Layer usual;
  private final Layer notes;
  private final Locale base;
  private final Map<Locale, Layer> localized = new LinkedHashMap<>();
  private final Set<String> ownNames = new HashSet<>();

  Layers(ResourceTable table, TableRequest request) {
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

  Locale base() {
    return base;
  }

  Layer usual() {
    return usual;
  }

  Layer notes() {
    return notes;
  }

  Map<Locale, Layer> localized() {
    return localized;
  }

  /** Files that cannot be read, and names that stand twice. */
  List<Finding> faults() {
    List<Finding> findings = new ArrayList<>();
    Stream.concat(Stream.of(usual), localized.values().stream())
        .forEach(it -> report(it, findings));
    return findings;
  }

  private void report(Layer layer, List<Finding> findings) {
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

  References references(Locale locale) {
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

  String keyOf(Resource resource) {
    for (Resource.Type type : Resource.Type.values()) {
      if (usual.get(type, resource.name()).isPresent()) {
        return type == resource.type() ? resource.name() : resource.type().qualify(resource.name());
      }
    }
    return resource.name();
  }

  Map<String, Resource> resourcesOf(Layer layer) {
    Map<String, Resource> byKey = new LinkedHashMap<>();
    for (Resource resource : layer.resources().values()) {
      if (isOwn(resource)) {
        byKey.put(keyOf(resource), resource);
      }
    }
    return byKey;
  }

  /** Those with any of the table's keys; first the one that is named as the base's. */
  List<Path> filesOf(Layer layer) {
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
}
