package yini.syntax;

/** A piece of the text. Offsets count code points, and types are those of the tables. */
public record Token(int type, String text, int start) {
  public static final int EOF = 0;

  /** Stands for a token that is not there. */
  public static final Token NONE = at(0);

  /** An empty place. */
  public static Token at(int offset) {
    return new Token(EOF, "", offset);
  }

  static Token of(org.antlr.v4.runtime.Token token) {
    return token.getType() == org.antlr.v4.runtime.Token.EOF
        ? at(token.getStartIndex())
        : new Token(token.getType(), token.getText(), token.getStartIndex());
  }

  public int end() {
    return start + text.codePointCount(0, text.length());
  }

  /** The part between two indexes of the text. */
  public Token slice(int from, int to) {
    return new Token(type, text.substring(from, to), start + text.codePointCount(0, from));
  }

  public Token sliceFrom(int from) {
    return slice(from, text.length());
  }

  public Token as(int otherType) {
    return new Token(otherType, text, start);
  }
}
