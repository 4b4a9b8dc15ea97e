package dev.l10ngen.processor.cli;

import picocli.CommandLine.Model.OptionSpec;

/**
 * One option of a command.
 *
 * @param names its spellings, with spaces between
 * @param label what its value is called, or "" for a switch
 */
record Flag(String names, String label, boolean repeats, String description) {
  static final Flag QUIET = toggle("--quiet -q", "Print errors only.");
  static final Flag VERBOSE = toggle("--verbose -v", "Say more about what is done.");
  static final Flag TEMPLATE_FOLDER =
      value("--template-folder", "DIR", "Your templates. Default: .l10ngen/templates");
  static final Flag OPTION = repeated("--option", "NAME=VALUE", "A setting for the reader.");
  static final Flag WRITE = toggle("--write", "Change the files.");
  static final Flag FILTER = value("--filter -f", "REGEX", "Which files in a folder count.");

  static Flag toggle(String names, String description) {
    return new Flag(names, "", false, description);
  }

  static Flag value(String names, String label, String description) {
    return new Flag(names, label, false, description);
  }

  static Flag repeated(String names, String label, String description) {
    return new Flag(names, label, true, description);
  }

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
