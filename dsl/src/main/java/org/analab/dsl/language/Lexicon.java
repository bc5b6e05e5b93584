package org.analab.dsl.language;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.dsl.word.Word;

/** Every word of the language, gathered from the vocabularies that {@code AnalabScript} lists. */
public final class Lexicon {
    /** By name, since the Groovy layer is compiled after the Java. */
    private static final String SCRIPT_CLASS = "org.analab.dsl.language.AnalabScript";

    private static final Lazy<Map<String, Class<?>>> OWNERS = new Lazy<>(Lexicon::owners);

    private Lexicon() {}

    /** Every spelling, in alphabetical order. */
    public static Set<String> names() {
        return OWNERS.get().keySet();
    }

    public static Optional<Word> find(String name) {
        return Stream.ofNullable(OWNERS.get().get(name))
                .flatMap(owner -> declaredBy(owner).stream())
                .filter(word -> word.name().equals(name) || word.aliases().contains(name))
                .findFirst();
    }

    /** The typed methods behind a word. */
    public static List<Method> methods(String name) {
        return Stream.ofNullable(OWNERS.get().get(name))
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name) && isWord(method))
                .toList();
    }

    /** The words whose value this word takes, as backgroundError takes that of gaussian. */
    public static List<Word> takenBy(String name) {
        List<Class<?>> taken = valueTypes(name);
        return words().stream()
                .filter(word -> !word.name().equals(name))
                .filter(word -> methods(word.name()).stream()
                        .map(Method::getReturnType)
                        .anyMatch(given ->
                                taken.stream().anyMatch(type -> type != Object.class && type.isAssignableFrom(given))))
                .toList();
    }

    /** The types of what a word takes beside its options. */
    public static List<Class<?>> valueTypes(String name) {
        return methods(name).stream()
                .flatMap(method -> Stream.of(method.getParameterTypes()))
                .<Class<?>>map(type -> type.isArray() ? type.getComponentType() : type)
                .filter(type -> type != Map.class)
                .toList();
    }

    /** By topic; within a topic, the larger vocabularies first, each in the order of its file. */
    static List<Word> words() {
        return OWNERS.get().values().stream()
                .distinct()
                .map(Lexicon::declaredBy)
                .sorted(Comparator.comparingInt(words -> -words.size()))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Word::topic))
                .toList();
    }

    private static Map<String, Class<?>> owners() {
        Map<String, Class<?>> owners = new TreeMap<>();
        for (Method accessor : scriptClass().getDeclaredMethods()) {
            Class<?> owner = accessor.getReturnType();
            if (owner.getSuperclass() != null && Vocabulary.class.isAssignableFrom(owner)) {
                for (Method method : owner.getDeclaredMethods()) {
                    if (isWord(method)) {
                        owners.put(method.getName(), owner);
                    }
                }
            }
        }
        return owners;
    }

    private static boolean isWord(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && !Modifier.isStatic(method.getModifiers())
                && !method.isSynthetic()
                && !method.getName().endsWith("etMetaClass");
    }

    /** The base class of every script. */
    public static Class<?> scriptClass() {
        try {
            return Class.forName(SCRIPT_CLASS, false, Lexicon.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Word> declaredBy(Class<?> vocabulary) {
        List<Word> words = new ArrayList<>();
        for (Field field : vocabulary.getDeclaredFields()) {
            if (field.getType() == Word.class && Modifier.isStatic(field.getModifiers())) {
                try {
                    field.setAccessible(true);
                    words.add((Word) field.get(null));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return words;
    }
}
