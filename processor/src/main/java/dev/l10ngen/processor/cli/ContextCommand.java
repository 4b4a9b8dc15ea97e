package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.emit.YamlText;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.job.Listing;
import dev.l10ngen.processor.kinds.Workspace;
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

  private static int run(Call call) throws Refusal {
    boolean json = call.choice(FORMAT, "yaml", "json").equals("json");
    List<String> words = call.arguments();
    Optional<Listing> named = words.size() > 1 ? Kinds.named(words.get(0)) : Optional.empty();
    Listing kind = named.orElse(Kinds.USUAL);
    List<String> inputs = words.subList(named.isPresent() ? 1 : 0, words.size());
    Job job = GenerateCommand.job(kind, call, inputs, List.of(), Optional.empty());
    Workspace workspace = Workspace.of(Settings.DEFAULT);
    Outcome<Map<String, Object>> context =
        call.has(STENCIL) ? job.stencilContext(workspace) : job.context(workspace);
    if (!context.failed()) {
      Object plain = Objects.requireNonNull(Values.plain(context.value()));
      call.console().print(json ? JsonText.indented(plain) : YamlText.of(plain));
    }
    return call.report(context.findings());
  }
}
