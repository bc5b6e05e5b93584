package org.analab.dsl.language;

import groovy.lang.Closure;
import java.util.List;
import java.util.Map;
import org.analab.core.Table;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/**
 * Groovy's {@code sort} and {@code unique} change a list in place. Of a table, which never changes, they give a new
 * list. Groovy finds them through its extension module file.
 */
public final class TableOrder {
    private TableOrder() {}

    public static List<Map<String, Object>> sort(Table table, Closure<?> order) {
        return DefaultGroovyMethods.sort(table, false, order);
    }

    public static List<Map<String, Object>> unique(Table table, Closure<?> key) {
        return DefaultGroovyMethods.unique(table, false, key);
    }
}
