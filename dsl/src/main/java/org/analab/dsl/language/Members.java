package org.analab.dsl.language;

import groovy.lang.GroovyObject;
import java.beans.Introspector;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.analab.core.Internal;
import org.analab.core.Table;

/** The properties and methods that a script can use on a value, without those that every object or list has. */
public final class Members {
    private static final Set<String> PLUMBING = Set.of(
            "toString",
            "hashCode",
            "equals",
            "compareTo",
            "getMetaClass",
            "setMetaClass",
            "plus",
            "minus",
            "multiply",
            "div",
            "negative");

    private Members() {}

    /** Each property with the method that gives it. */
    public static Map<String, Method> properties(Class<?> type) {
        Map<String, Method> properties = new TreeMap<>();
        own(type).filter(Members::isGetter).forEach(getter -> {
            properties.put(Introspector.decapitalize(getter.getName().replaceFirst("^(get|is)", "")), getter);
        });
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            properties.put(component.getName(), component.getAccessor());
        }
        for (Method added : ResultProperties.class.getDeclaredMethods()) {
            if (added.getName().startsWith("get") && added.getParameterTypes()[0].isAssignableFrom(type)) {
                String name = added.getName().substring("get".length());
                properties.put(name.length() == 1 ? name : Introspector.decapitalize(name), added);
            }
        }
        return properties;
    }

    /** Each other method by name; of several, the one with most parameters. */
    public static Map<String, Method> methods(Class<?> type) {
        List<Method> getters = List.copyOf(properties(type).values());
        Map<String, Method> methods = new TreeMap<>();
        own(type)
                .filter(method -> !getters.contains(method) && !isGetter(method))
                .forEach(method -> {
                    methods.merge(
                            method.getName(), method, (a, b) -> a.getParameterCount() >= b.getParameterCount() ? a : b);
                });
        return methods;
    }

    private static Stream<Method> own(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !PLUMBING.contains(method.getName()) && !method.isAnnotationPresent(Internal.class))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .filter(method -> method.getDeclaringClass() != GroovyObject.class)
                .filter(method -> !Table.class.isAssignableFrom(type)
                        || Table.class.isAssignableFrom(method.getDeclaringClass()));
    }

    private static boolean isGetter(Method method) {
        return method.getParameterCount() == 0 && method.getName().matches("(get|is)[A-Z].*");
    }
}
