package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.pipeline.KindRegistry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Builds the root command {@code l10ngen} with all its subcommands. */
final class CommandTree {
  private static final Flag VERSION = Flag.toggle("--version -V", "Print the version and exit.");

  private CommandTree() {}

  static Command createRoot() {
    List<Command> generators = KindRegistry.ALL.stream().map(GenerateCommand::of).toList();
    return new Command(
            "l10ngen",
            "Generate type-safe code for localized texts and other resources. Without a"
                + " command, run \"config run\".")
        .flags(VERSION)
        .runs(CommandTree::printVersion)
        .examples("", "strings en.lproj -o L10n.swift", "check Resources")
        .children(generators)
        .children(
            List.of(
                new Command(
                        "run",
                        "Run a generator. As in SwiftGen, \"run strings\" is the same as"
                            + " \"strings\".")
                    .children(generators)
                    .examples("run strings en.lproj -n flat-swift5 -o L10n.swift"),
                ConfigCommands.create(),
                CheckCommand.create(),
                ConvertCommand.create(),
                FormatCommand.create(),
                MigrateCommand.create(),
                PruneCommand.create(),
                ContextCommand.create(),
                TemplateCommands.create(),
                new Command("completion", "Print a shell completion script for bash and zsh.")
                    .examples("completion > ~/.l10ngen-completion.sh")
                    .runs(CommandTree::printCompletionScript)));
  }

  /**
   * Expands the shorthands that SwiftGen accepts: arguments without a command mean {@code config
   * run}, and {@code help X} means {@code X --help}.
   */
  static List<String> expandShorthands(List<String> args) {
    if (!args.isEmpty() && args.get(0).equals("help")) {
      return Stream.concat(args.stream().skip(1), Stream.of("--help")).toList();
    }
    boolean hasNoCommand =
        args.isEmpty()
            || (args.get(0).startsWith("-")
                && !List.of("--help", "-h", "--version", "-V").contains(args.get(0)));
    return hasNoCommand ? Stream.concat(Stream.of("config", "run"), args.stream()).toList() : args;
  }

  private static int printVersion(Invocation invocation) {
    String version = CommandTree.class.getPackage().getImplementationVersion();
    invocation.console().print("L10nGen " + Objects.toString(version, "(not packaged)") + "\n");
    return Command.EXIT_OK;
  }

  private static int printCompletionScript(Invocation invocation) {
    invocation
        .console()
        .print(AutoComplete.bash("l10ngen", new CommandLine(createRoot().spec(List.of()))));
    return Command.EXIT_OK;
  }
}
