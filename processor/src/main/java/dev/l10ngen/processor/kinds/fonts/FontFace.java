package dev.l10ngen.processor.kinds.fonts;

import java.nio.file.Path;

/**
 * One face.
 *
 * @param postScriptName its PostScript name
 * @param relativePath its file, from the parent of the input that it was found in
 * @param collectionIndex its place in a collection, or 0
 * @param macNames the names that Core Text gives it, which a font can state apart
 */
public record FontFace(
    String postScriptName,
    String family,
    String style,
    Path file,
    String relativePath,
    int collectionIndex,
    FamilyAndStyle macNames) {
  /** A family and a style in it. */
  public record FamilyAndStyle(String family, String style) {}

  public FontFace(String name, String family, String style, Path file, String path, int index) {
    this(name, family, style, file, path, index, new FamilyAndStyle(family, style));
  }
}
