package dev.l10ngen.processor.kinds.fonts;

import java.nio.file.Path;

/**
 * One face.
 *
 * @param name its PostScript name
 * @param path its file, from the parent of the input that it was found in
 * @param index its place in a collection, or 0
 * @param onMac the names that Core Text gives it, which a font can state apart
 */
public record Font(
    String name, String family, String style, Path file, String path, int index, Names onMac) {
  /** A family and a style in it. */
  public record Names(String family, String style) {}

  public Font(String name, String family, String style, Path file, String path, int index) {
    this(name, family, style, file, path, index, new Names(family, style));
  }
}
