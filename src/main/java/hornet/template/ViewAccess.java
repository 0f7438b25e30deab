package hornet.template;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.apache.velocity.util.introspection.Info;
import org.apache.velocity.util.introspection.SecureUberspector;
import org.apache.velocity.util.introspection.VelPropertyGet;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code $view.name} call {@code name()} on Hornet's own classes. Velocity knows only the
 * getters of public beans, and our views are package-private records. Public because Velocity makes
 * it by reflection.
 */
public final class ViewAccess extends SecureUberspector {
  @Override
  public @Nullable VelPropertyGet getPropertyGet(Object view, String name, Info info) {
    for (Class<?> type = view.getClass(); isOurs(type); type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == 0
            && !Modifier.isPrivate(method.getModifiers())) {
          method.setAccessible(true);
          return new Accessor(method);
        }
      }
    }
    return super.getPropertyGet(view, name, info);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("hornet.");
  }

  private record Accessor(Method method) implements VelPropertyGet {
    @Override
    public Object invoke(Object view) throws InvocationTargetException, IllegalAccessException {
      return method.invoke(view);
    }

    @Override
    public boolean isCacheable() {
      return true;
    }

    @Override
    public String getMethodName() {
      return method.getName();
    }
  }
}
