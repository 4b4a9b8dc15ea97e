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

/** Prints what a template receives. */
final class ContextCommand {
  private static final Flag FORMAT = Flag.value("--format", "yaml|json", "Default: yaml.");

  private static final Flag STENCIL = Flag.toggle("--stencil", "What a Stencil template receives.");

  private ContextCommand() {}

  static Command create() {
    return new Command("context", "Print what a template receives.")
        .arguments(
            "[KIND] PATH...", "1..*", "A generator's name (default: strings), and its inputs.")
        .flags(FORMAT, STENCIL, Flag.OPTION, Flag.FILTER, Flag.QUIET)
        .examples("context en.lproj/Localizable.strings", "context strings en.lproj --format json")
        .runs(ContextCommand::run);
  }

  private static int run(Invocation call) throws InvalidInputException {
    boolean json = call.choice(FORMAT, "yaml", "json").equals("json");
    List<String> words = call.arguments();
    Optional<KindDescriptor> named =
        words.size() > 1 ? KindRegistry.findByName(words.get(0)) : Optional.empty();
    KindDescriptor kind = named.orElse(KindRegistry.STRINGS);
    List<String> inputs = words.subList(named.isPresent() ? 1 : 0, words.size());
    Job job = GenerateCommand.createJob(kind, call, inputs, RequestedOutputs.NONE);
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    Outcome<Map<String, Object>> context =
        call.has(STENCIL) ? job.stencilContext(workspace) : job.context(workspace);
    if (!context.hasErrors()) {
      Object plain = Objects.requireNonNull(ContextValues.toPlainValue(context.value()));
      call.console().print(json ? JsonWriter.toPrettyJson(plain) : YamlWriter.toYaml(plain));
    }
    return call.report(context.findings());
  }
}
