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

/**
 * A folder in an asset catalog, with its parsed {@code Contents.json}. As in Xcode, that file is
 * optional.
 */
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
    List<AssetSetEntry> entries = new ArrayList<>();
    for (DataNode node : contents.getItems(type.entriesKey())) {
      entries.add(AssetSetEntry.of(node.asDict("an entry of \"" + type.entriesKey() + '"')));
    }
    return entries;
  }

  /**
   * Returns, for each scale, the file for the light appearance and the file for the dark
   * appearance, if there is a separate one.
   */
  List<AssetCatalog.Variant> readVariants(AssetType type) throws InvalidInputException {
    Map<Integer, List<AssetSetEntry>> byScale =
        readEntries(type).stream()
            .filter(entry -> findFile(entry).isPresent())
            .collect(Collectors.groupingBy(AssetSetEntry::scale));
    List<AssetCatalog.Variant> variants = new ArrayList<>();
    byScale.forEach(
        (scale, entries) -> {
          AssetSetEntry.findBestMatch(entries, "light")
              .flatMap(this::findFile)
              .ifPresent(file -> variants.add(new AssetCatalog.Variant(file, scale, false)));
          AssetSetEntry.findBestMatch(entries, "dark")
              .filter(
                  entry ->
                      !entry.equals(AssetSetEntry.findBestMatch(entries, "light").orElse(null)))
              .flatMap(this::findFile)
              .ifPresent(file -> variants.add(new AssetCatalog.Variant(file, scale, true)));
        });
    return variants.stream().sorted(AssetCatalog.Variant.ORDER).toList();
  }

  private Optional<Path> findFile(AssetSetEntry entry) {
    return findChild(children, entry.json().getText("filename")).filter(Files::isRegularFile);
  }

  /** Returns a finding for each file that an entry of any list names but that does not exist. */
  List<Finding> findMissingFiles(String assetName) throws InvalidInputException {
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
                  .at(file.get().position(), assetName, name, NameSuggester.didYouMean(name, names))
                  .withKey(assetName));
        }
      }
    }
    return findings;
  }

  /**
   * Finds a child by name. If there is no exact match, it ignores case and Unicode normalization,
   * as macOS does.
   */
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
