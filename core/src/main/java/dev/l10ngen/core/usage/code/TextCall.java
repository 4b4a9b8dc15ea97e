package dev.l10ngen.core.usage.code;

import java.util.List;

/**
 * A call or a template's expression that may look up a text, because it is given a string, a
 * constant or a resource's id.
 *
 * @param location where the operand stands
 * @param arguments the arguments that follow the operand
 */
public record TextCall(
    CodeLocation location,
    Operand operand,
    Callee callee,
    List<CallArgument> arguments,
    ResultUse result) {
  /**
   * What may be the key.
   *
   * @param text the string, or the last part of the name
   * @param qualifier what precedes that part, such as {@code R.string}, or ""
   * @param label the name of the parameter or of the annotation's element, or ""
   */
  public record Operand(boolean isLiteral, String text, String qualifier, String label) {}

  /**
   * The method that is called. Calls with an equal callee are taken to do the same.
   *
   * @param receiver the declared type of the receiver if its file shows that, else its name, or ""
   *     if there is none
   * @param method the method's name, which starts with {@code @} for an annotation
   * @param position how many arguments precede the operand
   * @param followsKey whether one of those is a key, which tells an overload such as {@code
   *     error(key, value)} from {@code error(node, key)}
   * @param bundle the base name with which the receiver was loaded, or ""
   */
  public record Callee(
      String receiver, String method, int position, boolean followsKey, String bundle) {
    /** Creates the callee of a call whose first argument is the operand. */
    public Callee(String receiver, String method) {
      this(receiver, method, 0, false, "");
    }

    /** Returns the callee of a template's own kind of lookup. */
    public static Callee ofTemplate(String engine) {
      return new Callee(engine, "");
    }

    public boolean isTemplate() {
      return method.isEmpty();
    }

    @Override
    public String toString() {
      return receiver.isEmpty() || method.isEmpty() ? receiver + method : receiver + "." + method;
    }
  }

  /** Returns a lookup that a template makes with a literal key. */
  public static TextCall inTemplate(
      CodeLocation location,
      String key,
      Callee callee,
      List<CallArgument> arguments,
      ResultUse result) {
    return new TextCall(location, new Operand(true, key, "", ""), callee, arguments, result);
  }
}
