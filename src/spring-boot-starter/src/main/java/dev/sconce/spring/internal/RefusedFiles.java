package dev.sconce.spring.internal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Warns once if Spring Security refuses one of the dialect's files. Security remembers the refused
 * request, and sends the user to it after logging in. This filter changes no answer.
 */
final class RefusedFiles extends OncePerRequestFilter implements Ordered {
  private static final Set<Integer> REFUSALS =
      Set.of(
          HttpServletResponse.SC_FOUND,
          HttpServletResponse.SC_UNAUTHORIZED,
          HttpServletResponse.SC_FORBIDDEN);

  /** Ahead of Security's filter, whose order is -100. */
  private static final int ORDER = -1000;

  private final String prefix;
  private final AtomicBoolean warned = new AtomicBoolean();

  RefusedFiles(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public int getOrder() {
    return ORDER;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return warned.get()
        || !request.getMethod().equals("GET")
        || !request.getRequestURI().startsWith(request.getContextPath() + prefix);
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    chain.doFilter(request, response);
    if (REFUSALS.contains(response.getStatus()) && !warned.getAndSet(true)) {
      logger.warn(
          ("A request for Sconce's styles or scripts was answered with status %d. Pages lack them"
                  + " until the user logs in, and logging in may then lead to that file. Add"
                  + " .requestMatchers(\"%s**\").permitAll() to your SecurityFilterChain.")
              .formatted(response.getStatus(), prefix));
    }
  }
}
