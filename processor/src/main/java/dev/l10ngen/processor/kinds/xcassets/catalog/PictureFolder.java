package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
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

/** Reads a plain folder, in which {@code logo~dark@2x.png} is a file of the image "logo". */
public final class PictureFolder {
  private static final List<String> EXTENSIONS =
      List.of("png jpg jpeg gif webp heic avif tiff tif bmp icns ico svg pdf".split(" "));
  private static final Pattern MARK = Pattern.compile("(@[1-9]x|~dark|~iphone|~ipad)$");

  private final InputFiles inputs;
  private final Ancestors ancestors;

  private record Picture(String name, boolean forOneDevice, Catalog.Variant variant) {}

  private PictureFolder(InputFiles inputs) {
    this.inputs = inputs;
    this.ancestors = new Ancestors(inputs.snapshot());
  }

  static Catalog read(Path folder, InputFiles inputs) throws Refusal {
    return new Catalog(Folders.nameOf(folder), folder, new PictureFolder(inputs).items(folder));
  }

  public static boolean isPicture(Path file) {
    return EXTENSIONS.contains(Folders.extensionOf(file));
  }

  /** The file's name without its extension, scale, appearance and device. */
  public static String imageName(Path file) {
    return picture(file).name();
  }

  private List<Catalog.Item> items(Path folder) throws Refusal {
    if (!ancestors.enter(folder)) {
      return List.of();
    }
    List<Catalog.Item> items = new ArrayList<>();
    Map<String, List<Picture>> images = new TreeMap<>();
    for (Path child : inputs.snapshot().list(folder)) {
      List<Catalog.Item> inside = Files.isDirectory(child) ? items(child) : List.of();
      if (!inside.isEmpty()) {
        items.add(new Catalog.Folder(Folders.nameOf(child), true, inside));
      } else if (isPicture(child) && Files.isRegularFile(child) && inputs.filter().test(child)) {
        Picture picture = picture(child);
        images.computeIfAbsent(picture.name(), unused -> new ArrayList<>()).add(picture);
      }
    }
    ancestors.leave();
    images.forEach((name, pictures) -> items.add(asset(name, pictures)));
    items.sort(Comparator.comparing(Catalog.Item::name));
    return List.copyOf(items);
  }

  private static Picture picture(Path file) {
    String name = Folders.stemOf(file);
    int scale = List.of("svg", "pdf").contains(Folders.extensionOf(file)) ? 0 : 1;
    boolean dark = false;
    boolean device = false;
    for (Matcher mark = MARK.matcher(name); mark.find(); mark = MARK.matcher(name)) {
      scale = mark.group().startsWith("@") ? mark.group().charAt(1) - '0' : scale;
      dark |= mark.group().equals("~dark");
      device |= mark.group().startsWith("~i");
      name = name.substring(0, mark.start());
    }
    return new Picture(name, device, new Catalog.Variant(file, scale, dark));
  }

  private static Catalog.Asset asset(String name, List<Picture> pictures) {
    List<Catalog.Variant> preferred =
        pictures.stream()
            .sorted(
                Comparator.comparing(Picture::forOneDevice)
                    .thenComparing(
                        it -> EXTENSIONS.indexOf(Folders.extensionOf(it.variant().file()))))
            .map(Picture::variant)
            .toList();
    Set<Catalog.Variant> distinct = new TreeSet<>(Catalog.Variant.ORDER);
    distinct.addAll(preferred);
    Path first = preferred.get(0).file();
    // Xcode puts loose files side by side in the app, where only a PNG is found without its ending.
    String ending = Folders.nameOf(first).substring(Folders.stemOf(first).length());
    String value = ending.equals(".png") ? name : name + ending;
    return new Catalog.Asset(
        AssetType.IMAGE, name, value, Position.of(first), List.copyOf(distinct), Optional.empty());
  }
}
