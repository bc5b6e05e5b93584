package org.analab.dsl.shell;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.analab.core.Table;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.language.Members;
import org.analab.dsl.language.Scope;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.word.UnitSuffixes;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** What stands before a dot. It is followed by type where it can be, since a property such as error takes long. */
record Receiver(Scope scope, List<Token> tokens) {
    private record Known(Class<?> type, @Nullable Object value) {
        static final Known NOTHING = new Known(Object.class, null);

        static Known of(@Nullable Object value) {
            return value == null ? NOTHING : new Known(value.getClass(), value);
        }
    }

    private static final List<String> ON_COLLECTIONS =
            List.of("collect", "count", "each", "find", "findAll", "groupBy", "max", "min", "size", "sort", "sum");

    Stream<String> members() {
        Known known = endingAt(tokens.size() - 1);
        Class<?> type = known.type();
        if (Number.class.isAssignableFrom(type)) {
            return UnitSuffixes.names().stream();
        }
        if (type == Math.class) {
            return Stream.concat(
                    Stream.of("PI", "E"),
                    Stream.of(type.getMethods())
                            .filter(method -> method.getDeclaringClass() == Math.class)
                            .map(Method::getName));
        }
        if (known.value() instanceof Map<?, ?> map) {
            return map.keySet().stream().map(String::valueOf).filter(key -> key.matches("\\w+"));
        }
        Stream<String> columns = known.value() instanceof Table table
                ? table.columnNames().stream().filter(name -> name.matches("\\w+"))
                : Stream.of();
        Stream<String> methods = Members.methods(type).values().stream()
                .map(method -> method.getName() + (method.getParameterCount() == 0 ? "()" : "("));
        boolean many = type.isArray() || Iterable.class.isAssignableFrom(type);
        return Stream.of(
                        columns,
                        Members.properties(type).keySet().stream(),
                        methods,
                        ON_COLLECTIONS.stream().filter(name -> many))
                .flatMap(names -> names);
    }

    private Known endingAt(int index) {
        if (index < 0) {
            return Known.NOTHING;
        }
        Token token = tokens.get(index);
        if (token.isOneOf(")]")) {
            return afterBrackets(Tokens.opener(tokens, index) - 1, token.is("]"));
        }
        if (token.kind() != Kind.NAME) {
            return token.kind() == Kind.NUMBER
                    ? Known.of(0)
                    : token.kind() == Kind.STRING ? Known.of("") : Known.NOTHING;
        }
        if (index > 0 && tokens.get(index - 1).is(".")) {
            return property(endingAt(index - 2), token.text());
        }
        if (scope.hasVariable(token.text())) {
            return Known.of(scope.getVariable(token.text()));
        }
        return token.is("Math") ? new Known(Math.class, null) : given(Lexicon.methods(token.text()).stream());
    }

    private Known afterBrackets(int before, boolean subscript) {
        if (subscript) {
            return given(
                    Stream.ofNullable(Members.methods(endingAt(before).type()).get("getAt")));
        }
        if (before < 0) {
            return Known.NOTHING;
        }
        String name = tokens.get(before).text();
        return before > 0 && tokens.get(before - 1).is(".")
                ? given(Stream.ofNullable(
                        Members.methods(endingAt(before - 2).type()).get(name)))
                : given(Lexicon.methods(name).stream());
    }

    private static Known property(Known owner, String name) {
        if (owner.value() instanceof Map<?, ?> map) {
            return Known.of(map.containsKey(name) ? map.get(name) : null);
        }
        Known known = given(Stream.ofNullable(Members.properties(owner.type()).get(name)));
        // Only a table itself knows its columns.
        return owner.value() != null && Table.class.isAssignableFrom(known.type())
                ? Known.of(InvokerHelper.getProperty(owner.value(), name))
                : known;
    }

    private static Known given(Stream<Method> methods) {
        return methods.findFirst()
                .map(method -> new Known(method.getReturnType(), null))
                .orElse(Known.NOTHING);
    }
}
