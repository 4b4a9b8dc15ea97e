package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.YamlNodeReader;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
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

/**
 * Reads a {@code swiftgen.yml} configuration file into jobs. An invalid entry is reported, and the
 * other entries still become jobs.
 */
public final class ConfigReader {
  private static final List<String> OUTPUT_KEYS =
      List.of("templateName", "templatePath", "output", "params");
  private static final List<String> ENTRY_KEYS = List.of("inputs", "outputs", "filter", "options");

  private final Path configFolder;
  private final ConfigValueReader valueReader;
  private final ReadContext context;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Path> outputFiles = new HashSet<>();

  /**
   * The settings from outside the file that affect its jobs.
   *
   * @param environment the values for {@code ${NAME}} in the file and for templates
   * @param modernSpacing whether {@code --experimental-modern-spacing} is given
   */
  public record ReadContext(
      Map<String, String> environment, Optional<Path> templateFolder, boolean modernSpacing) {}

  private ConfigReader(Path configFolder, ReadContext context) {
    this.configFolder = configFolder;
    this.valueReader = new ConfigValueReader(context.environment());
    this.context = context;
  }

  public static Outcome<List<Job>> read(Path file, ReadContext context)
      throws InvalidInputException {
    if (!Files.exists(file)) {
      throw new InvalidInputException(ConfigProblems.FILE_NOT_FOUND.at(Position.of(file)));
    }
    DataNode root = YamlNodeReader.read(InputFile.read(file, Optional.empty()).decode());
    ConfigReader reader = new ConfigReader(Folders.parentOf(file), context);
    reader.readSections(root.asDict("a configuration"));
    if (reader.jobs.isEmpty() && reader.findings.isEmpty()) {
      reader.findings.add(
          ConfigProblems.EMPTY_CONFIG.at(root.position()).withSeverity(Severity.WARNING));
    }
    return new Outcome<>(List.copyOf(reader.jobs), reader.findings);
  }

  private void readSections(DataNode.Dict root) throws InvalidInputException {
    Path inputFolder = readFolder(root, "input_dir");
    Path outputFolder = readFolder(root, "output_dir");
    List<String> knownKeys = new ArrayList<>(List.of("input_dir", "output_dir"));
    KindRegistry.ALL.forEach(kind -> knownKeys.addAll(kind.names()));
    warnAboutUnknownKeys(root, knownKeys, List.of());
    for (DataNode.Member section : root.members()) {
      Optional<KindDescriptor> kind = KindRegistry.findByName(section.name());
      for (DataNode entry :
          kind.isEmpty() ? List.<DataNode>of() : ConfigValueReader.asList(section.value())) {
        try {
          jobs.add(
              readJob(
                  kind.get(),
                  entry.asDict("an entry of " + section.name()),
                  inputFolder,
                  outputFolder));
        } catch (InvalidInputException e) {
          findings.add(e.finding());
        }
      }
    }
  }

  private Path readFolder(DataNode.Dict root, String key) throws InvalidInputException {
    Optional<DataNode> value = root.get(key).filter(it -> !ConfigValueReader.isNull(it));
    return value.isPresent() ? valueReader.readPath(configFolder, value.get(), key) : configFolder;
  }

  private Job readJob(KindDescriptor kind, DataNode.Dict entry, Path inputFolder, Path outputFolder)
      throws InvalidInputException {
    // Before version 5, SwiftGen used "paths" instead of "inputs", and the keys of the single
    // output appeared in the entry itself.
    boolean isLegacyEntry = entry.get("outputs").isEmpty() && entry.get("output").isPresent();
    List<String> tolerated = new ArrayList<>(isLegacyEntry ? OUTPUT_KEYS : List.of());
    tolerated.add("paths");
    warnAboutUnknownKeys(entry, ENTRY_KEYS, tolerated);
    List<String> inputs = new ArrayList<>();
    for (DataNode input :
        requireItems(entry, entry.get("paths").isPresent() ? "paths" : "inputs")) {
      inputs.add(valueReader.readString(input, "an input"));
    }
    List<TemplateInvocation> templates = new ArrayList<>();
    for (DataNode output :
        isLegacyEntry ? List.<DataNode>of(entry) : requireItems(entry, "outputs")) {
      DataNode.Dict fields = output.asDict("an output");
      if (!isLegacyEntry) {
        warnAboutUnknownKeys(fields, OUTPUT_KEYS, List.of());
      }
      templates.add(readOutput(fields, outputFolder));
    }
    Map<String, Object> options = valueReader.readMap(entry, "options");
    if (!options.isEmpty()) {
      warnAboutUnknownKeys(entry.getDict("options"), kind.load().optionNames(), List.of());
    }
    return Job.create(
        kind,
        InputPaths.from(inputFolder, inputs, readFilter(entry)),
        OptionValues.forCommandLine(options),
        RequestedOutputs.of(Optional.empty(), templates));
  }

  private TemplateInvocation readOutput(DataNode.Dict output, Path outputFolder)
      throws InvalidInputException {
    Optional<DataNode> name = output.get("templateName");
    Optional<DataNode> path = output.get("templatePath");
    if (name.isPresent() == path.isPresent()) {
      throw new InvalidInputException(
          ConfigProblems.EXACTLY_ONE_TEMPLATE_REQUIRED.at(output.position()));
    }
    TemplateSetup setup =
        TemplateSetup.forCommandLine(
            context.templateFolder(), context.environment(), context.modernSpacing());
    TemplateRef template =
        name.isPresent()
            ? new TemplateRef.ByName(valueReader.readString(name.get(), "templateName"), setup)
            : new TemplateRef.ByPath(
                valueReader.readPath(configFolder, path.get(), "templatePath"), setup);
    DataNode target =
        output
            .get("output")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        ConfigProblems.MISSING_KEY.at(output.position(), "output")));
    Path file = valueReader.readPath(outputFolder, target, "output");
    if (!outputFiles.add(file)) {
      throw new InvalidInputException(ConfigProblems.DUPLICATE_OUTPUT.at(target.position(), file));
    }
    return new TemplateInvocation(
        template,
        valueReader.readMap(output, "params"),
        valueReader.readTypedMap(output, "params"),
        file.toString());
  }

  private Optional<Pattern> readFilter(DataNode.Dict entry) throws InvalidInputException {
    Optional<DataNode> filter = entry.get("filter").filter(it -> !ConfigValueReader.isNull(it));
    if (filter.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Pattern.compile(valueReader.readString(filter.get(), "filter")));
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          ConfigProblems.INVALID_FILTER.at(filter.get().position(), e.getDescription()));
    }
  }

  private static List<DataNode> requireItems(DataNode.Dict dictionary, String key)
      throws InvalidInputException {
    return dictionary
        .get(key)
        .map(ConfigValueReader::asList)
        .filter(items -> !items.isEmpty())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ConfigProblems.MISSING_KEY.at(dictionary.position(), key)));
  }

  /**
   * Reports unknown keys as warnings rather than errors, because SwiftGen accepts such a file.
   *
   * @param tolerated legacy keys that are accepted but not suggested
   */
  private void warnAboutUnknownKeys(
      DataNode.Dict dictionary, List<String> knownKeys, List<String> tolerated) {
    for (DataNode.Member member : dictionary.members()) {
      String name = member.name();
      if (!knownKeys.contains(name) && !tolerated.contains(name)) {
        findings.add(
            ConfigProblems.UNKNOWN_KEY
                .at(
                    member.position(),
                    name,
                    NameSuggester.didYouMean(name, knownKeys),
                    String.join(", ", knownKeys))
                .withSeverity(Severity.WARNING));
      }
    }
  }
}
