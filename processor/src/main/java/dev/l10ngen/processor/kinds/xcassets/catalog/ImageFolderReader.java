package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.processor.kinds.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a plain folder of images as an asset catalog. For example, {@code logo~dark@2x.png} is a
 * variant of the image "logo".
 */
public final class ImageFolderReader {
  private static final List<String> EXTENSIONS =
      List.of("png jpg jpeg gif webp heic avif tiff tif bmp icns ico svg pdf".split(" "));
  private static final Pattern VARIANT_SUFFIX = Pattern.compile("(@[1-9]x|~dark|~iphone|~ipad)$");

  private final InputFiles inputs;
  private final FolderWalkGuard walkGuard;

  private record ImageFile(String name, boolean isDeviceSpecific, AssetCatalog.Variant variant) {}

  private ImageFolderReader(InputFiles inputs) {
    this.inputs = inputs;
    this.walkGuard = new FolderWalkGuard(inputs.snapshot());
  }

  static AssetCatalog read(Path folder, InputFiles inputs) throws InvalidInputException {
    return new AssetCatalog(
        Folders.nameOf(folder), folder, new ImageFolderReader(inputs).readItems(folder));
  }

  public static boolean isImageFile(Path file) {
    return EXTENSIONS.contains(Folders.extensionOf(file));
  }

  /** Returns the file name without its extension and its scale, appearance and device suffixes. */
  public static String imageName(Path file) {
    return parseFileName(file).name();
  }

  private List<AssetCatalog.Item> readItems(Path folder) throws InvalidInputException {
    if (!walkGuard.tryEnter(folder)) {
      return List.of();
    }
    List<AssetCatalog.Item> items = new ArrayList<>();
    Map<String, List<ImageFile>> images = new TreeMap<>();
    for (Path child : inputs.snapshot().list(folder)) {
      List<AssetCatalog.Item> childItems = Files.isDirectory(child) ? readItems(child) : List.of();
      if (!childItems.isEmpty()) {
        items.add(new AssetCatalog.Folder(Folders.nameOf(child), true, childItems));
      } else if (isImageFile(child) && Files.isRegularFile(child) && inputs.filter().test(child)) {
        ImageFile imageFile = parseFileName(child);
        images.computeIfAbsent(imageFile.name(), unused -> new ArrayList<>()).add(imageFile);
      }
    }
    walkGuard.leave();
    images.forEach((name, imageFiles) -> items.add(toAsset(name, imageFiles)));
    items.sort(Comparator.comparing(AssetCatalog.Item::name));
    return List.copyOf(items);
  }

  private static ImageFile parseFileName(Path file) {
    String name = Folders.stemOf(file);
    int scale = List.of("svg", "pdf").contains(Folders.extensionOf(file)) ? 0 : 1;
    boolean isDark = false;
    boolean isDeviceSpecific = false;
    for (Matcher suffix = VARIANT_SUFFIX.matcher(name);
        suffix.find();
        suffix = VARIANT_SUFFIX.matcher(name)) {
      scale = suffix.group().startsWith("@") ? suffix.group().charAt(1) - '0' : scale;
      isDark |= suffix.group().equals("~dark");
      isDeviceSpecific |= suffix.group().startsWith("~i");
      name = name.substring(0, suffix.start());
    }
    return new ImageFile(name, isDeviceSpecific, new AssetCatalog.Variant(file, scale, isDark));
  }

  private static AssetCatalog.Asset toAsset(String name, List<ImageFile> imageFiles) {
    List<AssetCatalog.Variant> preferred =
        imageFiles.stream()
            .sorted(
                Comparator.comparing(ImageFile::isDeviceSpecific)
                    .thenComparing(
                        it -> EXTENSIONS.indexOf(Folders.extensionOf(it.variant().file()))))
            .map(ImageFile::variant)
            .toList();
    Set<AssetCatalog.Variant> distinct = new TreeSet<>(AssetCatalog.Variant.ORDER);
    distinct.addAll(preferred);
    Path first = preferred.get(0).file();
    // The lookup name has no folder, because Xcode copies loose files to the top of the app bundle.
    // Only a PNG is found there without its extension.
    String extension = Folders.nameOf(first).substring(Folders.stemOf(first).length());
    String lookupName = extension.equals(".png") ? name : name + extension;
    return new AssetCatalog.Asset(
        AssetType.IMAGE,
        name,
        lookupName,
        Position.of(first),
        List.copyOf(distinct),
        Optional.empty());
  }
}
