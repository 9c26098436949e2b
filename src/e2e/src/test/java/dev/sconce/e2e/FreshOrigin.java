package dev.sconce.e2e;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes servers on ports that none of them has had before. A port that came round again would be an
 * origin with the storage and the service worker of an earlier test.
 */
final class FreshOrigin {
  private static final Set<Integer> USED_PORTS = ConcurrentHashMap.newKeySet();

  static {
    // Without this, Nagle's algorithm holds back the body of each answer for about 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private FreshOrigin() {}

  static HttpServer server() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    if (USED_PORTS.add(server.getAddress().getPort())) {
      return server;
    }
    try {
      return server();
    } finally {
      server.stop(0);
    }
  }
}
