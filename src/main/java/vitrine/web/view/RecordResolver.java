package vitrine.web.view;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.language.Messages;
import vitrine.problem.Message;

/**
 * Lets views write {@code product.name} for {@code name()}, as EL does only from Jakarta EE 11. A
 * message comes out as text in the reader's language.
 */
public final class RecordResolver extends ELResolver {
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object getValue(
      ELContext context, @Nullable Object base, @Nullable Object property) {
    if (base == null || !base.getClass().getName().startsWith("vitrine.")) {
      return null;
    }
    Method accessor =
        accessors
            .computeIfAbsent(
                base.getClass(),
                type ->
                    Arrays.stream(type.getMethods())
                        .filter(method -> method.getParameterCount() == 0)
                        .collect(
                            Collectors.toMap(
                                Method::getName, method -> method, (one, bridge) -> one)))
            .get(String.valueOf(property));
    if (accessor == null) {
      return null;
    }
    context.setPropertyResolved(true);
    try {
      Object value = accessor.invoke(base);
      return value instanceof Message message
          ? ((Messages)
                  ((jakarta.servlet.jsp.JspContext)
                          context.getContext(jakarta.servlet.jsp.JspContext.class))
                      .findAttribute("t"))
              .text(message)
          : value;
    } catch (ReflectiveOperationException e) {
      throw new ELException(e);
    }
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
