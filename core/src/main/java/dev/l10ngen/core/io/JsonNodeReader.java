package dev.l10ngen.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON into {@link DataNode}s with positions. */
public final class JsonNodeReader {
  // Foundation accepts a trailing comma, so files that Xcode opens can have one.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final SourceFile file;
  private final JsonParser parser;

  private JsonNodeReader(SourceFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static DataNode read(SourceFile file) throws InvalidInputException {
    ValueCounter.checkSeparators(file);
    try (JsonParser parser = FACTORY.createParser(file.content().toCharArray())) {
      return new JsonNodeReader(file, parser).readDocument();
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      Position position = file.positionAt(location == null ? 0 : (int) location.getCharOffset());
      // The end of Jackson's message is cut off, because it only mentions Jackson's own features
      // and a redacted source.
      String cause =
          e.getOriginalMessage().split(" \\((start marker|for |not recog)|: enable ", 2)[0];
      throw malformedError(position, cause);
    } catch (IOException e) {
      throw InputFile.unreadableError(file.path(), e);
    }
  }

  private DataNode readDocument() throws IOException, InvalidInputException {
    if (parser.nextToken() == null) {
      throw malformedError(file.positionAt(0), "the file is empty");
    }
    DataNode root = readValue(1);
    if (parser.nextToken() != null) {
      throw malformedError(currentPosition(), "unexpected content after the end of the document");
    }
    return root;
  }

  private DataNode readValue(int depth) throws IOException, InvalidInputException {
    Position position = currentPosition();
    InputLimit.NESTING.check(depth, position);
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        List<DataNode.Member> members = new ArrayList<>(2);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          String name = parser.currentName();
          Position start = currentPosition();
          parser.nextToken();
          members.add(new DataNode.Member(name, start, readValue(depth + 1)));
        }
        return new DataNode.Dict(members, position);
      }
      case START_ARRAY -> {
        List<DataNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(depth + 1));
        }
        return new DataNode.Array(items, position);
      }
      case VALUE_STRING -> {
        return new DataNode.StringValue(parser.getText(), position);
      }
      default -> {
        return new DataNode.Scalar(typeOf(parser.currentToken()), parser.getText(), position);
      }
    }
  }

  private static DataNode.ScalarType typeOf(JsonToken token) {
    return switch (token) {
      case VALUE_NULL -> DataNode.ScalarType.NULL;
      case VALUE_NUMBER_INT -> DataNode.ScalarType.INTEGER;
      case VALUE_NUMBER_FLOAT -> DataNode.ScalarType.REAL;
      default -> DataNode.ScalarType.BOOLEAN;
    };
  }

  private Position currentPosition() {
    return file.positionAt((int) parser.currentTokenLocation().getCharOffset());
  }

  private static InvalidInputException malformedError(Position position, String cause) {
    return new InvalidInputException(InputProblems.MALFORMED.at(position, "JSON", cause));
  }
}
