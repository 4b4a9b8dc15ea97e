package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.pipeline.KindRegistry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The tree of all commands. */
final class CommandTree {
  private static final Flag VERSION = Flag.toggle("--version -V", "Show the version.");

  private CommandTree() {}

  static Command createRoot() {
    List<Command> generators = KindRegistry.ALL.stream().map(GenerateCommand::of).toList();
    return new Command("l10ngen", "Generates typed code for localized texts and other resources.")
        .flags(VERSION)
        .runs(CommandTree::printVersion)
        .examples("", "strings en.lproj -o L10n.swift", "check Resources")
        .children(generators)
        .children(
            List.of(
                new Command("run", "The same generators, in SwiftGen's newer spelling.")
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
                new Command("completion", "Print a completion script for bash and zsh.")
                    .examples("completion > ~/.l10ngen-completion.sh")
                    .runs(CommandTree::printCompletionScript)));
  }

  /** As in SwiftGen, {@code config run} is what no command means, and {@code help X} works. */
  static List<String> expandShorthands(List<String> words) {
    if (!words.isEmpty() && words.get(0).equals("help")) {
      return Stream.concat(words.stream().skip(1), Stream.of("--help")).toList();
    }
    boolean bare =
        words.isEmpty()
            || (words.get(0).startsWith("-")
                && !List.of("--help", "-h", "--version", "-V").contains(words.get(0)));
    return bare ? Stream.concat(Stream.of("config", "run"), words.stream()).toList() : words;
  }

  private static int printVersion(Invocation call) {
    String version = CommandTree.class.getPackage().getImplementationVersion();
    call.console().print("L10nGen " + Objects.toString(version, "(not packaged)") + "\n");
    return Command.EXIT_OK;
  }

  private static int printCompletionScript(Invocation call) {
    call.console()
        .print(AutoComplete.bash("l10ngen", new CommandLine(createRoot().spec(List.of()))));
    return Command.EXIT_OK;
  }
}
