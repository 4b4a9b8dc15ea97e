package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.regex.Pattern;

/** The keys that Java's frameworks ask for by themselves, so that no code of the app has them. */
final class FrameworkKeys {
  private static final Pattern JAKARTA_KEYS =
      Pattern.compile(
          "(?:(?:jakarta|javax)\\.(?:validation|faces)|org\\.hibernate\\.validator)\\..+");

  // Binding errors, error responses, and Spring Security's texts, which are named for its classes.
  private static final Pattern SPRING_KEYS =
      Pattern.compile(
          "(?:typeMismatch|required|methodInvocation|problemDetail)(?:\\..+)?"
              + "|[A-Z]\\w*(?:Provider|Authenticator|Checker|Filter|Strategy|Manager|Interceptor|Services|DaoImpl)\\.\\w+");

  private FrameworkKeys() {}

  static boolean isFrameworkKey(String key, UsageIndex mentions) {
    return JAKARTA_KEYS.matcher(key).matches()
        || (mentions.identifiers().contains("org.springframework")
            && (SPRING_KEYS.matcher(key).matches() || isErrorCode(key, mentions)));
  }

  /** Spring adds the form and field, or a type, to a constraint's name or a rejection's code. */
  private static boolean isErrorCode(String key, UsageIndex mentions) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    if (last.equals(key) || !mentions.identifiers().contains(last)) {
      return false;
    }
    if (Character.isUpperCase(key.charAt(0))) {
      return mentions.identifiers().contains(key.substring(0, key.indexOf('.')));
    }
    if (mentions.identifiers().contains("rejectValue") && mentions.literals().contains(last)) {
      for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
        if (mentions.literals().contains(key.substring(0, dot))) {
          return true;
        }
      }
    }
    return false;
  }
}
