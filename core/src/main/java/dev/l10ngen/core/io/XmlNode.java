package dev.l10ngen.core.io;

/** A piece of an XML element's content: a child element, text or a comment. */
public sealed interface XmlNode permits XmlElement, XmlNode.Characters, XmlNode.Comment {
  /** A run of text with its entities decoded, or a CDATA section. */
  record Characters(String text) implements XmlNode {}

  /** A comment, without its delimiters. */
  record Comment(String text) implements XmlNode {}
}
