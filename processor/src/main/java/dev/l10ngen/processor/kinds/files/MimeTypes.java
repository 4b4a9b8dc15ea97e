package dev.l10ngen.processor.kinds.files;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Maps common file extensions to MIME types. The table is fixed because the answer of macOS depends
 * on the installed apps, and that of the JDK on its version.
 */
final class MimeTypes {
  private static final String TABLE =
      """
      application/epub+zip epub
      application/json json
      application/msword doc
      application/pdf pdf
      application/x-gzip gz
      application/x-pkcs12 p12 pfx
      application/x-tar tar
      application/x-x509-ca-cert cer crt der
      application/x-yaml yaml yml
      application/xml xml
      application/zip zip
      audio/aac aac
      audio/aiff aif aiff
      audio/flac flac
      audio/midi mid midi
      audio/mpeg mp3
      audio/vnd.wave wav
      audio/x-m4a m4a
      font/otf otf
      font/ttf ttf
      image/bmp bmp
      image/gif gif
      image/heic heic
      image/jpeg jpeg jpg
      image/png png
      image/svg+xml svg
      image/tiff tif tiff
      image/vnd.microsoft.icon ico
      image/webp webp
      model/vnd.usdz+zip usdz
      text/calendar ics
      text/css css
      text/csv csv
      text/html htm html
      text/javascript js
      text/markdown markdown md
      text/plain text txt
      text/rtf rtf
      text/tab-separated-values tsv
      text/vcard vcf
      video/avi avi
      video/mp4 mp4
      video/mpeg mpeg mpg
      video/quicktime mov
      video/webm webm
      video/x-m4v m4v
      """;
  private static final Map<String, String> BY_EXTENSION = new HashMap<>();

  static {
    for (String line : TABLE.lines().toList()) {
      List<String> words = List.of(line.split(" "));
      words
          .subList(1, words.size())
          .forEach(extension -> BY_EXTENSION.put(extension, words.get(0)));
    }
  }

  private MimeTypes() {}

  static String forExtension(String extension) {
    return BY_EXTENSION.getOrDefault(
        extension.toLowerCase(Locale.ROOT), "application/octet-stream");
  }
}
