package example;

import dev.listsmith.DelegatingCollection;

public final class Main {
  private Main() {}

  public static void main(String[] args) throws Throwable {
    PageProgram.main(args);
    System.out.println("passed in module " + DelegatingCollection.class.getModule().getName());
  }
}
