package dev.l10ngen.processor.job.config;

import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.Yaml;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.job.Listing;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads a {@code swiftgen.yml}. A bad entry is reported, and the others still become jobs. */
public final class Config {

  private static final List<String> OUTPUT_KEYS =
      List.of("templateName", "templatePath", "output", "params");
  private static final List<String> ENTRY_KEYS = List.of("inputs", "outputs", "filter", "options");

  private final Path home;
  private final ConfigValues values;
  private final Surroundings surroundings;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Path> written = new HashSet<>();

  /** What a configuration is read with, beyond its file. */
  public record Surroundings(
      Map<String, String> environment, Optional<Path> templateFolder, boolean modernSpacing) {}

  private Config(Path home, Surroundings surroundings) {
    this.home = home;
    this.values = new ConfigValues(surroundings.environment());
    this.surroundings = surroundings;
  }

  public static Outcome<List<Job>> read(Path file, Surroundings surroundings) throws Refusal {
    if (!Files.exists(file)) {
      throw new Refusal(ConfigProblems.ABSENT.at(Position.of(file)));
    }
    Node root = Yaml.read(InputFile.read(file, Optional.empty()).text());
    Config config = new Config(Folders.parentOf(file), surroundings);
    config.sections(root.asDict("a configuration"));
    if (config.jobs.isEmpty() && config.findings.isEmpty()) {
      config.findings.add(ConfigProblems.EMPTY.at(root.position()).as(Severity.WARNING));
    }
    return new Outcome<>(List.copyOf(config.jobs), config.findings);
  }

  private void sections(Node.Dict root) throws Refusal {
    Path inputs = folder(root, "input_dir");
    Path outputs = folder(root, "output_dir");
    List<String> known = new ArrayList<>(List.of("input_dir", "output_dir"));
    Kinds.ALL.forEach(kind -> known.addAll(kind.names()));
    warnOfOthers(root, known, List.of());
    for (Node.Member section : root.members()) {

      Optional<Listing> kind = Kinds.named(section.name());
      for (Node entry :
          kind.isEmpty() ? List.<Node>of() : ConfigValues.oneOrMany(section.value())) {
        try {
          jobs.add(job(kind.get(), entry.asDict("an entry of " + section.name()), inputs, outputs));
        } catch (Refusal refusal) {
          findings.add(refusal.finding());
        }
      }
    }
  }

  private Path folder(Node.Dict root, String key) throws Refusal {
    Optional<Node> named = root.get(key).filter(it -> !ConfigValues.isNull(it));
    return named.isPresent() ? values.path(home, named.get(), key) : home;
  }

  private Job job(Listing kind, Node.Dict entry, Path inputFolder, Path outputFolder)
      throws Refusal {
    // Before version 5, SwiftGen had "paths", and the one output stood in the entry itself.
    boolean old = entry.get("outputs").isEmpty() && entry.get("output").isPresent();
    List<String> tolerated = new ArrayList<>(old ? OUTPUT_KEYS : List.of());
    tolerated.add("paths");
    warnOfOthers(entry, ENTRY_KEYS, tolerated);
    List<String> inputs = new ArrayList<>();
    for (Node input : required(entry, entry.get("paths").isPresent() ? "paths" : "inputs")) {
      inputs.add(values.text(input, "an input"));
    }
    List<TemplateCall> calls = new ArrayList<>();
    for (Node output : old ? List.<Node>of(entry) : required(entry, "outputs")) {
      Node.Dict fields = output.asDict("an output");
      if (!old) {
        warnOfOthers(fields, OUTPUT_KEYS, List.of());
      }
      calls.add(call(fields, outputFolder));
    }
    Map<String, Object> options = values.settings(entry, "options");
    if (!options.isEmpty()) {
      warnOfOthers(entry.dict("options"), kind.load().options(), List.of());
    }
    return new Job(
        kind,
        new Request(
            Inputs.from(inputFolder, inputs, filter(entry)),
            new Options(options),
            Optional.empty(),
            Optional.empty(),
            calls));
  }

  private TemplateCall call(Node.Dict output, Path outputFolder) throws Refusal {
    Optional<Node> name = output.get("templateName");
    Optional<Node> path = output.get("templatePath");
    if (name.isPresent() == path.isPresent()) {
      throw new Refusal(ConfigProblems.ONE_TEMPLATE.at(output.position()));
    }
    TemplateSetup setup =
        TemplateSetup.ofCommand(
            surroundings.templateFolder(),
            surroundings.environment(),
            surroundings.modernSpacing());
    TemplateRef template =
        name.isPresent()
            ? new TemplateRef.Named(values.text(name.get(), "templateName"), setup)
            : new TemplateRef.AtPath(values.path(home, path.get(), "templatePath"), setup);
    Node target =
        output
            .get("output")
            .orElseThrow(
                () -> new Refusal(ConfigProblems.MISSING_KEY.at(output.position(), "output")));
    Path file = values.path(outputFolder, target, "output");
    if (!written.add(file)) {
      throw new Refusal(ConfigProblems.SAME_OUTPUT.at(target.position(), file));
    }
    return new TemplateCall(
        template,
        values.settings(output, "params"),
        values.typedSettings(output, "params"),
        file.toString());
  }

  private Optional<Pattern> filter(Node.Dict entry) throws Refusal {
    Optional<Node> filter = entry.get("filter").filter(it -> !ConfigValues.isNull(it));
    if (filter.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Pattern.compile(values.text(filter.get(), "filter")));
    } catch (PatternSyntaxException e) {
      throw new Refusal(ConfigProblems.BAD_FILTER.at(filter.get().position(), e.getDescription()));
    }
  }

  private static List<Node> required(Node.Dict owner, String key) throws Refusal {
    return owner
        .get(key)
        .map(ConfigValues::oneOrMany)
        .filter(items -> !items.isEmpty())
        .orElseThrow(() -> new Refusal(ConfigProblems.MISSING_KEY.at(owner.position(), key)));
  }

  /** Only a warning, since SwiftGen runs such a file. */
  private void warnOfOthers(Node.Dict owner, List<String> known, List<String> tolerated) {
    for (Node.Member member : owner.members()) {
      String name = member.name();
      if (!known.contains(name) && !tolerated.contains(name)) {
        findings.add(
            ConfigProblems.UNKNOWN_KEY
                .at(member.position(), name, Nearest.hint(name, known), String.join(", ", known))
                .as(Severity.WARNING));
      }
    }
  }
}
