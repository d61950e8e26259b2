package vitrine.web.view;

import static java.util.Objects.requireNonNull;

import jakarta.el.BeanELResolver;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.FunctionMapper;
import jakarta.el.VariableMapper;
import jakarta.servlet.jsp.JspContext;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.language.Messages;
import vitrine.problem.Message;

/**
 * Lets views write {@code product.name} for {@code name()}, as EL does only from Jakarta EE 11. A
 * message comes out as text in the reader's language.
 */
final class RecordResolver extends ViewResolver {
  private static final ELResolver BEANS = new BeanELResolver(true);

  /** Converts a method's arguments as EL does, without the escaping of a page's own context. */
  private static final class Arguments extends ELContext {
    @Override
    public ELResolver getELResolver() {
      return BEANS;
    }

    @Override
    public @Nullable FunctionMapper getFunctionMapper() {
      return null;
    }

    @Override
    public @Nullable VariableMapper getVariableMapper() {
      return null;
    }
  }

  /** The methods of each of Vitrine's classes by their names. Other classes have none here. */
  private final Map<Class<?>, Map<String, List<Method>>> methods = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object getValue(
      ELContext context, @Nullable Object base, @Nullable Object property) {
    if (base == null) {
      // For a name with no value, the server would search every library for a class.
      context.setPropertyResolved(true);
      return attribute(context, String.valueOf(property));
    }
    Optional<Method> getter = ownMethod(base, property, 0);
    if (getter.isEmpty()) {
      return null;
    }
    context.setPropertyResolved(true);
    Object value = call(getter.get(), base, new Object[0]);
    return value instanceof Message message
        ? ((Messages) requireNonNull(attribute(context, "t"))).text(message)
        : value;
  }

  private static @Nullable Object attribute(ELContext context, String name) {
    return ((JspContext) context.getContext(JspContext.class)).findAttribute(name);
  }

  /** Calls a method as the server would, but with its arguments unescaped. */
  @Override
  public @Nullable Object invoke(
      ELContext context,
      @Nullable Object base,
      @Nullable Object name,
      Class<?> @Nullable [] types,
      Object[] arguments) {
    if (base == null) {
      return null;
    }
    Optional<Method> method = ownMethod(base, name, arguments.length);
    Object result =
        method.isPresent()
            ? call(method.get(), base, arguments)
            : BEANS.invoke(new Arguments(), base, name, types, arguments);
    context.setPropertyResolved(true);
    return result;
  }

  /** Empty if several would do. The server would search the class anew for each call. */
  private Optional<Method> ownMethod(Object base, @Nullable Object name, int arguments) {
    Method found = null;
    for (Method method :
        methods
            .computeIfAbsent(base.getClass(), RecordResolver::methodsOf)
            .getOrDefault(String.valueOf(name), List.of())) {
      if (method.getParameterCount() == arguments) {
        if (found != null) {
          return Optional.empty();
        }
        found = method;
      }
    }
    return Optional.ofNullable(found);
  }

  private static @Nullable Object call(Method method, Object base, Object[] arguments) {
    Class<?>[] wanted = method.getParameterTypes();
    Object[] values = new Object[wanted.length];
    Arrays.setAll(
        values,
        at ->
            wanted[at].isInstance(arguments[at])
                ? arguments[at]
                : new Arguments().convertToType(arguments[at], wanted[at]));
    try {
      return method.invoke(base, values);
    } catch (InvocationTargetException e) {
      throw new ELException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new ELException(e);
    }
  }

  private static Map<String, List<Method>> methodsOf(Class<?> type) {
    return !type.getName().startsWith("vitrine.")
        ? Map.of()
        : Arrays.stream(type.getMethods())
            .filter(method -> !method.isBridge() && !method.isVarArgs())
            .collect(Collectors.groupingBy(Method::getName));
  }
}
