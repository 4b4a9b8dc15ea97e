package dev.l10ngen.processor.job;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Plists;
import dev.l10ngen.processor.testing.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second reading would show what the files hold by then. */
class ReadOnceTest {
  @TempDir Path root;

  private List<String> check(Workspace workspace, String kind, String... names) throws Refusal {
    Request request =
        Request.toRead(Inputs.from(root, List.of(names), Optional.empty()), Options.NONE);
    Job job = new Job(Kinds.named(kind).orElseThrow(), request);
    return Tables.brief(
        Inspection.run(new Outcome<>(List.of(job), List.of()), workspace).findings());
  }

  @Test
  void laterJobsOfAnyKindGetTheFilesAndTheCodeThatTheFirstRead() throws Refusal {
    AssetFolder app =
        new AssetFolder(root)
            .write("en.lproj/Localizable.strings", "a = b;")
            .write("Push.xcstrings", Plists.catalog("'c': {}"))
            .write("src/a.swift", "L10n.a; L10n.c; Asset.logo")
            .image("A.xcassets/logo");
    Settings settings = Settings.parse(Map.of(Setting.SOURCES, List.of("src")), root);
    Workspace workspace = Workspace.of(settings);
    assertThat(check(workspace, "strings", ".")).isEmpty();

    app.write("src/a.swift", "Image(\"gone\")").write("src/b.swift", "Image(\"new\")");
    assertThat(check(workspace, "xcassets", "A.xcassets")).isEmpty();

    Disk.files(root, "s").forEach(file -> Disk.write(file, "broken"));
    app.write("A.xcassets/logo.imageset/Contents.json", "broken");
    assertThat(check(workspace, "strings", "Localizable.strings")).isEmpty();
    assertThat(check(workspace, "strings", "Push.xcstrings")).isEmpty();
    assertThat(check(workspace, "xcassets", ".")).isEmpty();

    assertThat(check(Workspace.of(settings), "strings", ".")).hasSize(2);
    assertThat(check(Workspace.of(settings), "xcassets", ".")).hasSize(1);
  }
}
