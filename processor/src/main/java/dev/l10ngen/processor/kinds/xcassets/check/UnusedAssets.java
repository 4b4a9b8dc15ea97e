package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalogs;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.Words;
import dev.l10ngen.processor.report.Notes;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.Compiled;
import dev.l10ngen.processor.usage.Evidence;
import dev.l10ngen.processor.usage.Mentions;
import dev.l10ngen.processor.usage.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Assets that nothing in the app could mean. */
public final class UnusedAssets {
  /** Xcode's templates name these in the build settings. */
  private static final Set<String> USED_BY_THE_SYSTEM = Set.of("AccentColor", "WidgetBackground");

  /** What a name can have after it in code, and before it in Xcode's symbols for Objective-C. */
  private static final List<String> ENDINGS =
      List.of("", ".png", ".jpg", ".jpeg", ".pdf", ".svg", ".gif", "@2x", "@2x.png");

  private static final List<String> BEGINNINGS = List.of("ACImageName", "ACColorName");

  /**
   * Xcode drops these words from a symbol, and UIKit adds numbers for the frames of an animation.
   */
  private static final Pattern DROPPED = Pattern.compile("(?i)(?<=.)(color|image|[-_ ]?\\d++)$");

  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_ASSET,
          "nothing in the sources uses \"{0}\"",
          "Delete it. If a server sends its name, add it to the ignore list.");

  private final Mentions mentions;
  private final Set<Position> called = new HashSet<>();
  private final List<Report> parts = new ArrayList<>();

  private UnusedAssets(Mentions mentions) {
    this.mentions = mentions;
  }

  public static Report in(Outcome<List<Catalog>> read, Request request, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().reports(Rule.UNUSED_ASSET)) {
      return Report.EMPTY;
    }
    if (code.compiled() instanceof Compiled.CannotTell unknown) {
      return Report.note("cannot tell which assets are unused: " + unknown.reason() + ".");
    }
    if (!code.mentions().findings().isEmpty()) {
      return Report.note("cannot tell which assets are unused: some of the code cannot be read.");
    }
    UnusedAssets search = new UnusedAssets(code.mentions().value());
    request
        .java()
        .map(Nesting::of)
        .ifPresent(
            nesting ->
                Catalogs.named(read.value(), nesting, Language.JAVA)
                    .byPath(nesting.root())
                    .forEach(
                        (path, asset) -> {
                          if (code.references().has(path)) {
                            search.called.add(asset.position());
                          }
                        }));
    read.value().forEach(catalog -> search.judge(Notes.shortPath(catalog.path()), catalog.items()));
    return Report.sum(search.parts);
  }

  /** A folder in which hardly anything is named is likelier a set of flags or icons than waste. */
  private void judge(String folder, List<Catalog.Item> items) {
    List<Catalog.Asset> own = new ArrayList<>();
    for (Catalog.Item item : items) {
      if (item instanceof Catalog.Folder inner) {
        judge(folder + "/" + inner.name(), inner.items());
      } else if (item instanceof Catalog.Asset asset && asset.type() != AssetType.OTHER) {
        own.add(asset);
      }
    }
    Map<Boolean, List<Catalog.Asset>> mentioned =
        own.stream().collect(Collectors.partitioningBy(this::isMentioned));
    List<Catalog.Asset> unused = mentioned.getOrDefault(false, List.of());
    List<String> found =
        mentioned.getOrDefault(true, List.of()).stream().map(Catalog.Asset::value).toList();
    Evidence evidence = Evidence.of(found, own.size());
    parts.add(
        evidence.isTooThin()
            ? Report.note(
                "cannot tell which assets of "
                    + folder
                    + " are unused: "
                    + evidence.inWords()
                    + ". It may get their names at run time.")
            : Report.of(
                unused.stream()
                    .map(it -> UNUSED.at(it.position(), it.value()).about(it.value()))
                    .toList()));
  }

  private boolean isMentioned(Catalog.Asset asset) {
    String name = asset.value();
    String stem = DROPPED.matcher(name).replaceFirst("");
    Names names = mentions.names();
    return USED_BY_THE_SYSTEM.contains(name)
        || called.contains(asset.position())
        || ENDINGS.stream().anyMatch(ending -> mentions.quoted().has(name + ending))
        || names.hasPath(List.of(name.split("/")))
        || names.has(Words.memberName(asset.name()))
        || (name.matches("(?s).*\\d") ? mentions.quoted().has(stem) : names.has(stem))
        || BEGINNINGS.stream().anyMatch(beginning -> names.has(beginning + name))
        || ENDINGS.stream().limit(2).anyMatch(ending -> mentions.canMake(name + ending, true));
  }
}
