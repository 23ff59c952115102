package dev.listsmith.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/**
 * In a forked benchmark, waits for the report to grant each iteration. Run alone, it never waits.
 */
public final class Turn {
  /** The system property that holds the port on which turns are granted. */
  public static final String PORT = "turns.port";

  private final @Nullable Integer port = Integer.getInteger(PORT);
  private @Nullable Socket referee;

  Turn() {}

  void await() throws IOException {
    if (port != null) {
      if (referee == null) {
        referee = new Socket(InetAddress.getLoopbackAddress(), port);
        referee.setTcpNoDelay(true);
      }
      if (referee.getInputStream().read() < 0) {
        throw new IOException("The report has stopped granting turns.");
      }
    }
  }

  /** Holds the JVM back until the others have had their last turn, which its exit would disturb. */
  void awaitDismissal() throws IOException {
    if (referee != null) {
      referee.getInputStream().readAllBytes();
    }
  }

  void end() throws IOException {
    if (referee != null) {
      referee.getOutputStream().write(0);
    }
  }
}
