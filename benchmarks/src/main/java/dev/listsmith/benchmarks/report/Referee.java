package dev.listsmith.benchmarks.report;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Lets several forked benchmarks run one iteration each in turn, and never two at once. */
final class Referee implements AutoCloseable {
  /** A fork that has not loaded its data by then has failed. */
  private static final int PATIENCE_MILLIS = 120_000;

  private final ServerSocket door = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final List<Socket> forks = new ArrayList<>();

  Referee() throws IOException {
    door.setSoTimeout(PATIENCE_MILLIS);
  }

  int port() {
    return door.getLocalPort();
  }

  /** Waits until so many forks are ready, then grants each so many turns. */
  void grant(int forkCount, int turns) throws IOException {
    while (forks.size() < forkCount) {
      Socket fork = door.accept();
      fork.setTcpNoDelay(true);
      forks.add(fork);
    }
    for (int turn = 0; turn < turns; turn++) {
      for (Socket fork : forks) {
        fork.getOutputStream().write(0);
        if (fork.getInputStream().read() < 0) {
          throw new IOException("A benchmark stopped in its turn. ");
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Socket fork : forks) {
      fork.close();
    }
    door.close();
  }
}
