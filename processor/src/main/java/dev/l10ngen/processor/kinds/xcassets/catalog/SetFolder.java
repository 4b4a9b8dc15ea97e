package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A folder of a catalog, with its {@code Contents.json}. Xcode does without one, and so do we. */
record SetFolder(List<Path> children, Node.Dict contents) {
  private static final int MOST_HINTED_FILES = 100;

  static SetFolder read(Path folder, InputFiles inputs) throws Refusal {
    List<Path> children = inputs.snapshot().list(folder);
    Optional<Path> file = among(children, "Contents.json");
    return new SetFolder(
        children,
        file.isPresent()
            ? Json.read(inputs.open(file.get()).text()).asDict("Contents.json")
            : new Node.Dict(List.of(), Position.of(folder)));
  }

  boolean isNamespace() throws Refusal {
    return contents.dict("properties").text("provides-namespace").equals("true");
  }

  List<Slot> slots(AssetType type) throws Refusal {
    List<Slot> slots = new ArrayList<>();
    for (Node entry : contents.items(type.entries())) {
      slots.add(Slot.of(entry.asDict("an entry of \"" + type.entries() + '"')));
    }
    return slots;
  }

  /** For each scale, the file for a light screen, and the one for a dark screen if it has one. */
  List<Catalog.Variant> variants(AssetType type) throws Refusal {
    Map<Integer, List<Slot>> byScale =
        slots(type).stream()
            .filter(slot -> fileOf(slot).isPresent())
            .collect(Collectors.groupingBy(Slot::scale));
    List<Catalog.Variant> variants = new ArrayList<>();
    byScale.forEach(
        (scale, slots) -> {
          Slot.best(slots, "light")
              .flatMap(this::fileOf)
              .ifPresent(file -> variants.add(new Catalog.Variant(file, scale, false)));
          Slot.best(slots, "dark")
              .filter(slot -> !slot.equals(Slot.best(slots, "light").orElse(null)))
              .flatMap(this::fileOf)
              .ifPresent(file -> variants.add(new Catalog.Variant(file, scale, true)));
        });
    return variants.stream().sorted(Catalog.Variant.ORDER).toList();
  }

  private Optional<Path> fileOf(Slot slot) {
    return among(children, slot.entry().text("filename")).filter(Files::isRegularFile);
  }

  /** A finding for each file that an entry of any list names in vain. */
  List<Finding> missingFiles(String asset) throws Refusal {
    List<String> names = children.stream().limit(MOST_HINTED_FILES).map(Folders::nameOf).toList();
    List<Finding> findings = new ArrayList<>();
    for (Node.Member member : contents.members()) {
      for (Node item : member.value() instanceof Node.Array list ? list.items() : List.<Node>of()) {
        Optional<Node.Str> file =
            item instanceof Node.Dict entry ? entry.string("filename") : Optional.empty();
        if (file.isPresent()
            && among(children, file.get().value()).filter(Files::exists).isEmpty()) {
          String name = file.get().value();
          findings.add(
              CatalogProblems.MISSING_FILE
                  .at(file.get().position(), asset, name, Nearest.hint(name, names))
                  .about(asset));
        }
      }
    }
    return findings;
  }

  /** Letter case and Unicode normalization are ignored if need be, as they are on a Mac. */
  private static Optional<Path> among(List<Path> children, String name) {
    return children.stream()
        .filter(child -> Folders.nameOf(child).equals(name))
        .findFirst()
        .or(
            () ->
                children.stream()
                    .filter(child -> Folders.fold(Folders.nameOf(child)).equals(Folders.fold(name)))
                    .findFirst());
  }
}
