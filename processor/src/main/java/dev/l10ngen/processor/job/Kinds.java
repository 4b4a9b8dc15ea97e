package dev.l10ngen.processor.job;

import dev.l10ngen.processor.kinds.colors.ColorsKind;
import dev.l10ngen.processor.kinds.coredata.CoreDataKind;
import dev.l10ngen.processor.kinds.data.DataKind;
import dev.l10ngen.processor.kinds.files.FilesKind;
import dev.l10ngen.processor.kinds.fonts.FontsKind;
import dev.l10ngen.processor.kinds.ib.StoryboardsKind;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.xcassets.XcassetsKind;
import java.util.List;
import java.util.Optional;

/**
 * The one list of kinds. A line gives a kind its command, its section in {@code swiftgen.yml}, its
 * annotation, and its place in {@code context}, {@code template} and {@code check}.
 */
public final class Kinds {
  // Lambdas, since a method reference would load its class here.
  public static final List<Listing> ALL =
      List.of(
          new Listing("strings", "localized texts", "GenerateL10n", true, () -> new StringsKind()),
          new Listing(
              "xcassets images",
              "asset catalogs",
              "GenerateImages",
              true,
              () -> new XcassetsKind()),
          new Listing("colors", "colour palettes", "GenerateColors", false, () -> new ColorsKind()),
          new Listing("fonts", "fonts", "GenerateFonts", false, () -> new FontsKind()),
          new Listing(
              "ib storyboards",
              "storyboards",
              "GenerateStoryboards",
              false,
              () -> StoryboardsKind.fromEnvironment()),
          new Listing("plist", "property lists", "", false, () -> DataKind.PLIST),
          new Listing("json", "JSON files", "", false, () -> DataKind.JSON),
          new Listing("yaml", "YAML files", "", false, () -> DataKind.YAML),
          new Listing("files", "the names of any files", "", false, () -> new FilesKind()),
          new Listing("coredata", "Core Data models", "", false, () -> new CoreDataKind()));

  /** What a command means when it names no kind. */
  public static final Listing USUAL = ALL.get(0);

  private Kinds() {}

  public static Optional<Listing> named(String name) {
    return ALL.stream().filter(kind -> kind.names().contains(name)).findFirst();
  }
}
