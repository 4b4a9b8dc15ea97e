package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.regex.Pattern;

/**
 * Recognizes the keys that Java frameworks look up by themselves, such as {@code typeMismatch}.
 * They are in use although the app's code never names them.
 */
final class FrameworkKeys {
  private static final Pattern JAKARTA_KEYS =
      Pattern.compile(
          "(?:(?:jakarta|javax)\\.(?:validation|faces)|org\\.hibernate\\.validator)\\..+");

  // These are the keys of binding errors, of error responses, and of Spring Security, whose keys
  // start with one of its class names.
  private static final Pattern SPRING_KEYS =
      Pattern.compile(
          "(?:typeMismatch|required|methodInvocation|problemDetail)(?:\\..+)?"
              + "|[A-Z]\\w*(?:Provider|Authenticator|Checker|Filter|Strategy|Manager|Interceptor|Services|DaoImpl)\\.\\w+");

  private FrameworkKeys() {}

  static boolean isFrameworkKey(String key, UsageIndex index) {
    return JAKARTA_KEYS.matcher(key).matches()
        || (index.identifiers().contains("org.springframework")
            && (SPRING_KEYS.matcher(key).matches() || isErrorCode(key, index)));
  }

  /**
   * Returns whether the key is a Spring validation code, such as {@code NotBlank.user.name}. Spring
   * appends the form and field, or a type, to a constraint's name or to the code passed to {@code
   * rejectValue}.
   */
  private static boolean isErrorCode(String key, UsageIndex index) {
    String lastPart = key.substring(key.lastIndexOf('.') + 1);
    if (lastPart.equals(key) || !index.identifiers().contains(lastPart)) {
      return false;
    }
    if (Character.isUpperCase(key.charAt(0))) {
      return index.identifiers().contains(key.substring(0, key.indexOf('.')));
    }
    if (index.identifiers().contains("rejectValue") && index.literals().contains(lastPart)) {
      for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
        if (index.literals().contains(key.substring(0, dot))) {
          return true;
        }
      }
    }
    return false;
  }
}
