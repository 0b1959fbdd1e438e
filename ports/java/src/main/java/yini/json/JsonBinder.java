package yini.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Fills a record from JSON, each component from the member of its name. */
public final class JsonBinder {
  private JsonBinder() {}

  /** A member may be absent if its component is an {@code Optional} or a {@code boolean}. */
  public static <T extends Record> T read(String json, Class<T> type) {
    return recordOf(JsonReader.readObject(json), type);
  }

  private static Object bind(Object value, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return containerOf(value, generic.getRawType(), arguments[arguments.length - 1]);
    }
    if (type instanceof Class<?> plain && plain.isRecord()) {
      return recordOf((Map<?, ?>) value, plain);
    }
    if (type == int.class || type == Integer.class) {
      return ((Number) value).intValue();
    }
    return type == boolean.class ? Boolean.TRUE.equals(value) : value;
  }

  private static Object containerOf(Object value, Type container, Type element) {
    if (container == Optional.class) {
      return Optional.ofNullable(value).map(present -> bind(present, element));
    }
    if (container == Map.class) {
      Map<Object, Object> members = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((name, member) -> members.put(name, bind(member, element)));
      return members;
    }
    List<Object> items = ((List<?>) value).stream().map(item -> bind(item, element)).toList();
    return container == Set.class ? Set.copyOf(items) : items;
  }

  private static String memberOf(RecordComponent component) {
    Member named = component.getAnnotation(Member.class);
    return named == null ? component.getName() : named.value();
  }

  private static <T> T recordOf(Map<?, ?> members, Class<T> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Object[] arguments =
        Arrays.stream(components)
            .map(component -> bind(members.get(memberOf(component)), component.getGenericType()))
            .toArray();
    try {
      return type.getConstructor(types).newInstance(arguments);
    } catch (ReflectiveOperationException cause) {
      throw new IllegalArgumentException("This JSON is no " + type.getSimpleName(), cause);
    }
  }
}
