package dev.l10ngen.processor.kinds.fonts;

import java.nio.file.Path;

/**
 * One font face, such as Helvetica Bold, and the file that contains it.
 *
 * @param relativePath the path of the file, relative to the parent of the input in which it was
 *     found
 * @param collectionIndex its index in a font collection, or 0
 * @param macNames the names that Core Text uses, which a font can specify separately
 */
public record FontFace(
    String postScriptName,
    String family,
    String style,
    Path file,
    String relativePath,
    int collectionIndex,
    FamilyAndStyle macNames) {
  /** The name of a font family and of a style in it. */
  public record FamilyAndStyle(String family, String style) {}

  public FontFace(
      String postScriptName,
      String family,
      String style,
      Path file,
      String relativePath,
      int collectionIndex) {
    this(
        postScriptName,
        family,
        style,
        file,
        relativePath,
        collectionIndex,
        new FamilyAndStyle(family, style));
  }
}
