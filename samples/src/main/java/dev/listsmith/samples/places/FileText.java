package dev.listsmith.samples.places;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The text of a file. What cannot be decoded is U+FFFD in it.
 *
 * @param guessed whether it was taken for Windows-1252, which nothing in a file can confirm
 */
record FileText(String text, boolean guessed) {
  static FileText read(Path file) throws BadFileException {
    try {
      return decode(Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new BadFileException("no such file");
    } catch (AccessDeniedException e) {
      throw new BadFileException("permission denied");
    } catch (IOException e) {
      throw new BadFileException("cannot be read: " + e.getMessage());
    }
  }

  private static FileText decode(byte[] bytes) {
    char mark = bytes.length > 1 ? ByteBuffer.wrap(bytes).getChar() : 0;
    boolean wide = mark == 0xFEFF || mark == 0xFFFE;
    String text = new String(bytes, wide ? UTF_16 : UTF_8);
    // A file that is mostly UTF-8 is damaged or mixed, and a guess would garble the good part.
    long undecoded = text.chars().filter(c -> c == '\uFFFD').count();
    long decoded = text.chars().filter(c -> c > 0x7F).count() - undecoded;
    if (wide || text.startsWith("\uFEFF") || isUtf8(bytes) || decoded >= undecoded) {
      return new FileText(text.replaceFirst("^\uFEFF+", ""), false);
    }
    return new FileText(new String(bytes, Charset.forName("windows-1252")), true);
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
