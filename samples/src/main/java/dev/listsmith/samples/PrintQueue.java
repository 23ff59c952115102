package dev.listsmith.samples;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import java.util.List;

/** A queue that exposes only what a queue needs. */
public final class PrintQueue {
  interface Jobs extends Iterable<String> {
    @Forward("add")
    Jobs enqueue(String job);

    @Forward("removeFirst")
    String dequeue();

    int size();
  }

  private PrintQueue() {}

  public static void main(String[] args) {
    Jobs jobs = DelegatingCollection.create(Jobs.class);
    jobs.enqueue("invoice").enqueue("label").enqueue("report");

    System.out.println("Printing: " + jobs.dequeue());
    System.out.println(jobs.size() + " waiting: " + String.join(", ", jobs));
    System.out.println("Can be cast to List: " + (jobs instanceof List));
  }
}
