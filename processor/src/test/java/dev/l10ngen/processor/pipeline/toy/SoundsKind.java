package dev.l10ngen.processor.pipeline.toy;

import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.emit.java.ConstantsClassWriter;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.java.ValueClassBuilder;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A resource kind for tests. It reads files such as {@code door bell.sound}, each of which contains
 * its length in seconds.
 */
public final class SoundsKind implements ResourceKind<List<SoundsKind.Sound>> {
  private static final Problem SILENT =
      new Problem(Rule.MISSING_ASSET_FILE, "\"{0}\" is silent", "Record it again.");

  /** The sound that one file describes. */
  public record Sound(String name, String seconds, Position position) {}

  @Override
  public String defaultTypeName() {
    return "Sound";
  }

  @Override
  public String exampleInput() {
    return "bell.sound";
  }

  @Override
  public List<String> extensions() {
    return List.of("sound");
  }

  @Override
  public TemplateRegistry templates() {
    return new TemplateRegistry(SoundsKind.class, "sounds", List.of("list"));
  }

  @Override
  public Outcome<List<Sound>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles files = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<Sound> sounds =
        files.readEach(
            extensions(),
            (path, root) -> {
              SourceFile file = files.open(path).decode();
              return new Sound(Folders.stemOf(path), file.content(), file.positionAt(0));
            },
            findings);
    sounds.stream()
        .filter(sound -> sound.seconds().equals("0"))
        .forEach(
            sound -> findings.add(SILENT.at(sound.position(), sound.name()).withKey(sound.name())));
    return new Outcome<>(sounds, findings);
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<List<Sound>> checked,
      TargetClass target,
      JobRequest request,
      Workspace workspace)
      throws InvalidInputException {
    List<NameCandidate<ConstantField>> constants = new ArrayList<>();
    for (Sound sound : checked.model()) {
      ConstantField seconds =
          new ConstantField(
              ValueClassBuilder.STRING, CodeBlock.of("$S", sound.seconds()), "A sound.", 1);
      constants.add(
          ConstantNamer.candidate(List.of(), sound.name(), "", sound.position(), seconds));
    }
    return new Outcome<>(
        List.of(ConstantsClassWriter.write(target, "Sounds.", constants, List.of())), List.of());
  }

  @Override
  public TemplateContexts contexts(List<Sound> sounds, Consumer<Finding> reporter) {
    List<?> all =
        sounds.stream().map(it -> Map.of("name", it.name(), "seconds", it.seconds())).toList();
    return parameters -> Map.of("sounds", all);
  }
}
