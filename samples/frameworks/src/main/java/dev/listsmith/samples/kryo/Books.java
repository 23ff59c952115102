package dev.listsmith.samples.kryo;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import java.util.List;

@Unique("title")
interface Books extends DelegatingCollection<Books.Book, Books> {
  record Book(String title, int year) {}

  List<String> titles();
}
