package dev.listsmith.samples.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.samples.kryo.Books.Book;
import java.util.List;

/** Writes {@link Books} as its elements, and reads them back as one load. */
final class BooksKryo extends Kryo {
  BooksKryo() {
    register(Book.class);
    register(Book[].class);
    register(
        Books.class,
        new Serializer<Books>() {
          @Override
          public void write(Kryo kryo, Output out, Books books) {
            kryo.writeObject(out, books.toArray(new Book[0]));
          }

          @Override
          public Books read(Kryo kryo, Input in, Class<? extends Books> type) {
            return DelegatingCollection.copyOf(
                Books.class, List.of(kryo.readObject(in, Book[].class)));
          }
        });
  }

  /** The class of a collection is generated, and the JVM that reads does not have it yet. */
  @Override
  @SuppressWarnings("rawtypes") // as Kryo declares it
  public Registration getRegistration(Class type) {
    return super.getRegistration(Books.class.isAssignableFrom(type) ? Books.class : type);
  }
}
