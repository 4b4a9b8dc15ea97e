package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.processor.kinds.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A folder of a catalog, with its {@code Contents.json}. Xcode does without one, and so do we. */
record AssetCatalogFolder(List<Path> children, DataNode.Dict contents) {
  private static final int MAX_HINT_CANDIDATES = 100;

  static AssetCatalogFolder read(Path folder, InputFiles inputs) throws InvalidInputException {
    List<Path> children = inputs.snapshot().list(folder);
    Optional<Path> file = findChild(children, "Contents.json");
    return new AssetCatalogFolder(
        children,
        file.isPresent()
            ? JsonNodeReader.read(inputs.open(file.get()).decode()).asDict("Contents.json")
            : new DataNode.Dict(List.of(), Position.of(folder)));
  }

  boolean isNamespace() throws InvalidInputException {
    return contents.getDict("properties").getText("provides-namespace").equals("true");
  }

  List<AssetSetEntry> readEntries(AssetType type) throws InvalidInputException {
    List<AssetSetEntry> slots = new ArrayList<>();
    for (DataNode entry : contents.getItems(type.entriesKey())) {
      slots.add(AssetSetEntry.of(entry.asDict("an entry of \"" + type.entriesKey() + '"')));
    }
    return slots;
  }

  /** For each scale, the file for a light screen, and the one for a dark screen if it has one. */
  List<AssetCatalog.Variant> readVariants(AssetType type) throws InvalidInputException {
    Map<Integer, List<AssetSetEntry>> byScale =
        readEntries(type).stream()
            .filter(slot -> findFile(slot).isPresent())
            .collect(Collectors.groupingBy(AssetSetEntry::scale));
    List<AssetCatalog.Variant> variants = new ArrayList<>();
    byScale.forEach(
        (scale, slots) -> {
          AssetSetEntry.findBestMatch(slots, "light")
              .flatMap(this::findFile)
              .ifPresent(file -> variants.add(new AssetCatalog.Variant(file, scale, false)));
          AssetSetEntry.findBestMatch(slots, "dark")
              .filter(
                  slot -> !slot.equals(AssetSetEntry.findBestMatch(slots, "light").orElse(null)))
              .flatMap(this::findFile)
              .ifPresent(file -> variants.add(new AssetCatalog.Variant(file, scale, true)));
        });
    return variants.stream().sorted(AssetCatalog.Variant.ORDER).toList();
  }

  private Optional<Path> findFile(AssetSetEntry slot) {
    return findChild(children, slot.json().getText("filename")).filter(Files::isRegularFile);
  }

  /** A finding for each file that an entry of any list names in vain. */
  List<Finding> findMissingFiles(String asset) throws InvalidInputException {
    List<String> names = children.stream().limit(MAX_HINT_CANDIDATES).map(Folders::nameOf).toList();
    List<Finding> findings = new ArrayList<>();
    for (DataNode.Member member : contents.members()) {
      for (DataNode item :
          member.value() instanceof DataNode.Array list ? list.items() : List.<DataNode>of()) {
        Optional<DataNode.StringValue> file =
            item instanceof DataNode.Dict entry ? entry.getString("filename") : Optional.empty();
        if (file.isPresent()
            && findChild(children, file.get().value()).filter(Files::exists).isEmpty()) {
          String name = file.get().value();
          findings.add(
              AssetCatalogProblems.MISSING_FILE
                  .at(file.get().position(), asset, name, NameSuggester.didYouMean(name, names))
                  .withKey(asset));
        }
      }
    }
    return findings;
  }

  /** Letter case and Unicode normalization are ignored if need be, as they are on a Mac. */
  private static Optional<Path> findChild(List<Path> children, String name) {
    return children.stream()
        .filter(child -> Folders.nameOf(child).equals(name))
        .findFirst()
        .or(
            () ->
                children.stream()
                    .filter(
                        child ->
                            Folders.foldName(Folders.nameOf(child)).equals(Folders.foldName(name)))
                    .findFirst());
  }
}
