package dev.l10ngen.processor.kinds.xcassets.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalog;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.CodeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Runs the checks that need an app's sources. */
public final class AssetChecks {
  private static final Pattern PLIST_STRING = Pattern.compile("<string>([^<]++)<");

  private AssetChecks() {}

  public static List<Finding> run(
      List<Catalog> catalogs, List<Nesting> nestings, Workspace workspace) {
    Settings settings = workspace.settings();
    AppCode app = workspace.code();
    boolean missing = settings.reports(Rule.MISSING_ASSET);
    boolean unused = settings.reports(Rule.UNUSED_ASSET);
    if (!app.hasSources() || !(missing || unused)) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    List<CodeFile> code = app.files().collect(findings);
    List<AssetUse> uses = new ArrayList<>();
    code.forEach(file -> uses.addAll(CodeUses.in(file)));
    List<String> mentions = new ArrayList<>();
    Predicate<Path> wanted =
        file -> InterfaceUses.isInterface(file) || Folders.nameOf(file).endsWith("Info.plist");
    for (Path file : app.paths(wanted)) {
      try {
        InputFile input = workspace.snapshot().open(file, Optional.empty());
        if (InterfaceUses.isInterface(file)) {
          uses.addAll(InterfaceUses.in(input));
        } else {
          mentions.addAll(textsOf(input));
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    uses.forEach(use -> mentions.add(use.name()));
    if (missing) {
      findings.addAll(new MissingAssets(catalogs, workspace).among(uses));
    }
    if (unused) {
      findings.addAll(new UnusedAssets(app, mentions).in(catalogs, nestings));
    }
    return findings;
  }

  /** Launch screens and shortcuts name assets there. It may be preprocessed, so is not parsed. */
  private static List<String> textsOf(InputFile plist) {
    String text = new String(plist.bytes(), UTF_8);
    return PLIST_STRING.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
