package dev.l10ngen.processor.kinds.strings.context;

import java.util.List;
import java.util.Map;

/**
 * The regular expressions, in ICU's dialect, that generated Swift and Objective-C use on the device
 * to recognize placeholders and choose a locale. They mirror {@code LiteralPercentDetector} and the
 * runtime's {@code LocaleMatcher}.
 */
final class SupportCodePatterns {
  private static final String LENGTH_MODIFIER = "[hlqztjL]*+";
  private static final String WORD_CHARACTER = "[\\p{Latin}'\\u2019]";

  /**
   * Matches a placeholder that contains a space or a full-width percent sign, such as {@code "%
   * d"}. The two groups are the position and the rest.
   */
  static final String MISTYPED_PLACEHOLDER =
      "(?<![\\d%]|\\d\\s)[%\\uFF05] ?((?:\\d+\\$)?) ?("
          + LENGTH_MODIFIER
          + "(?:@|d(?!"
          + WORD_CHARACTER
          + ")))";

  static final String INFLECTION = "\\^\\[([^\\]]*)\\]\\(inflect: ?true\\)";

  /**
   * The regions that are preferred for their language although their code differs from the
   * language's, such as BR for {@code pt}.
   */
  static final String MAIN_REGIONS = "BR CN GB MX SE TW US";

  private SupportCodePatterns() {}

  /**
   * Returns the parts of a pattern that matches every percent sign, each with an example. A
   * placeholder has four groups: position, flags with width and precision, length modifier, and
   * conversion.
   */
  static List<Map<String, String>> placeholderPatternParts() {
    return List.of(
        patternPart("%%|%(?![+#0]*-[-+#0]*[a-zA-Z]", "Prose: 100%-osa,"),
        patternPart(
            "|"
                + LENGTH_MODIFIER
                + "[A-Z]"
                + WORD_CHARACTER
                + "|(?<=\\d%)"
                + LENGTH_MODIFIER
                + "[a-z]"
                + WORD_CHARACTER,
            "%Complete, 100%ig,"),
        patternPart(
            "|(?<=\\d\\s%)[cefgiopsux]" + WORD_CHARACTER + "|(?<=\\w%)20[a-zA-Z]{2}",
            "50 %ige, my%20file,"),
        patternPart(
            "|(?<=(?:://|mailto:|sms:|tel:|\\w%3[Aa]|\\w\\.[a-z]{2,24}(?:[/?]|%2F))\\S{0,300}%)(?:[2-7]\\p{Hex}|[89A-F][0-9A-F])",
            "a.com/%2f,"),
        patternPart("|(?<=\\w\\.[a-z]{2,24}%)2F", "a.com%2F,"),
        patternPart(
            "|(?i:[c-f]\\p{Hex}%[89ab]|(?<=%[89a-f]\\p{Hex}%)[89ab]\\p{Hex}))", "%c3%bcber."),
        patternPart(
            "((?:[1-9][0-9]*\\$)?)([-+#0]*+(?:[0-9.]|\\*(?:[0-9]+\\$)?)*+)("
                + LENGTH_MODIFIER
                + ")([@sSdiDuUoOxXfFeEgGcCp])|%",
            "A placeholder: %2$.1f."));
  }

  private static Map<String, String> patternPart(String pattern, String example) {
    return Map.of("pattern", pattern, "example", example);
  }

  /**
   * Returns the rules that rewrite a locale name to its path in CLDR's tree of parent locales, such
   * as {@code es-MX} to {@code es-419-MX}. Each inner list is one line of generated code.
   */
  static List<List<Map<String, String>>> parentLocaleRules() {
    return List.of(
        List.of(
            rewriteRule("_", "-"),
            rewriteRule("^iw\\b", "he"),
            rewriteRule("^in\\b", "id"),
            rewriteRule("^tl\\b", "fil"),
            rewriteRule("^no\\b", "nb"),
            rewriteRule("^nn\\b", "nb-nn")),
        List.of(
            rewriteRule("^zh-(?=TW|HK|MO)", "zh-Hant-"),
            rewriteRule("-u-.*|(?<=^zh)-Hans|(?<=^sr)-Cyrl|(?<=^az|^bs|^uz)-Latn", ""),
            rewriteRule("-(?=[A-Z][a-z]{3}\\b)", "_")),
        List.of(
            rewriteRule("Hant-MO", "Hant-HK-MO"),
            rewriteRule("^pt-(?=AO|CH|CV|GQ|GW|LU|MO|MZ|ST|TL)", "pt-PT-"),
            rewriteRule(
                "^es-(?=AR|B[ORZ]|C[LORU]|DO|EC|GT|HN|MX|NI|P[AERY]|SV|U[SY]|VE)", "es-419-")),
        List.of(
            rewriteRule(
                "^en-(?=AT|BE|C[HZ]|D[EK]|E[ES]|F[IR]|GE|HU|IT|L[TV]|N[LO]|P[LT]|RO|S[EIK]|UA)",
                "en-150-"),
            rewriteRule(
                "^en-(?=150|A[GIU]|B[BMSWZ]|C[CKMXY]|D[GM]|ER|F[JKM]|G[BDGHIMSY]|HK|I[DELMNO]|J[EM]|K[EINY]|L[CRS]|M[GOSTUVWY]|N[AFGRUZ]|P[GKNW]|RW|S[BCDGHLSXZ]|T[CKOTVZ]|UG|V[CGU]|WS|Z[AMW])",
                "en-001-")));
  }

  private static Map<String, String> rewriteRule(String pattern, String replacement) {
    return Map.of("pattern", pattern, "replacement", replacement);
  }
}
