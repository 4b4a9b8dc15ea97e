package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/**
 * The messages for input files that cannot be found, read, decoded or parsed as JSON, XML, YAML or
 * a property list.
 */
public final class InputProblems {
  static final Problem LIMIT_EXCEEDED =
      new Problem(Rule.LIMIT, "this exceeds the limit of {0} {1}", "{2}");
  public static final Problem OUT_OF_MEMORY =
      new Problem(
          Rule.LIMIT,
          "Java ran out of memory",
          "Give it more, as with -Xmx1g in MAVEN_OPTS or org.gradle.jvmargs, or with javac -J-Xmx1g.");
  static final Problem NOT_FOUND =
      new Problem(Rule.SETUP, "cannot find \"{0}\"{1}", "{3}Looked in: {2}.");
  public static final Problem UNUSABLE_PATH =
      new Problem(
          Rule.SETUP,
          "\"{0}\" is not a path that this JVM can use",
          "For letters outside ASCII, run it under a UTF-8 locale such as LANG=C.UTF-8.");
  static final Problem UNREADABLE =
      new Problem(
          Rule.SETUP,
          "this cannot be read: {0}",
          "Check that it exists and that you have permission to read it.");
  static final Problem LEGACY_ENCODING =
      new Problem(
          Rule.SYNTAX,
          "the byte 0x{0} is not UTF-8; the file seems to be in a legacy code page such as"
              + " windows-1252 or Shift_JIS",
          "Save it as UTF-8, or specify its code page in the \"encoding\" setting.");
  static final Problem BROKEN_ENCODING =
      new Problem(
          Rule.SYNTAX,
          "the byte 0x{0} is not valid {1}",
          "The file is truncated or mixes encodings. Save it again as UTF-8.");
  static final Problem UNKNOWN_ENCODING =
      new Problem(
          Rule.SETUP,
          "unknown encoding \"{0}\"",
          "Use a name such as \"windows-1252\" or \"Shift_JIS\".");
  static final Problem LFS_POINTER =
      new Problem(
          Rule.SYNTAX,
          "this is a Git LFS pointer, not the file itself",
          "Run \"git lfs pull\" to fetch the file.");
  static final Problem MERGE_CONFLICT =
      new Problem(
          Rule.SYNTAX,
          "this is a merge-conflict marker",
          "Finish the merge: keep one side and delete the marker lines.");
  static final Problem MALFORMED =
      new Problem(Rule.SYNTAX, "this is not valid {0}: {1}", "Fix the file, or export it again.");
  static final Problem WRONG_TYPE =
      new Problem(Rule.SYNTAX, "{0} must be {1}", "Fix the file, or export it again.");

  static final Problem INVALID_YAML =
      new Problem(Rule.SYNTAX, "this is not valid YAML: {0}", "Check the indentation and quotes.");

  static final Problem CONFIG_TOO_LARGE =
      new Problem(
          Rule.LIMIT,
          "this exceeds the limit of 100,000 values in a configuration, once aliases are expanded",
          "Use fewer aliases within aliases.");

  static final Problem DUPLICATE_KEY =
      new Problem(Rule.SYNTAX, "\"{0}\" is set twice", "Remove one, or merge them into one list.");

  private InputProblems() {}
}
