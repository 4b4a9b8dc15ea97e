package dev.l10ngen.processor.cli;

/** Provides a table whose keys and texts are hard to name and escape in generated code. */
final class AwkwardTexts {
  static final String TEXT =
      "*/ \\(x) \\u000a \"\"\" {{x}} ??/ $L \u202Eabc\u202C \u0007\n\uD83C\uDF4E \\";

  static final String TABLE =
      """
      /* a * / comment \\(x)
         that ends in a backslash \\ */
      "text" = "*/ \\\\(x) \\\\u000a \\"\\"\\" {{x}} ??/ $L \u202Eabc\u202C \\U0007\\n\uD83C\uDF4E \\\\";
      "greetings" = "Hello %@, you are %d";
      "swapped" = "%2$@ then %1$d";
      "only.english" = "English only";
      "percent" = "not 100% guaranteed, 5%% off";
      "all" = "%@ %d %.1f %c %s %p";
      "skipped" = "%2$d";
      "star" = "%*d";
      "line\\nbreak \\"quoted\\" \\\\(x)" = "odd key";
      "404" = "a"; "404.title" = "b"; "a_b" = "c"; "a-b" = "d"; "A B" = "%d"; "a b" = "%@";
      "class" = ""; "self" = "e"; "init" = "f"; "default.default" = "g"; "type.type" = "h";
      "protocol.any.self.x" = "i"; "string.int.float" = "%d %f"; "swift.x" = "j"; "string" = "k";
      "description" = "l"; "hash" = "m"; "load" = "n"; "nil" = "o"; "current" = "p"; "tr" = "q";
      "locale.bundle.foundation.x" = "r"; "l10n.l10n" = "s"; "..." = "t"; "%@" = "%@"; "_" = "u";
      "\uD83C\uDF4E" = "v"; "\u65E5\u672C" = "w"; "\u65E5\u672C.\u8A9E" = "x"; "\u202Eevil" = "y";
      "\u0301accent" = "z"; "" = "empty key";
      """;

  static final String GERMAN =
      "greetings = \"Hallo %@, du bist %d\"; percent = \"nicht 100% garantiert\";";

  private AwkwardTexts() {}
}
