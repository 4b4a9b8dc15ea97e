package dev.l10ngen.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.testing.AssetFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that a workspace reads each file only once. The files change between jobs, so a second read
 * would change the findings.
 */
class ReadOnceTest {
  @TempDir Path root;

  private List<String> check(Workspace workspace, String kind, String... names)
      throws InvalidInputException {
    InputPaths inputs = InputPaths.from(root, List.of(names), Optional.empty());
    Job job =
        Job.create(
            KindRegistry.findByName(kind).orElseThrow(),
            inputs,
            OptionValues.NONE,
            RequestedOutputs.NONE);
    return TableHelpers.summarizeFindings(
        Pipeline.check(List.of(job), workspace).report().findings());
  }

  @Test
  void laterJobsOfAnyKindGetTheFilesAndFoldersThatTheFirstRead() throws InvalidInputException {
    AssetFolder app =
        new AssetFolder(root)
            .write("en.lproj/Localizable.strings", "a = b;")
            .write("Push.xcstrings", PluralFileFixtures.stringCatalog("'c': {}"))
            .write("src/a.swift", "L10n.a; L10n.c; Asset.logo")
            .writeImageSet("A.xcassets/logo");
    RunSettings settings = RunSettings.parse(Map.of(SettingKey.SOURCES, List.of("src")), root);
    Workspace workspace = Workspace.of(settings);
    assertThat(check(workspace, "strings", ".")).isEmpty();

    app.write("src/b.swift", "Image(\"new\")");
    assertThat(check(workspace, "xcassets", "A.xcassets")).isEmpty();

    FileHelpers.findFiles(root, "s").forEach(file -> FileHelpers.write(file, "broken"));
    app.write("A.xcassets/logo.imageset/Contents.json", "broken");
    assertThat(check(workspace, "strings", "Localizable.strings")).isEmpty();
    assertThat(check(workspace, "strings", "Push.xcstrings")).isEmpty();
    assertThat(check(workspace, "xcassets", ".")).isEmpty();

    assertThat(check(Workspace.of(settings), "strings", ".")).hasSize(2);
    assertThat(check(Workspace.of(settings), "xcassets", ".")).hasSize(1);
  }
}
