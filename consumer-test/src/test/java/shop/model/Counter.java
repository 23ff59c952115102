package shop.model;

final class Counter {
  private final String name;
  private long value;

  Counter(String name) {
    this.name = name;
  }

  String getName() {
    return name;
  }

  long getValue() {
    return value;
  }

  void increment() {
    value++;
  }
}
