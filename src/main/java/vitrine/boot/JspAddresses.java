package vitrine.boot;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.util.EnumSet;
import vitrine.web.routing.RoutedServlet;

/**
 * Hands a request for a JSP to a servlet. The server would answer it by itself, and a former site's
 * addresses may end so.
 */
record JspAddresses(RoutedServlet servlet) implements Filter {
  static void register(ServletContext context, RoutedServlet servlet) {
    FilterRegistration.Dynamic registration =
        context.addFilter("JspAddresses", new JspAddresses(servlet));
    registration.setAsyncSupported(true);
    registration.addMappingForUrlPatterns(
        EnumSet.of(DispatcherType.REQUEST), false, "*.jsp", "*.jspx");
  }

  /** A file's name may end so too, and its servlet has the request already. */
  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (((HttpServletRequest) request).getHttpServletMapping().getMappingMatch()
        == MappingMatch.EXTENSION) {
      servlet.service(request, response);
    } else {
      chain.doFilter(request, response);
    }
  }
}
