package dev.l10ngen.processor.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON into nodes with positions. */
public final class Json {
  // Foundation's own reader lets a trailing comma pass, so files that Xcode opens can have one.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final SourceFile file;
  private final JsonParser parser;

  private Json(SourceFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static Node read(SourceFile file) throws Refusal {
    try (JsonParser parser = FACTORY.createParser(file.content().toCharArray())) {
      return new Json(file, parser).document();
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      Position position = file.at(location == null ? 0 : (int) location.getCharOffset());
      // Jackson's asides name its own features and its redacted source.
      String cause =
          e.getOriginalMessage().split(" \\((start marker|for |not recog)|: enable ", 2)[0];
      throw malformed(position, cause);
    } catch (IOException e) {
      throw InputFile.unreadable(file.path(), e);
    }
  }

  private Node document() throws IOException, Refusal {
    if (parser.nextToken() == null) {
      throw malformed(file.at(0), "the file is empty");
    }
    Node root = value(1);
    if (parser.nextToken() != null) {
      throw malformed(here(), "more follows the end of the document");
    }
    return root;
  }

  private Node value(int depth) throws IOException, Refusal {
    Position position = here();
    Limit.NESTING.check(depth, position);
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        List<Node.Member> members = new ArrayList<>(2);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String name = parser.currentName();
          Position start = here();
          parser.nextToken();
          members.add(new Node.Member(name, start, value(depth + 1)));
        }
        return new Node.Dict(members, position);
      }
      case START_ARRAY -> {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(depth + 1));
        }
        return new Node.Array(items, position);
      }
      case VALUE_STRING -> {
        return new Node.Str(parser.getText(), position);
      }
      default -> {
        return new Node.Scalar(typeOf(parser.currentToken()), parser.getText(), position);
      }
    }
  }

  private static Node.Type typeOf(JsonToken token) {
    return switch (token) {
      case VALUE_NULL -> Node.Type.NULL;
      case VALUE_NUMBER_INT -> Node.Type.INTEGER;
      case VALUE_NUMBER_FLOAT -> Node.Type.REAL;
      default -> Node.Type.BOOLEAN;
    };
  }

  private Position here() {
    return file.at((int) parser.currentTokenLocation().getCharOffset());
  }

  private static Refusal malformed(Position position, String cause) {
    return new Refusal(InputProblems.MALFORMED.at(position, "JSON", cause));
  }
}
