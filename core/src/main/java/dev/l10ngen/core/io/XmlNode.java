package dev.l10ngen.core.io;

/** What stands inside an element. */
public sealed interface XmlNode permits XmlElement, XmlNode.Characters, XmlNode.Comment {
  /** A stretch of text, with its entities read. A CDATA section is one too. */
  record Characters(String text) implements XmlNode {}

  /** Without its marks. */
  record Comment(String text) implements XmlNode {}
}
