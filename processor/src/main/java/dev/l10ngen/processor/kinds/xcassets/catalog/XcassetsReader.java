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

/** Reads an {@code .xcassets} folder. A set that cannot be read is left out. */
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

  /** {@code inner} is true within a set, where nothing gets an accessor. */
  private List<AssetCatalog.Item> readItems(
      AssetCatalogFolder parent, String prefix, boolean inner) {
    List<AssetCatalog.Item> items = new ArrayList<>();
    for (Path child : parent.children()) {
      try {
        if (inputs.snapshot().isFolder(child) && walkGuard.tryEnter(child)) {
          try {
            readFolderInto(child, prefix, inner, items);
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
      Path path, String prefix, boolean inner, List<AssetCatalog.Item> items)
      throws InvalidInputException {
    AssetCatalogFolder folder = AssetCatalogFolder.read(path, inputs);
    Optional<AssetType> found = AssetType.ofExtension(Folders.extensionOf(path));
    String name = found.isPresent() ? Folders.stemOf(path) : Folders.nameOf(path);
    String inside = folder.isNamespace() ? prefix + name + "/" : prefix;
    if (found.isEmpty()) {
      List<AssetCatalog.Item> content = readItems(folder, inside, inner);
      // With a dot in its name and no assets, it is a kind of set that is new to us.
      if (!name.contains(".") || !content.isEmpty()) {
        items.add(new AssetCatalog.Folder(name, folder.isNamespace(), content));
      }
      return;
    }
    AssetType type = inner ? AssetType.OTHER : found.get();
    String value = ConstantField.requireValidLength(prefix + name, Position.of(path));
    findings.addAll(folder.findMissingFiles(value));
    boolean hasFiles =
        type == AssetType.IMAGE || type == AssetType.SYMBOL || type == AssetType.DATA;
    items.add(
        new AssetCatalog.Asset(
            type,
            name,
            value,
            folder.contents().position(),
            hasFiles ? folder.readVariants(type) : List.of(),
            type == AssetType.COLOR
                ? ColorSetReader.read(folder.readEntries(type))
                : Optional.empty()));
    if (type == AssetType.OTHER || type == AssetType.AR_GROUP) {
      // An app can ask for these by name too, as for the sprites of an atlas.
      // The images of a complication are asked for as "Complication/Modular", whatever the set
      // says.
      boolean complication = Folders.extensionOf(path).equals("complicationset");
      AssetCatalog.flattenAssets(
              readItems(folder, complication ? prefix + name + "/" : inside, true))
          .forEach(items::add);
    }
  }
}
