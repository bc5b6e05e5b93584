package org.analab.dsl.language;

import groovy.lang.Closure;
import groovy.lang.Script;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.analab.dsl.session.ScriptCode;
import org.analab.dsl.session.Session;
import org.analab.reanalysis.Fingerprint;
import org.codehaus.groovy.runtime.ConversionHandler;
import org.codehaus.groovy.runtime.GeneratedClosure;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/**
 * Says what decides the behaviour of a script's own objects, for the {@link Fingerprint} of a declaration. For a
 * closure that is its text, and the variables, functions and classes that it uses. The rest of the script may change.
 */
final class StandIns implements UnaryOperator<Object> {
    private final Scope scope;
    private final ScriptCode code;

    /** One object for each name, so that a function which calls itself is seen to lead back. */
    private final Map<String, Name> names = new HashMap<>();

    private record Name(String name) {}

    StandIns(Scope scope) {
        this.scope = scope;
        code = scope.session().code();
    }

    @Override
    public Object apply(Object thing) {
        if (thing instanceof Vocabulary || thing instanceof Scope || thing instanceof Session) {
            return "the session";
        } else if (thing instanceof Script script) {
            // Those that it declares with @Field.
            return Fingerprint.fieldsOf(script, Lexicon.scriptClass());
        } else if (thing instanceof Name name) {
            return meaning(name.name);
        } else if (thing instanceof ScriptCode.Piece piece) {
            return List.of(piece.text(), piece.names().stream().map(this::name).toList());
        } else if (thing instanceof groovy.lang.Reference<?> variable) {
            return Collections.singletonList(variable.get());
        } else if (thing instanceof MethodClosure pointer) {
            return List.of(pointer.getOwner(), pointer.getMethod(), name(pointer.getMethod()));
        } else if (Proxy.isProxyClass(thing.getClass())
                && Proxy.getInvocationHandler(thing) instanceof ConversionHandler conversion) {
            return conversion.getDelegate();
        } else if (thing instanceof Class<?> type) {
            return code.of(type)
                    .<Object>map(piece -> List.of(piece, staticFields(type)))
                    .orElse(type.getName());
        } else if (thing instanceof Closure<?> closure) {
            return Arrays.asList(
                    closure.getClass(), Fingerprint.fieldsOf(closure, Closure.class), surroundings(closure));
        }
        return code.of(thing.getClass()).isPresent()
                ? List.of(thing.getClass(), Fingerprint.fieldsOf(thing, Object.class))
                : thing;
    }

    /** A curried closure keeps the one that it wraps as its owner. A written one may find a name in any delegate. */
    private static List<?> surroundings(Closure<?> closure) {
        if (!(closure instanceof GeneratedClosure)) {
            return Collections.singletonList(closure.getOwner());
        }
        List<@Nullable Object> around = new ArrayList<>();
        for (Object each = closure; each instanceof Closure<?> inner; each = inner.getOwner()) {
            around.add(inner.getDelegate() instanceof Closure ? null : inner.getDelegate());
        }
        around.add(closure.getThisObject());
        return Collections.unmodifiableList(around);
    }

    private Name name(String name) {
        return names.computeIfAbsent(name, Name::new);
    }

    private List<?> meaning(String name) {
        return Arrays.asList(
                scope.variables().get(name),
                code.functions(name),
                code.classCalled(name),
                name.equals("param")
                        ? new TreeMap<>(scope.session().getParameters().given())
                        : null);
    }

    /** Those that the script wrote. Groovy's own have a $ in their names, or are a closure's. */
    private static List<?> staticFields(Class<?> type) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Closure.class.isAssignableFrom(type)
                        && Modifier.isStatic(field.getModifiers())
                        && !field.isSynthetic()
                        && !field.getName().contains("$"))
                .map(field -> InvokerHelper.getAttribute(type, field.getName()))
                .toList();
    }
}
