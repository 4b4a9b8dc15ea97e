package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.CodeLocation;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.ResultUse;
import dev.l10ngen.core.usage.code.TextCall;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the lookups of Thymeleaf, JSP tags, JSF and FXML, and the calls in Velocity and FreeMarker
 * templates.
 */
enum BundleTemplateScanner implements LookupHints.TemplateScanner {
  INSTANCE;

  private static final String KEY = "(?<key>[\\p{L}_][\\w.-]*+)";
  private static final String THYMELEAF = "Thymeleaf";
  private static final String TAG = "a message tag";
  private static final String TAG_WITH_DEFAULT = "a message tag with a default";
  private static final String FXML = "FXML";
  private static final int MAX_DISTANCE = 2_000;

  private static final Pattern COMMENT =
      Pattern.compile("(?s)<%--.*?(?:--%>|\\z)|<!--(?!/\\*/).*?(?:-->|\\z)");
  private static final Pattern THYMELEAF_EXPRESSION =
      Pattern.compile(
          "\\b(?:th:|data-th-)(?<attribute>[\\w-]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')|\\[[\\[(][^\\]\\n]*+]");
  private static final Pattern THYMELEAF_MESSAGE =
      Pattern.compile(
          "#\\{ *+'?"
              + KEY
              + "'? *+(?=[(}])|#messages\\.msg\\('(?<quoted>[\\w.-]++)'(?=\\s*+[,)])");
  private static final Pattern MESSAGE_TAG =
      Pattern.compile(
          "<(?<tag>\\w++:(?:message|text))\\s(?:[^<>]{0,500}?\\s)?(?:key|code|name)=(?<quote>[\"'])"
              + KEY
              + "\\k<quote>[^<>]{0,500}+>");
  private static final Pattern TAG_ARGUMENTS = Pattern.compile("\\sarg(?:uments|0)=");
  private static final Pattern LITERAL_ARGUMENTS = Pattern.compile("\\sarguments=\"([\\w ,]++)\"");
  private static final Pattern BUNDLE_WITH_PREFIX =
      Pattern.compile(":bundle\\s[^<>]{0,500}?prefix=");
  private static final Pattern CHILD_ARGUMENT = Pattern.compile("<\\w++:(?:param|argument)\\b");
  private static final Pattern EL_MEMBER =
      Pattern.compile("[#$]\\{(?<name>\\w++)(?:\\." + KEY + "|\\[['\"](?<quoted>[^'\"]++)['\"]])}");
  private static final Pattern EL_BUNDLE_NAME =
      Pattern.compile("(?i)msgs?|messages?|\\w*bundle|i18n|labels|texts");
  private static final Pattern FXML_ATTRIBUTE =
      Pattern.compile("\\b(?<attribute>\\w++)=\"%" + KEY + "\"");
  private static final Pattern METHOD_CALL =
      Pattern.compile("\\b(?<name>\\w++)\\.(?<method>\\w++)\\(\\s*+[\"']" + KEY + "[\"']\\s*+[,)]");

  /** Matches the attributes whose value is shown. Any other may be a pattern for a script. */
  private static final Pattern SHOWN_ATTRIBUTE =
      Pattern.compile("u?text|title|alt|placeholder|promptText|label");

  @Override
  public List<TextCall> scan(SourceFile file) {
    List<BiFunction<Path, String, List<TextCall>>> scanners =
        switch (Folders.extensionOf(file.path())) {
          case "html", "htm", "txt" ->
              List.of(BundleTemplateScanner::scanThymeleaf, BundleTemplateScanner::scanTags);
          case "jsp", "jspx", "jspf", "tag", "tagx", "xhtml" ->
              List.of(
                  BundleTemplateScanner::scanTags, BundleTemplateScanner::scanExpressionLanguage);
          case "fxml" -> List.of(BundleTemplateScanner::scanFxml);
          case "vm", "ftl", "ftlh" -> List.of(BundleTemplateScanner::scanMethodCalls);
          default -> List.of();
        };
    String text =
        scanners.isEmpty()
            ? ""
            : COMMENT.matcher(file.content()).replaceAll(it -> " ".repeat(it.end() - it.start()));
    return scanners.stream().flatMap(it -> it.apply(file.path(), text).stream()).toList();
  }

  /**
   * Returns what a template's lookup passes, unless it is a member of a variable that may not be a
   * bundle.
   */
  static Optional<CallRecognizer.KnownCall> recognize(TextCall call) {
    String name = call.callee().receiver();
    return Optional.of(
            new CallRecognizer.KnownCall(call.arguments(), name.equals(TAG_WITH_DEFAULT)))
        .filter(
            it ->
                List.of(THYMELEAF, TAG, TAG_WITH_DEFAULT, FXML).contains(name)
                    || EL_BUNDLE_NAME.matcher(name).matches());
  }

  private static List<TextCall> scanThymeleaf(Path file, String text) {
    BitSet scripts = findScripts(text);
    List<TextCall> calls = new ArrayList<>();
    for (Matcher expression =
            THYMELEAF_EXPRESSION.matcher(
                text.contains("#{") || text.contains("#messages") ? text : "");
        expression.find(); ) {
      String attribute = expression.group("attribute");
      boolean isShown =
          attribute == null
              ? !scripts.get(expression.start())
              : SHOWN_ATTRIBUTE.matcher(attribute).matches();
      for (Matcher message =
              THYMELEAF_MESSAGE.matcher(text).region(expression.start(), expression.end());
          message.find(); ) {
        String group = message.group("key") != null ? "key" : "quoted";
        // A part between double underscores is computed, and a message inside another call may be
        // formatted there.
        boolean isWhole =
            "\"'[(".indexOf(text.charAt(message.start() - 1)) >= 0
                && message.start() - expression.start()
                    <= (attribute == null ? 2 : attribute.length() + "data-th-=\"".length());
        if (!message.group(group).contains("__")) {
          calls.add(
              TextCall.inTemplate(
                  new CodeLocation(file, message.start(group)),
                  message.group(group),
                  TextCall.Callee.ofTemplate(THYMELEAF),
                  readArguments(text, message.end()),
                  isShown && isWhole ? ResultUse.SHOWN : ResultUse.UNKNOWN));
        }
      }
    }
    return calls;
  }

  /** Counts the arguments that follow an opening bracket or a comma. */
  private static List<CallArgument> readArguments(String text, int start) {
    if ("(,".indexOf(text.charAt(start)) < 0) {
      return List.of();
    }
    int count = 1;
    int depth = 0;
    boolean isQuoted = false;
    int end = start + 1;
    for (; end < Math.min(text.length(), start + MAX_DISTANCE) && depth >= 0; end++) {
      char c = text.charAt(end);
      isQuoted ^= c == '\'' && text.charAt(end - 1) != '\\';
      depth += isQuoted ? 0 : "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
      count += c == ',' && depth == 0 && !isQuoted ? 1 : 0;
    }
    return text.substring(start, end).matches("(?is).*(?:arg(?:ument)?s|param(?:eter)?s)\\W*+")
        ? List.of(CallArgument.MANY)
        : Collections.nCopies(count, CallArgument.OTHER);
  }

  private static List<TextCall> scanTags(Path file, String text) {
    BitSet scripts = findScripts(text);
    List<TextCall> calls = new ArrayList<>();
    // The keys of such a page are only the ends of the real ones.
    for (Matcher tag = MESSAGE_TAG.matcher(BUNDLE_WITH_PREFIX.matcher(text).find() ? "" : text);
        tag.find(); ) {
      String rest =
          tag.group().endsWith("/>")
              ? ""
              : text.substring(tag.end(), Math.min(text.length(), tag.end() + MAX_DISTANCE));
      String body = rest.substring(0, Math.max(0, rest.indexOf("</" + tag.group("tag"))));
      List<CallArgument> arguments =
          readTagArguments(
              tag.group(), body, body.isEmpty() && !rest.isEmpty() && !rest.startsWith("</"));
      boolean hasDefault =
          tag.group().contains(" text=") || (arguments.isEmpty() && !body.isBlank());
      boolean isShown =
          !tag.group().contains(" var=")
              && !scripts.get(tag.start())
              && !tag.group("tag").startsWith("wicket");
      calls.add(
          TextCall.inTemplate(
              new CodeLocation(file, tag.start("key")),
              tag.group("key"),
              TextCall.Callee.ofTemplate(hasDefault ? TAG_WITH_DEFAULT : TAG),
              arguments,
              isShown ? ResultUse.SHOWN : ResultUse.UNKNOWN));
    }
    return calls;
  }

  private static List<CallArgument> readTagArguments(
      String tag, String body, boolean isBodyTooLong) {
    List<CallArgument> arguments =
        new ArrayList<>(
            Collections.nCopies(
                (int) CHILD_ARGUMENT.matcher(body).results().count(), CallArgument.OTHER));
    Matcher literals = LITERAL_ARGUMENTS.matcher(tag);
    if (literals.find()) {
      arguments.addAll(
          Collections.nCopies(literals.group(1).split(",", -1).length, CallArgument.OTHER));
    } else if (TAG_ARGUMENTS.matcher(tag).find() || body.contains("forEach") || isBodyTooLong) {
      // An expression can hold an array, a loop adds any number of values, and a long body is not
      // read.
      arguments.add(CallArgument.MANY);
    }
    return List.copyOf(arguments);
  }

  private static List<TextCall> scanExpressionLanguage(Path file, String text) {
    BitSet scripts = findScripts(text);
    List<TextCall> calls = new ArrayList<>();
    for (Matcher member = EL_MEMBER.matcher(text); member.find(); ) {
      String group = member.group("key") != null ? "key" : "quoted";
      int tagStart = text.lastIndexOf('<', member.start());
      boolean isShown =
          text.lastIndexOf('>', member.start()) > tagStart
              || text.startsWith("<h:outputText", tagStart);
      // In #{msgs.title.length}, only the first name is the key.
      if (group.equals("quoted") || !member.group(group).contains(".")) {
        calls.add(
            TextCall.inTemplate(
                new CodeLocation(file, member.start(group)),
                member.group(group),
                TextCall.Callee.ofTemplate(member.group("name")),
                List.of(),
                isShown && !scripts.get(member.start()) ? ResultUse.SHOWN : ResultUse.UNKNOWN));
      }
    }
    return calls;
  }

  private static List<TextCall> scanFxml(Path file, String text) {
    List<TextCall> calls = new ArrayList<>();
    for (Matcher attribute = FXML_ATTRIBUTE.matcher(text); attribute.find(); ) {
      calls.add(
          TextCall.inTemplate(
              new CodeLocation(file, attribute.start("key")),
              attribute.group("key"),
              TextCall.Callee.ofTemplate(FXML),
              List.of(),
              SHOWN_ATTRIBUTE.matcher(attribute.group("attribute")).matches()
                  ? ResultUse.SHOWN
                  : ResultUse.UNKNOWN));
    }
    return calls;
  }

  private static List<TextCall> scanMethodCalls(Path file, String text) {
    List<TextCall> calls = new ArrayList<>();
    for (Matcher call = METHOD_CALL.matcher(text); call.find(); ) {
      calls.add(
          TextCall.inTemplate(
              new CodeLocation(file, call.start("key")),
              call.group("key"),
              new TextCall.Callee(call.group("name"), call.group("method")),
              call.group().endsWith(",") ? List.of(CallArgument.MANY) : List.of(),
              ResultUse.UNKNOWN));
    }
    return calls;
  }

  /** Returns the offsets that lie inside scripts, which may fill in the placeholders themselves. */
  private static BitSet findScripts(String text) {
    BitSet scripts = new BitSet();
    for (int start = text.indexOf("<script"); start >= 0; ) {
      int end = text.indexOf("</script", start);
      scripts.set(start, end < 0 ? text.length() : end);
      start = end < 0 ? -1 : text.indexOf("<script", end);
    }
    return scripts;
  }
}
