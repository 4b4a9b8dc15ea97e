package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.kinds.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads an {@code .xcassets} folder. An asset that cannot be read is reported and skipped. */
final class XcassetsReader {
  private final InputFiles inputs;
  private final List<Finding> findings = new ArrayList<>();
  private final FolderWalkGuard walkGuard;

  private XcassetsReader(InputFiles inputs) {
    this.inputs = inputs;
    this.walkGuard = new FolderWalkGuard(inputs.snapshot());
  }

  static Outcome<AssetCatalog> read(Path folder, InputFiles inputs) throws InvalidInputException {
    XcassetsReader reader = new XcassetsReader(inputs);
    reader.walkGuard.tryEnter(folder);
    List<AssetCatalog.Item> items =
        reader.readItems(AssetCatalogFolder.read(folder, inputs), "", false);
    return new Outcome<>(new AssetCatalog(Folders.stemOf(folder), folder, items), reader.findings);
  }

  /**
   * Reads the subfolders of {@code parent}, sorted by name.
   *
   * @param prefix the enclosing namespaces, such as "Icons/"
   * @param isInsideSet whether the folder is part of an asset, whose items get no accessors
   */
  private List<AssetCatalog.Item> readItems(
      AssetCatalogFolder parent, String prefix, boolean isInsideSet) {
    List<AssetCatalog.Item> items = new ArrayList<>();
    for (Path child : parent.children()) {
      try {
        if (inputs.snapshot().isFolder(child) && walkGuard.tryEnter(child)) {
          try {
            readFolderInto(child, prefix, isInsideSet, items);
          } finally {
            walkGuard.leave();
          }
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    items.sort(Comparator.comparing(AssetCatalog.Item::name));
    return List.copyOf(items);
  }

  private void readFolderInto(
      Path path, String prefix, boolean isInsideSet, List<AssetCatalog.Item> items)
      throws InvalidInputException {
    AssetCatalogFolder folder = AssetCatalogFolder.read(path, inputs);
    Optional<AssetType> folderType = AssetType.ofExtension(Folders.extensionOf(path));
    String name = folderType.isPresent() ? Folders.stemOf(path) : Folders.nameOf(path);
    String childPrefix = folder.isNamespace() ? prefix + name + "/" : prefix;
    if (folderType.isEmpty()) {
      List<AssetCatalog.Item> content = readItems(folder, childPrefix, isInsideSet);
      // A folder with a dot in its name and no assets is an unknown type of asset, not a group.
      if (!name.contains(".") || !content.isEmpty()) {
        items.add(new AssetCatalog.Folder(name, folder.isNamespace(), content));
      }
      return;
    }
    AssetType type = isInsideSet ? AssetType.OTHER : folderType.get();
    String lookupName = ConstantField.requireValidLength(prefix + name, Position.of(path));
    findings.addAll(folder.findMissingFiles(lookupName));
    boolean hasFiles =
        type == AssetType.IMAGE || type == AssetType.SYMBOL || type == AssetType.DATA;
    items.add(
        new AssetCatalog.Asset(
            type,
            name,
            lookupName,
            folder.contents().position(),
            hasFiles ? folder.readVariants(type) : List.of(),
            type == AssetType.COLOR
                ? ColorSetReader.read(folder.readEntries(type))
                : Optional.empty()));
    if (type == AssetType.OTHER || type == AssetType.AR_GROUP) {
      // An app can also load nested assets by name, such as the sprites of an atlas. The images of
      // a complication are always namespaced, as in "Complication/Modular", whatever its
      // Contents.json specifies.
      boolean isComplication = Folders.extensionOf(path).equals("complicationset");
      AssetCatalog.flattenAssets(
              readItems(folder, isComplication ? prefix + name + "/" : childPrefix, true))
          .forEach(items::add);
    }
  }
}
