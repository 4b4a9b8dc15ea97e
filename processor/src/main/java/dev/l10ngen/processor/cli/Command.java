package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command, as picocli will parse and describe it. It is built in code, and only when it is named,
 * because reading annotations would take a good part of a short run.
 */
final class Command {
  /** All is well. */
  static final int EXIT_OK = 0;

  /** There are findings, or an input is bad. */
  static final int EXIT_FAILED = 1;

  static final int EXIT_USAGE = 2;

  private final List<String> names;
  private final String summary;
  private final List<Flag> flags = new ArrayList<>();

  private final List<Command> children = new ArrayList<>();
  private Supplier<List<String>> examples = List::of;
  private Optional<Arguments> arguments = Optional.empty();
  private Action action =
      call -> {
        throw new UsageException("Name a command.");
      };

  /** What a command does. It returns the exit code; a refusal is printed, and gives 1. */
  interface Action {
    int run(Invocation call) throws InvalidInputException;
  }

  private record Arguments(String label, String arity, String description) {}

  /** {@code names} are its spellings, with spaces between. */
  Command(String names, String summary) {
    this.names = List.of(names.split(" "));
    this.summary = summary;
  }

  /** Takes arguments that are not options; {@code arity} is such as "1..*". */
  Command arguments(String label, String arity, String description) {
    arguments = Optional.of(new Arguments(label, arity, description));
    return this;
  }

  Command flags(Flag... more) {
    return flags(List.of(more));
  }

  Command flags(List<Flag> more) {
    flags.addAll(more);
    return this;
  }

  /** The calls that the help shows, each without the program's name. */
  Command examples(String... calls) {
    return examples(() -> List.of(calls));
  }

  /** For calls that take a kind's code to know, which only its own command should load. */
  Command examples(Supplier<List<String>> calls) {
    examples = calls;
    return this;
  }

  Command children(List<Command> more) {
    children.addAll(more);
    return this;
  }

  Command runs(Action replacement) {
    action = replacement;
    return this;
  }

  int run(Invocation call) throws InvalidInputException {
    return action.run(call);
  }

  /** The model for these words: with the subcommand that they name, or else with all. */
  CommandSpec spec(List<String> words) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name(names.get(0));
    spec.aliases(names.subList(1, names.size()).toArray(new String[0]));
    spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true).width(100);
    spec.usageMessage().footerHeading("%nExamples:%n");
    spec.usageMessage()
        .footer(
            examples.get().stream()
                .map(it -> ("  l10ngen " + it).stripTrailing())
                .toArray(String[]::new));
    arguments.ifPresent(
        it ->
            spec.addPositional(
                PositionalParamSpec.builder()
                    .paramLabel(it.label())
                    .arity(it.arity())
                    .required(!it.arity().startsWith("0"))
                    .hideParamSyntax(true)
                    .description(it.description())
                    .type(String[].class)
                    .build()));
    flags.forEach(flag -> spec.addOption(flag.spec()));
    spec.addOption(
        OptionSpec.builder("--help", "-h").usageHelp(true).description("Show this help.").build());
    String first = words.isEmpty() ? "" : words.get(0);
    List<Command> named = children.stream().filter(it -> it.names.contains(first)).toList();
    for (Command child : named.isEmpty() ? children : named) {
      List<String> rest = named.isEmpty() ? List.of() : words.subList(1, words.size());
      spec.addSubcommand(child.names.get(0), child.spec(rest));
    }
    return spec;
  }
}
