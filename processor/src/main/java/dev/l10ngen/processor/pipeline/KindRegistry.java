package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.TableGrouper;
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
 * The list of all kinds of resource. An entry gives a kind its command, its section in {@code
 * swiftgen.yml}, its annotation, and its place in {@code context}, {@code template} and {@code
 * check}.
 */
public final class KindRegistry {
  /** Localized texts, which a command means when it names no kind. */
  public static final KindDescriptor STRINGS =
      KindDescriptor.of("localized texts", () -> new StringsKind(), "strings")
          .withAnnotation("GenerateL10n")
          .searchedFor(
              (found, snapshot) -> TableGrouper.groupByFolder(found, KnownFormats.ALL, snapshot));

  // The factories are lambdas, because a method reference would load its class here.
  public static final List<KindDescriptor> ALL =
      List.of(
          STRINGS,
          KindDescriptor.of("asset catalogs", () -> new XcassetsKind(), "xcassets", "images")
              .withAnnotation("GenerateImages")
              .searchedFor(KindDescriptor.InputGrouper.SINGLE_JOB),
          KindDescriptor.of("colour palettes", () -> new ColorsKind(), "colors")
              .withAnnotation("GenerateColors"),
          KindDescriptor.of("fonts", () -> new FontsKind(), "fonts")
              .withAnnotation("GenerateFonts"),
          KindDescriptor.of(
                  "storyboards", () -> StoryboardsKind.fromEnvironment(), "ib", "storyboards")
              .withAnnotation("GenerateStoryboards"),
          KindDescriptor.of("property lists", () -> DataKind.PLIST, "plist"),
          KindDescriptor.of("JSON files", () -> DataKind.JSON, "json"),
          KindDescriptor.of("YAML files", () -> DataKind.YAML, "yaml"),
          KindDescriptor.of("the names of any files", () -> new FilesKind(), "files"),
          KindDescriptor.of("Core Data models", () -> new CoreDataKind(), "coredata"));

  private KindRegistry() {}

  public static Optional<KindDescriptor> findByName(String name) {
    return ALL.stream().filter(kind -> kind.names().contains(name)).findFirst();
  }
}
