package org.analab.dsl.language;

import groovy.lang.Closure;
import groovy.lang.MetaMethod;
import groovy.lang.MissingMethodException;
import groovy.lang.Script;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.dsl.word.Values;
import org.analab.dsl.word.Word;
import org.codehaus.groovy.reflection.CachedMethod;
import org.codehaus.groovy.runtime.MetaClassHelper;
import org.jspecify.annotations.Nullable;

/** How a script finds its names: a variable comes before a word, a bare word is a call, and options may be left out. */
public abstract class WordScript extends Script {
    /** The names of the functions that a script defines. */
    public static List<String> functionsOf(Class<?> script) {
        return Stream.of(script.getDeclaredMethods())
                .filter(method -> !method.isSynthetic() && !Modifier.isPrivate(method.getModifiers()))
                .map(Method::getName)
                .filter(name -> !name.equals("run") && !name.equals("main"))
                .toList();
    }

    protected final <V extends Vocabulary> V vocabulary(Class<V> type) {
        return scope().words(type);
    }

    private Scope scope() {
        return (Scope) getBinding();
    }

    @Override
    public @Nullable Object getProperty(String name) {
        Object value = scope().read(name);
        if (value != null) {
            return value;
        }
        boolean word = !scope().hasVariable(name) && Lexicon.names().contains(name);
        return word ? callBare(name) : super.getProperty(name);
    }

    /** Left to itself, Groovy would pass null to a method that takes one argument. */
    private @Nullable Object callBare(String name) {
        try {
            return CachedMethod.find(getClass().getMethod(name)).doMethodInvoke(this, new Object[0]);
        } catch (NoSuchMethodException e) {
            return methodMissing(name, new Object[0]);
        }
    }

    /** Groovy calls this when no method fits. */
    public @Nullable Object methodMissing(String name, Object arguments) {
        Object[] given = (Object[]) arguments;
        if (scope().variables().get(name) instanceof Closure<?> closure) {
            return closure.call(given);
        }
        for (Script definer : scope().definers()) {
            MetaMethod function = definer.getMetaClass().pickMethod(name, MetaClassHelper.convertToTypeArray(given));
            if (function != null) {
                return function.doMethodInvoke(definer, given);
            }
        }
        Word word = Lexicon.find(name).orElseThrow(() -> new MissingMethodException(name, getClass(), given));
        Object[] withOptions = Stream.concat(Stream.of(new LinkedHashMap<>()), Arrays.stream(given))
                .toArray();
        MetaMethod method = getMetaClass().pickMethod(name, MetaClassHelper.convertToTypeArray(withOptions));
        if (method == null || (given.length > 0 && given[0] instanceof Map)) {
            throw misuse(word, given);
        }
        return method.doMethodInvoke(this, withOptions);
    }

    private AnalabException misuse(Word word, Object[] given) {
        List<Object> values = Arrays.asList(given);
        if (given.length > 0 && given[0] instanceof Map<?, ?> options) {
            word.requireKnown(options.keySet());
            values = values.subList(1, given.length);
        }
        String cause = values.isEmpty()
                ? " needs something to work on."
                : " cannot take " + values.stream().map(Values::describe).collect(Collectors.joining(" and ")) + ".";
        String usage = word.forms().isEmpty() ? word.example() : String.join("\n", word.forms());
        return new AnalabException(
                (word.name() + cause + " " + hiddenWord(values)).strip()
                        + "\nWrite it like this:\n"
                        + usage.indent(2).stripTrailing(),
                "");
    }

    private String hiddenWord(List<Object> values) {
        return Lexicon.names().stream()
                .filter(name -> scope().hasVariable(name) && values.contains(scope().getVariable(name)))
                .map(name -> name + " is your variable here; " + name + "() is the word. ")
                .collect(Collectors.joining());
    }

    @Override
    public void println() {
        scope().session().getOut().println();
    }

    @Override
    public void println(@Nullable Object value) {
        scope().session().getConsole().println(Display.text(value));
    }

    @Override
    public void print(@Nullable Object value) {
        scope().session().getOut().append(Display.text(value)).flush();
    }

    @Override
    public void printf(String format, @Nullable Object value) {
        printf(format, Display.formatArguments(value));
    }

    @Override
    public void printf(String format, Object[] values) {
        print(Display.format(format, values));
    }
}
