package dev.l10ngen.core.naming;

import java.util.Set;

/** What a target language will not take as a name. */
public enum TargetLanguage {
  JAVA(
      "abstract assert boolean break byte case catch char class const continue default do double"
          + " else enum extends false final finally float for goto if implements import instanceof"
          + " int interface long native new null package private protected public return short"
          + " static strictfp super switch synchronized this throw throws transient true try void"
          + " volatile while _"
          // A static method cannot hide one of Object's.
          + " clone finalize getClass hashCode notify notifyAll toString wait"
          // A field would obscure a class of its name.
          + " TEXTS TRANSLATIONS"),
  SWIFT(
      "Any AnyObject Protocol Self Type as associatedtype associativity async await break case"
          + " catch class continue convenience default defer deinit didSet do dynamic else enum"
          + " extension fallthrough false fileprivate final for func get guard if import in"
          + " indirect infix init inout internal is lazy left let mutating nil none nonmutating"
          + " open operator optional override postfix precedence precedencegroup prefix private"
          + " protocol public repeat required rethrows return right self set static struct"
          + " subscript super switch throw throws true try typealias unowned var weak where while"
          + " willSet");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> reservedWords;

  TargetLanguage(String reserved) {
    this.reservedWords = Set.of(reserved.split(" "));
  }

  /** The name as code must write it: {@code default_} in Java, and in backticks in Swift. */
  public String escape(String name) {
    if (!reservedWords.contains(name)) {
      return name;
    }
    return this == JAVA ? name + "_" : "`" + name + "`";
  }

  /**
   * The same for a nested type. After a dot, Swift reads these two as its own, even in backticks.
   */
  public String escapeTypeName(String name) {
    return this == SWIFT && (name.equals("Type") || name.equals("Protocol"))
        ? name + "_"
        : escape(name);
  }

  /** A second name for a member that only backticks can reach after a dot; else "". */
  public static String swiftMemberAlias(String escaped) {
    return escaped.equals("`self`") || escaped.equals("`init`")
        ? escaped.replace("`", "") + "_"
        : "";
  }

  /** Whether each nested type becomes a file, named for its whole path. */
  boolean hasFilePerType() {
    return this == JAVA;
  }
}
