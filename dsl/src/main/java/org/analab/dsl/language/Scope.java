package org.analab.dsl.language;

import groovy.lang.Binding;
import groovy.lang.Script;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.jspecify.annotations.Nullable;

/** What the scripts of one session share: their variables, their functions and the words. */
public final class Scope extends Binding {
    private static final Set<String> DECLARATIONS =
            Set.of("grid", "terrain", "observations", "background", "backgroundError", "qualityControl");

    private final Session session;
    private final Map<String, String> unread = new ConcurrentHashMap<>();
    private final Consumer<Source> runner;
    private final Map<Class<?>, Vocabulary> vocabularies = new ConcurrentHashMap<>();
    private final Deque<Script> definers = new ArrayDeque<>();
    private volatile @Nullable Set<String> unreadInBlock;

    public Scope(Session session, Consumer<Source> runner) {
        super(Collections.synchronizedMap(new LinkedHashMap<>()));
        this.session = session;
        this.runner = runner;
    }

    public Session session() {
        return session;
    }

    /** Runs more script in this session. */
    void run(Source source) {
        runner.accept(source);
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        if (DECLARATIONS.contains(name) && !hasVariable(name)) {
            unread.put(name, session.where());
        }
        Set<String> watched = unreadInBlock;
        if (watched != null) {
            watched.add(name);
        }
        super.setVariable(name, value);
    }

    /** The value of a variable; null if there is none. */
    @Nullable
    Object read(String name) {
        if (!unread.isEmpty()) {
            unread.remove(name);
        }
        Set<String> watched = unreadInBlock;
        if (watched != null) {
            watched.remove(name);
        }
        return variables().get(name);
    }

    /** Runs a block, and collects the variables that it set and then never read. */
    <T> T noting(Set<String> unreadVariables, Supplier<T> block) {
        Set<String> outer = unreadInBlock;
        unreadInBlock = Collections.synchronizedSet(unreadVariables);
        try {
            return block.get();
        } finally {
            unreadInBlock = outer;
        }
    }

    /** Warns of a line such as {@code background = 5} whose variable was never read: it was meant to declare. */
    public void warnOfUndeclared() {
        unread.forEach((name, where) -> session.getConsole()
                .warn("Warning: " + where + name
                        + " = ... makes a variable and declares nothing. To declare, leave out the =."));
        unread.clear();
    }

    /** The variables, live. */
    @SuppressWarnings("unchecked") // Binding's map is raw.
    public Map<String, Object> variables() {
        return getVariables();
    }

    /** The scripts whose functions later ones may call, newest first, live. */
    public Deque<Script> definers() {
        return definers;
    }

    /** The names of the user's own functions. */
    public Set<String> functions() {
        Set<String> names = new TreeSet<>();
        definers.forEach(script -> names.addAll(WordScript.functionsOf(script.getClass())));
        return names;
    }

    /** Made on first use, so that a script pays only for the words that it says. */
    <V extends Vocabulary> V words(Class<V> type) {
        return type.cast(vocabularies.computeIfAbsent(type, absent -> {
            try {
                V vocabulary = type.getConstructor().newInstance();
                vocabulary.join(this);
                return vocabulary;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }));
    }
}
