package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.usage.Mentions;
import java.util.regex.Pattern;

/** The keys that Java's frameworks ask for by themselves, so that no code of the app has them. */
final class FrameworkKeys {
  private static final Pattern STANDARD =
      Pattern.compile(
          "(?:(?:jakarta|javax)\\.(?:validation|faces)|org\\.hibernate\\.validator)\\..+");

  // Binding errors, error responses, and Spring Security's texts, which are named for its classes.
  private static final Pattern SPRING =
      Pattern.compile(
          "(?:typeMismatch|required|methodInvocation|problemDetail)(?:\\..+)?"
              + "|[A-Z]\\w*(?:Provider|Authenticator|Checker|Filter|Strategy|Manager|Interceptor|Services|DaoImpl)\\.\\w+");

  private FrameworkKeys() {}

  static boolean has(String key, Mentions mentions) {
    return STANDARD.matcher(key).matches()
        || (mentions.names().has("org.springframework")
            && (SPRING.matcher(key).matches() || isErrorCode(key, mentions)));
  }

  /** Spring adds the form and field, or a type, to a constraint's name or a rejection's code. */
  private static boolean isErrorCode(String key, Mentions mentions) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    if (last.equals(key) || !mentions.names().has(last)) {
      return false;
    }
    if (Character.isUpperCase(key.charAt(0))) {
      return mentions.names().has(key.substring(0, key.indexOf('.')));
    }
    if (mentions.names().has("rejectValue") && mentions.quoted().has(last)) {
      for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
        if (mentions.quoted().has(key.substring(0, dot))) {
          return true;
        }
      }
    }
    return false;
  }
}
