package dev.l10ngen.processor.cli;

import picocli.CommandLine.Model.OptionSpec;

/**
 * A command-line option with its help text. The constants are options that several commands share.
 *
 * @param names its spellings, separated by spaces, such as {@code "--quiet -q"}
 * @param label the placeholder for its value in the help, or "" if it takes no value
 * @param repeats whether it may be given more than once
 */
record Flag(String names, String label, boolean repeats, String description) {
  static final Flag QUIET = toggle("--quiet -q", "Do not print warnings or progress messages.");
  static final Flag VERBOSE =
      toggle("--verbose -v", "Also print which inputs are read and which files are up to date.");
  static final Flag TEMPLATE_FOLDER =
      value(
          "--template-folder",
          "DIR",
          "Look for custom templates in this folder. Default: .l10ngen/templates, next to"
              + " the configuration file if one is used, or else in the current folder.");
  static final Flag OPTION =
      repeated(
          "--option",
          "NAME=VALUE",
          "Set an option that controls how the inputs are read, such as baseLocale=en for"
              + " texts. May be repeated.");
  static final Flag WRITE =
      toggle("--write", "Apply the changes to the files. Default: only print them as a diff.");
  static final Flag FILTER =
      value(
          "--filter -f",
          "REGEX",
          "In a folder, read only the files whose path contains a match for this regular"
              + " expression. Default: select files by their extension.");

  static Flag toggle(String names, String description) {
    return new Flag(names, "", false, description);
  }

  static Flag value(String names, String label, String description) {
    return new Flag(names, label, false, description);
  }

  static Flag repeated(String names, String label, String description) {
    return new Flag(names, label, true, description);
  }

  /** Returns the first spelling, such as {@code --quiet}. */
  String name() {
    return names.split(" ", -1)[0];
  }

  OptionSpec spec() {
    OptionSpec.Builder option = OptionSpec.builder(names.split(" ", -1)).description(description);
    if (label.isEmpty()) {
      return option.type(boolean.class).build();
    }
    return option
        .paramLabel(label)
        .arity("1")
        .type(repeats ? String[].class : String.class)
        .build();
  }
}
