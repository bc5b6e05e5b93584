package org.analab.dsl.script;

import groovy.lang.Closure;
import groovy.lang.GroovySystem;
import groovy.lang.MetaMethod;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.ReadOnlyPropertyException;
import groovy.lang.Script;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.language.Members;
import org.analab.dsl.language.Scope;
import org.analab.dsl.session.Place;
import org.analab.dsl.word.UnitSuffixes;
import org.analab.dsl.word.Values;

/** Explains a word, variable, property or method that does not exist, and offers the nearest that does. */
record UnknownNames(Scope scope, Place place) {
    private static final Pattern DEFINITION = Pattern.compile("\\b(?:def|var|final|int|double)\\s+(\\w+)\\s*=");
    private static final Map<String, String> OPERATORS =
            Map.of("plus", "+", "minus", "-", "multiply", "*", "div", "/", "power", "**", "xor", "^");

    String property(MissingPropertyException missing) {
        String name = String.valueOf(missing.getProperty());
        Class<?> type = missing.getType();
        if (missing instanceof ReadOnlyPropertyException && type != null) {
            return "The " + name + " of " + Values.kind(type) + " cannot be changed. Make a new one instead.";
        }
        if (type == null || isScript(type)) {
            return "There is no word or variable " + Text.quote(name) + ". " + inScript(name, true);
        }
        if (Number.class.isAssignableFrom(type)) {
            return "There is no unit " + Text.quote(name) + ". " + Spelling.advice(name, UnitSuffixes.names());
        }
        String cause = subject(type) + " has no property " + Text.quote(name) + ". ";
        if (allMethods(type).contains(name)) {
            return cause + "It is a method: write " + name + "().";
        }
        return cause + Spelling.advice(name, Members.properties(type).keySet());
    }

    String method(MissingMethodException missing) {
        String name = missing.getMethod();
        Class<?> type = missing.getType();
        String values = missing.getArguments().length == 0
                ? "no values"
                : Stream.of(missing.getArguments()).map(Values::describe).collect(Collectors.joining(" and "));
        if (name.equals("doCall") || (isScript(type) && scope.functions().contains(name))) {
            return (name.equals("doCall") ? "The closure" : name) + " cannot take " + values
                    + ". Check its parameters.";
        }
        if (isScript(type)) {
            return "There is no word or function " + Text.quote(name) + ". " + inScript(name, false);
        }
        if (name.equals("call")) {
            return subject(type) + " cannot be called. If its variable hides a word, give the variable another name.";
        }
        if (OPERATORS.containsKey(name)) {
            return subject(type) + " " + OPERATORS.get(name) + " " + values + " has no meaning. "
                    + operatorFix(missing);
        }
        if (name.equals("next") && type == Quantity.class) {
            return "A range with units has no step. List its values, or write (100..300).step(50)*.km.";
        }
        if (name.equals("at") && allMethods(type).contains(name)) {
            return "at needs its coordinates by name. Write at(lat: 41, lon: -74), or at(x: 10.km, y: 20.km).";
        }
        if (allMethods(type).contains(name)) {
            return name + " of " + Values.kind(type) + " cannot take " + values + ". " + signatures(type, name);
        }
        String cause = subject(type) + " has no method " + Text.quote(name) + ". ";
        if (Members.properties(type).containsKey(name)) {
            return cause + "It is a property: leave out the parentheses.";
        }
        if (type.isArray() && allMethods(ArrayList.class).contains(name)) {
            return cause + "A list has it: write toList()." + name + "(...).";
        }
        Collection<String> own = Members.methods(type).keySet();
        return cause
                + guess(name, own).or(() -> guess(name, allMethods(type))).orElseGet(() -> Spelling.advice(name, own));
    }

    private static String operatorFix(MissingMethodException missing) {
        if (missing.getMethod().equals("xor")) {
            return "A power is written **.";
        }
        if (missing.getType().isArray()) {
            return "Calculate with the field itself, or with each value, as in x.collect { 2 * it }.";
        }
        if (missing.getType() == Analysis.class
                || Stream.of(missing.getArguments()).anyMatch(Analysis.class::isInstance)) {
            return "Calculate with its field, as in a.field - b.field.";
        }
        boolean units = missing.getType() == Quantity.class
                || Stream.of(missing.getArguments()).anyMatch(Quantity.class::isInstance);
        return units ? "Give both a unit, or take the number out, as in length / 1.km." : "Check both values.";
    }

    private static String signatures(Class<?> type, String name) {
        List<String> forms = Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name) && !method.isSynthetic())
                .map(method -> Stream.of(method.getParameterTypes())
                        .map(UnknownNames::parameter)
                        .collect(Collectors.joining(", ", name + "(", ")")))
                .distinct()
                .sorted()
                .toList();
        return forms.isEmpty() ? "Check its values." : "It takes " + String.join(" or ", forms) + ".";
    }

    /** As help writes the forms of a word. */
    private static String parameter(Class<?> type) {
        if (type == Map.class) {
            return "NAME: VALUE";
        }
        String kind = type.isAnnotationPresent(FunctionalInterface.class)
                ? "closure"
                : type.isPrimitive() && type != boolean.class
                        ? "number"
                        : Values.kind(type).replaceFirst("an? ", "");
        return kind.toUpperCase(Locale.ROOT);
    }

    private String inScript(String name, boolean asValue) {
        boolean inMath = asValue
                ? name.equalsIgnoreCase("pi")
                : Stream.of(Math.class.getMethods()).map(Method::getName).anyMatch(name::equals);
        if (inMath) {
            return "Did you mean Math." + (asValue ? "PI" : name) + "?";
        }
        if (asValue && List.of("True", "False", "TRUE", "FALSE").contains(name)) {
            return "Write true or false in small letters.";
        }
        if (asValue && scope.functions().contains(name)) {
            return "It is a function: write " + name + "().";
        }
        List<String> known = new ArrayList<>(scope.variables().keySet());
        known.addAll(scope.functions());
        known.addAll(Lexicon.names());
        known.addAll(List.of("println", "printf"));
        List<String> locals = DEFINITION
                .matcher(place.source().text())
                .results()
                .map(found -> found.group(1))
                .toList();
        if (asValue && locals.contains(name)) {
            return "A variable made with def exists only in its own block, and not in functions. Leave out def.";
        }
        known.addAll(locals);
        // Any one letter is near any other.
        known.removeIf(other -> other.equals(name) || (name.length() == 1 && !other.equalsIgnoreCase(name)));
        boolean option = place.text().matches(".*:\\s*" + Pattern.quote(name) + "\\b.*");
        return guess(name, known)
                .orElse(asValue && option ? "If it is text, put it in quotes." : "help lists the words.");
    }

    private static Optional<String> guess(String name, Collection<String> known) {
        return Spelling.nearest(name, known).map(near -> "Did you mean " + Text.quote(near) + "?");
    }

    /** With those that Groovy adds. */
    private static List<String> allMethods(Class<?> type) {
        var metaClass = GroovySystem.getMetaClassRegistry().getMetaClass(type);
        return Stream.concat(metaClass.getMethods().stream(), metaClass.getMetaMethods().stream())
                .map(MetaMethod::getName)
                .toList();
    }

    private static boolean isScript(Class<?> type) {
        return Script.class.isAssignableFrom(type) || Closure.class.isAssignableFrom(type);
    }

    private static String subject(Class<?> type) {
        return "A" + Values.kind(type).substring(1);
    }
}
