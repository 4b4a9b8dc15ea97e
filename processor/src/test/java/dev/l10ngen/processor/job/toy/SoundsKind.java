package dev.l10ngen.processor.job.toy;

import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.emit.java.ConstantsClass;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.ValueType;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Files such as {@code door bell.sound}, each of which holds its length in seconds. */
public final class SoundsKind implements Kind<List<SoundsKind.Sound>> {
  private static final Problem SILENT =
      new Problem(Rule.MISSING_ASSET_FILE, "\"{0}\" is silent", "Record it again.");

  /** One file. */
  public record Sound(String name, String seconds, Position position) {}

  @Override
  public String usualName() {
    return "Sound";
  }

  @Override
  public String example() {
    return "bell.sound";
  }

  @Override
  public List<String> extensions() {
    return List.of("sound");
  }

  @Override
  public Templates templates() {
    return new Templates(SoundsKind.class, "sounds", List.of("list"));
  }

  @Override
  public Outcome<List<Sound>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles files = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<Sound> sounds =
        files.readEach(
            extensions(),
            (path, root) -> {
              SourceFile file = files.open(path).text();
              return new Sound(Folders.stemOf(path), file.content(), file.at(0));
            },
            findings);
    sounds.stream()
        .filter(sound -> sound.seconds().equals("0"))
        .forEach(
            sound -> findings.add(SILENT.at(sound.position(), sound.name()).about(sound.name())));
    return new Outcome<>(sounds, findings);
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<List<Sound>> checked, JavaTarget target, Request request, Workspace workspace)
      throws Refusal {
    List<Candidate<Constant>> constants = new ArrayList<>();
    for (Sound sound : checked.model()) {
      Constant seconds =
          new Constant(ValueType.STRING, CodeBlock.of("$S", sound.seconds()), "A sound.", 1);
      constants.add(
          ConstantNames.candidate(List.of(), sound.name(), "", sound.position(), seconds));
    }
    return new Outcome<>(
        List.of(ConstantsClass.write(target, "Sounds.", constants, List.of())), List.of());
  }

  @Override
  public Contexts contexts(List<Sound> sounds, List<Finding> findings) {
    List<?> all =
        sounds.stream().map(it -> Map.of("name", it.name(), "seconds", it.seconds())).toList();
    return parameters -> Map.of("sounds", all);
  }
}
