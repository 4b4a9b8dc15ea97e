package dev.l10ngen.core.naming;

import java.util.Set;

/** A language that code is generated in, with its reserved words and the way to escape them. */
public enum TargetLanguage {
  JAVA(
      "abstract assert boolean break byte case catch char class const continue default do double"
          + " else enum extends false final finally float for goto if implements import instanceof"
          + " int interface long native new null package private protected public return short"
          + " static strictfp super switch synchronized this throw throws transient true try void"
          + " volatile while _"
          // A static method cannot hide an instance method of Object.
          + " clone finalize getClass hashCode notify notifyAll toString wait"
          // These fields of the generated class would obscure a nested class of the same name.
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

  /**
   * Escapes a name if it is reserved: {@code default} becomes {@code default_} in Java, and gets
   * backticks in Swift.
   */
  public String escape(String name) {
    if (!reservedWords.contains(name)) {
      return name;
    }
    return this == JAVA ? name + "_" : "`" + name + "`";
  }

  /**
   * Escapes the name of a nested type. After a dot, Swift treats {@code Type} and {@code Protocol}
   * as keywords even in backticks, so they get an underscore instead.
   */
  public String escapeTypeName(String name) {
    return this == SWIFT && (name.equals("Type") || name.equals("Protocol"))
        ? name + "_"
        : escape(name);
  }

  /**
   * Returns an alias for a Swift member that needs backticks even after a dot, such as {@code
   * init_} for {@code init}, or "" for any other member.
   */
  public static String swiftMemberAlias(String escaped) {
    return escaped.equals("`self`") || escaped.equals("`init`")
        ? escaped.replace("`", "") + "_"
        : "";
  }

  /** Returns whether each nested type is compiled to its own file, named after its whole path. */
  boolean hasFilePerType() {
    return this == JAVA;
  }
}
