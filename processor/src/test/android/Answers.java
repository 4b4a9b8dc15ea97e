import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.res.AssetManager;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.util.DisplayMetrics;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.ConscryptMode;

/**
 * Looks up the texts of app.apk with Android's own resource classes. Each line of the file
 * "questions" is one lookup, and its result becomes a line of the file "answers", in Base64.
 */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, manifest = Config.NONE)
@ConscryptMode(ConscryptMode.Mode.OFF)
public class Answers {
  private final Map<String, Integer> ids = new HashMap<>();

  @Test
  @SuppressWarnings("deprecation")
  public void answer() throws Exception {
    AssetManager assets = AssetManager.class.getConstructor().newInstance();
    AssetManager.class
        .getMethod("addAssetPath", String.class)
        .invoke(assets, Paths.get("app.apk").toAbsolutePath().toString());
    List<String> answers = new ArrayList<>();
    Resources resources = null;
    String tag = "";
    for (String line : Files.readAllLines(Paths.get("questions"))) {
      String[] fields = line.split("\t");
      if (!fields[0].equals(tag)) {
        tag = fields[0];
        Configuration configuration = new Configuration();
        configuration.setLocale(Locale.forLanguageTag(tag));
        resources = new Resources(assets, new DisplayMetrics(), configuration);
      }
      String answer;
      try {
        answer = text(resources, fields);
      } catch (RuntimeException e) {
        answer = "throws " + e;
      }
      answers.add(Base64.getEncoder().encodeToString(answer.getBytes(UTF_8)));
    }
    Files.write(Paths.get("answers"), answers);
  }

  private String text(Resources resources, String[] fields) {
    int id =
        ids.computeIfAbsent(
            fields[1] + "/" + fields[2], name -> resources.getIdentifier(name, null, "app.test"));
    Object[] arguments = new Object[fields.length - 4];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = value(fields[i + 4]);
    }
    if (fields[1].equals("array")) {
      StringBuilder lines = new StringBuilder();
      for (String item : resources.getStringArray(id)) {
        lines.append(item).append('\n');
      }
      return lines.toString();
    }
    if (fields[1].equals("plurals")) {
      return resources.getQuantityString(id, Integer.parseInt(fields[3]), arguments);
    }
    return arguments.length == 0 ? resources.getString(id) : resources.getString(id, arguments);
  }

  private static Object value(String field) {
    String text = field.substring(1);
    return switch (field.charAt(0)) {
      case 'L' -> (Object) Long.valueOf(text);
      case 'D' -> (Object) Double.valueOf(text);
      case 'C' -> (Object) text.charAt(0);
      default -> text;
    };
  }
}
