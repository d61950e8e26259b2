package vitrine.web.view;

import static java.util.Objects.requireNonNull;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.servlet.jsp.JspContext;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import vitrine.language.Messages;
import vitrine.problem.Message;

/**
 * Lets views write {@code product.name} for {@code name()}, as EL does only from Jakarta EE 11. A
 * message comes out as text in the reader's language.
 */
public final class RecordResolver extends ELResolver {
  private record Call(Class<?> type, String name, int arguments) {}

  private final Map<Call, Optional<Method>> methods = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object getValue(
      ELContext context, @Nullable Object base, @Nullable Object property) {
    if (base == null) {
      // For a name with no value, the server would search every library for a class.
      context.setPropertyResolved(true);
      return attribute(context, String.valueOf(property));
    }
    Object value = invoke(context, base, property, null, new Object[0]);
    return value instanceof Message message
        ? ((Messages) requireNonNull(attribute(context, "t"))).text(message)
        : value;
  }

  private static @Nullable Object attribute(ELContext context, String name) {
    return ((JspContext) context.getContext(JspContext.class)).findAttribute(name);
  }

  /** As the server would, but without choosing the method anew for each call. */
  @Override
  public @Nullable Object invoke(
      ELContext context,
      @Nullable Object base,
      @Nullable Object name,
      Class<?> @Nullable [] types,
      Object[] arguments) {
    if (base == null || !base.getClass().getName().startsWith("vitrine.")) {
      return null;
    }
    Optional<Method> method =
        methods.computeIfAbsent(
            new Call(base.getClass(), String.valueOf(name), arguments.length),
            RecordResolver::onlyMethodFor);
    if (method.isEmpty()) {
      return null;
    }
    Class<?>[] wanted = method.get().getParameterTypes();
    Object[] values = new Object[wanted.length];
    Arrays.setAll(
        values,
        at ->
            wanted[at].isInstance(arguments[at])
                ? arguments[at]
                : context.convertToType(arguments[at], wanted[at]));
    context.setPropertyResolved(true);
    try {
      return method.get().invoke(base, values);
    } catch (InvocationTargetException e) {
      throw new ELException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new ELException(e);
    }
  }

  private static Optional<Method> onlyMethodFor(Call call) {
    List<Method> found =
        Arrays.stream(call.type().getMethods())
            .filter(
                method ->
                    method.getName().equals(call.name())
                        && method.getParameterCount() == call.arguments()
                        && !method.isBridge()
                        && !method.isVarArgs())
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
    return null;
  }

  @Override
  public void setValue(ELContext context, Object base, Object property, Object value) {}

  @Override
  public boolean isReadOnly(ELContext context, Object base, Object property) {
    return true;
  }

  @Override
  public Class<?> getCommonPropertyType(ELContext context, Object base) {
    return String.class;
  }
}
