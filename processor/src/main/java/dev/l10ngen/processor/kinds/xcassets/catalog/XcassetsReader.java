package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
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
  private final Ancestors ancestors;

  private XcassetsReader(InputFiles inputs) {
    this.inputs = inputs;
    this.ancestors = new Ancestors(inputs.snapshot());
  }

  static Outcome<Catalog> read(Path folder, InputFiles inputs) throws Refusal {
    XcassetsReader reader = new XcassetsReader(inputs);
    reader.ancestors.enter(folder);
    List<Catalog.Item> items = reader.items(SetFolder.read(folder, inputs), "", false);
    return new Outcome<>(new Catalog(Folders.stemOf(folder), folder, items), reader.findings);
  }

  /** {@code inner} is true within a set, where nothing gets an accessor. */
  private List<Catalog.Item> items(SetFolder parent, String prefix, boolean inner) {
    List<Catalog.Item> items = new ArrayList<>();
    for (Path child : parent.children()) {
      try {
        if (inputs.snapshot().isFolder(child) && ancestors.enter(child)) {
          try {
            add(child, prefix, inner, items);
          } finally {
            ancestors.leave();
          }
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    items.sort(Comparator.comparing(Catalog.Item::name));
    return List.copyOf(items);
  }

  private void add(Path path, String prefix, boolean inner, List<Catalog.Item> items)
      throws Refusal {
    SetFolder folder = SetFolder.read(path, inputs);
    Optional<AssetType> found = AssetType.ofExtension(Folders.extensionOf(path));
    String name = found.isPresent() ? Folders.stemOf(path) : Folders.nameOf(path);
    String inside = folder.isNamespace() ? prefix + name + "/" : prefix;
    if (found.isEmpty()) {
      List<Catalog.Item> content = items(folder, inside, inner);
      // With a dot in its name and no assets, it is a kind of set that is new to us.
      if (!name.contains(".") || !content.isEmpty()) {
        items.add(new Catalog.Folder(name, folder.isNamespace(), content));
      }
      return;
    }
    AssetType type = inner ? AssetType.OTHER : found.get();
    String value = Constant.checked(prefix + name, Position.of(path));
    findings.addAll(folder.missingFiles(value));
    boolean hasFiles =
        type == AssetType.IMAGE || type == AssetType.SYMBOL || type == AssetType.DATA;
    items.add(
        new Catalog.Asset(
            type,
            name,
            value,
            folder.contents().position(),
            hasFiles ? folder.variants(type) : List.of(),
            type == AssetType.COLOR ? ColorSet.read(folder.slots(type)) : Optional.empty()));
    if (type == AssetType.OTHER || type == AssetType.AR_GROUP) {
      // An app can ask for these by name too, as for the sprites of an atlas.
      // The images of a complication are asked for as "Complication/Modular", whatever the set
      // says.
      boolean complication = Folders.extensionOf(path).equals("complicationset");
      Catalog.assetsOf(items(folder, complication ? prefix + name + "/" : inside, true))
          .forEach(items::add);
    }
  }
}
