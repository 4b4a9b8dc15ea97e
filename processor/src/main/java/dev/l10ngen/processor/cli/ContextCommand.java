package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.JsonWriter;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.YamlWriter;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The {@code context} command, which prints the data that a template receives as YAML or JSON. */
final class ContextCommand {
  private static final Flag FORMAT =
      Flag.value("--format", "yaml|json", "Print the data in this format. Default: yaml.");

  private static final Flag STENCIL =
      Flag.toggle(
          "--stencil",
          "Print the data for Stencil templates. Default: the data for Handlebars templates.");

  private ContextCommand() {}

  static Command create() {
    return new Command("context", "Print the data that a template receives for the given inputs.")
        .arguments(
            "[KIND] PATH...",
            "1..*",
            "The name of a generator, such as fonts, followed by its input files or"
                + " folders. Default generator: strings.")
        .flags(FORMAT, STENCIL, Flag.OPTION, Flag.FILTER, Flag.QUIET)
        .examples("context en.lproj/Localizable.strings", "context strings en.lproj --format json")
        .runs(ContextCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    boolean asJson = invocation.choice(FORMAT, "yaml", "json").equals("json");
    List<String> arguments = invocation.arguments();
    Optional<KindDescriptor> explicitKind =
        arguments.size() > 1 ? KindRegistry.findByName(arguments.get(0)) : Optional.empty();
    KindDescriptor kind = explicitKind.orElse(KindRegistry.STRINGS);
    List<String> inputs = arguments.subList(explicitKind.isPresent() ? 1 : 0, arguments.size());
    Job job = GenerateCommand.createJob(kind, invocation, inputs, RequestedOutputs.NONE);
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    Outcome<Map<String, Object>> context =
        invocation.has(STENCIL) ? job.stencilContext(workspace) : job.context(workspace);
    if (!context.hasErrors()) {
      Object plainContext = Objects.requireNonNull(ContextValues.toPlainValue(context.value()));
      invocation
          .console()
          .print(asJson ? JsonWriter.toPrettyJson(plainContext) : YamlWriter.toYaml(plainContext));
    }
    return invocation.report(context.findings());
  }
}
