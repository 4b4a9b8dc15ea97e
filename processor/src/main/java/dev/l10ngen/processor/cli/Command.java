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
 * Defines a command: its names, options, help text, subcommands and action.
 *
 * <p>Commands are built in code because reading picocli's annotations would slow every start. To
 * keep the start fast, the picocli model is also built only for the subcommand that the user named.
 */
final class Command {
  /** The exit code for success, with or without warnings. */
  static final int EXIT_OK = 0;

  /** The exit code for a failed check or an invalid input. */
  static final int EXIT_FAILED = 1;

  /** The exit code for an invalid command line. */
  static final int EXIT_USAGE = 2;

  private final List<String> names;
  private final String summary;
  private final List<Flag> flags = new ArrayList<>();

  private final List<Command> children = new ArrayList<>();
  private Supplier<List<String>> examples = List::of;
  private Optional<Arguments> arguments = Optional.empty();
  private Action action =
      invocation -> {
        throw new UsageException("Missing subcommand.");
      };

  /**
   * The code that a command runs. It returns the exit code. If it throws {@link
   * InvalidInputException}, the finding is printed and the exit code is {@link #EXIT_FAILED}.
   */
  interface Action {
    int run(Invocation invocation) throws InvalidInputException;
  }

  private record Arguments(String label, String arity, String description) {}

  /** Creates a command. {@code names} lists its name and then its aliases, separated by spaces. */
  Command(String names, String summary) {
    this.names = List.of(names.split(" "));
    this.summary = summary;
  }

  /** Declares the positional arguments. {@code arity} is a picocli range, such as "1..*". */
  Command arguments(String label, String arity, String description) {
    arguments = Optional.of(new Arguments(label, arity, description));
    return this;
  }

  Command flags(Flag... newFlags) {
    return flags(List.of(newFlags));
  }

  Command flags(List<Flag> newFlags) {
    flags.addAll(newFlags);
    return this;
  }

  /** Sets the example command lines for the help, each without the program's name. */
  Command examples(String... commandLines) {
    return examples(() -> List.of(commandLines));
  }

  /**
   * Sets examples that are computed on demand. The examples of a generator load the classes of its
   * resource kind, which other commands should not have to do.
   */
  Command examples(Supplier<List<String>> commandLines) {
    examples = commandLines;
    return this;
  }

  Command children(List<Command> subcommands) {
    children.addAll(subcommands);
    return this;
  }

  Command runs(Action newAction) {
    action = newAction;
    return this;
  }

  int run(Invocation invocation) throws InvalidInputException {
    return action.run(invocation);
  }

  /**
   * Creates the picocli model for parsing {@code args}. It contains only the subcommand that the
   * first argument names, or all subcommands if it names none.
   */
  CommandSpec spec(List<String> args) {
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
        OptionSpec.builder("--help", "-h")
            .usageHelp(true)
            .description("Print this help and exit.")
            .build());
    String firstArg = args.isEmpty() ? "" : args.get(0);
    List<Command> selected = children.stream().filter(it -> it.names.contains(firstArg)).toList();
    for (Command child : selected.isEmpty() ? children : selected) {
      List<String> remainingArgs = selected.isEmpty() ? List.of() : args.subList(1, args.size());
      spec.addSubcommand(child.names.get(0), child.spec(remainingArgs));
    }
    return spec;
  }
}
